"""The datasheet's plots of the front end's four responses, alone and behind the core's filter, as points for an SVG."""

from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.hdl.folder.profiles import HEIGHT, WIDTH
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.filter import FilterStage, samples_before_dac
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.front_end import PATHS
from fiberdpd.model.fibre.pulse import one_period
from fiberdpd.model.front_end.light import Modulator, paths_of
from fiberdpd.model.symbols.alphabet import components

_POINTS = 128
_SYMBOLS = 2**13  # of each subcarrier
_LEAST_POWER = 0.05  # of the signal's highest density: elsewhere it does not show a response


class ResponsePlot(NamedTuple):
    title: str
    points: dict[str, str]  # by path
    low: float
    high: float
    edge_ghz: float


def response_plots(fit: Fit) -> list[ResponsePlot]:
    """Return the plots of magnitude and phase. Those behind the filter are measured on its bit-accurate samples."""
    paths = paths_of(fit.design)
    stage = find_stage(fit.model.stages, FilterStage)
    if not (paths and stage):
        return []
    signal = fit.design.signal
    symbols = fit.fixed(fit.fixed.alphabet.draw(_SYMBOLS * signal.subcarrier_count, 0), periodic=True, check=False)
    samples = components(samples_before_dac(stage.filter, symbols * 2**fit.fixed.output_word.fraction_bits))
    light = scipy.fft.rfft(Modulator(paths, len(samples)).linear(samples).T)
    wanted = scipy.fft.rfft(components(one_period(symbols, fit.design.link, signal, len(samples))).T)
    bauds = scipy.fft.rfftfreq(len(samples), 1 / paths.samples_per_symbol)
    bands = np.array_split(np.flatnonzero(bauds < signal.width_bauds / 2), _POINTS)
    powers = np.array([np.sum(np.abs(wanted[:, band]) ** 2, axis=1) for band in bands]).T
    after = np.array([np.sum(light[:, band] * wanted[:, band].conj(), axis=1) for band in bands]).T
    lit = powers.mean(axis=0) > _LEAST_POWER * powers.max()
    after = after[:, lit] / powers[:, lit]
    frequency = np.array([bauds[band].mean() for band in bands])[lit]
    responses = {"alone": paths.whole(frequency), "behind the filter": after / np.median(np.abs(after))}
    magnitudes = {f"Magnitude {name}, dB": 20 * np.log10(np.abs(each) + 1e-6) for name, each in responses.items()}
    phases = {f"Phase {name}, degrees": np.degrees(np.unwrap(np.angle(each))) for name, each in responses.items()}
    edge_bauds = signal.width_bauds / 2
    return [
        curves
        for pair in (magnitudes, phases)
        for curves in _on_one_scale(pair, frequency / edge_bauds, edge_bauds * signal.baud_gbd)
    ]


def _on_one_scale(by_title: dict[str, Array], shares: Array, edge_ghz: float) -> list[ResponsePlot]:
    low = min(float(values.min()) for values in by_title.values())
    high = max(float(values.max()) for values in by_title.values())

    def points(values: Array) -> str:
        heights = HEIGHT * (high - values) / (high - low or 1)
        return " ".join(f"{x:.1f},{y:.1f}" for x, y in zip(WIDTH * shares, heights, strict=True))

    return [
        ResponsePlot(title, dict(zip(PATHS, map(points, rows), strict=True)), low, high, edge_ghz)
        for title, rows in by_title.items()
    ]

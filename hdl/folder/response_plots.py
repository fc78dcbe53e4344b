"""Compute the datasheet's charts of the front end's four frequency responses.

Each response is plotted alone, as the design gives it, and behind the core's transmit filter, which should flatten it.
Arrays have a row for each path: XI, XQ, YI and YQ.
"""

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, components
from fiberdpd.hdl.folder.charts import Chart, Curve, chart
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.filter import FilterStage, samples_before_dac
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.front_end import PATHS
from fiberdpd.model.fibre.pulse import periodic_waveform
from fiberdpd.model.front_end.light import Modulator, paths_of
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.transmitter.filter import TransmitFilter

_BANDS = 128  # one point for each; more would show finer detail, and average fewer bins in each
_SYMBOLS_PER_SUBCARRIER = 2**13  # more would smooth the curves, and slow the build
# A band is plotted only if its power is above this share of the strongest band's. A weaker one shows no response.
_MIN_BAND_POWER_SHARE = 0.05
_MIN_MAGNITUDE = 1e-6  # keeps the logarithm finite


def response_charts(fit: Fit) -> list[Chart]:
    """Return the charts of magnitude and phase. There are none without both a front end and a transmit filter."""
    paths = paths_of(fit.design)
    filter_stage = find_stage(fit.model.stages, FilterStage)
    if not (paths and filter_stage):
        return []
    frequencies_bauds, corrected_responses = _measure_corrected_responses(fit, paths, filter_stage.filter)
    responses_by_name = {
        "alone": paths.response(frequencies_bauds),
        "behind the filter": corrected_responses / np.median(np.abs(corrected_responses)),
    }
    magnitudes_db = {}
    phases_degrees = {}
    for name, responses in responses_by_name.items():
        magnitudes_db[f"Magnitude {name}, dB"] = 20 * np.log10(np.abs(responses) + _MIN_MAGNITUDE)
        phases_degrees[f"Phase {name}, degrees"] = np.degrees(np.unwrap(np.angle(responses)))

    frequencies_ghz = frequencies_bauds * fit.design.signal.baud_gbd
    return _charts_on_one_scale(magnitudes_db, frequencies_ghz) + _charts_on_one_scale(phases_degrees, frequencies_ghz)


def _measure_corrected_responses(fit: Fit, paths: Paths, transmit_filter: TransmitFilter) -> tuple[Array, Array]:
    """Measure the response of the bit-accurate filter and the paths together, on random symbols.

    In each band it is the least-squares ratio of the light to the ideal signal: their cross-spectrum over the ideal
    signal's power.

    Returns:
        The centres of B bands, in multiples of the symbol rate, and the 4 × B complex responses, at any scale.
    """
    signal = fit.design.signal
    levels = fit.fixed.alphabet.draw(_SYMBOLS_PER_SUBCARRIER * signal.subcarrier_count, seed=0)
    predistorted = fit.fixed(levels, periodic=True, check=False)
    samples = components(samples_before_dac(transmit_filter, predistorted * 2**fit.fixed.output_word.fraction_bits))
    light_spectra = scipy.fft.rfft(Modulator(paths, len(samples)).linear_field(samples).T)
    ideal_spectra = scipy.fft.rfft(components(periodic_waveform(predistorted, fit.design.link, signal, len(samples))).T)

    bin_frequencies_bauds = scipy.fft.rfftfreq(len(samples), 1 / paths.samples_per_symbol)
    signal_bins = np.flatnonzero(bin_frequencies_bauds < signal.width_bauds / 2)
    bands = np.array_split(signal_bins, _BANDS)
    centres_bauds = np.array([bin_frequencies_bauds[bins].mean() for bins in bands])
    powers = np.array([np.sum(np.abs(ideal_spectra[:, bins]) ** 2, axis=1) for bins in bands]).T
    cross_spectra = np.array(
        [np.sum(light_spectra[:, bins] * ideal_spectra[:, bins].conj(), axis=1) for bins in bands]
    ).T

    has_signal = powers.mean(axis=0) > _MIN_BAND_POWER_SHARE * powers.max()
    return centres_bauds[has_signal], cross_spectra[:, has_signal] / powers[:, has_signal]


def _charts_on_one_scale(values_by_title: dict[str, Array], frequencies_ghz: Array) -> list[Chart]:
    """Return a chart for each 4 × B array of values at B frequencies, all with one vertical scale."""
    charts = []
    for title, values in values_by_title.items():
        curves = [Curve(frequencies_ghz, row, path) for path, row in zip(PATHS, values, strict=True)]
        charts.append(chart(title, "Frequency, GHz", curves, y_values=list(values_by_title.values())))
    return charts

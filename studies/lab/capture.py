"""A stand-in for the lab: what a receiver would recover from symbols that are played in a loop."""

import functools

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.butterfly import equalised
from fiberdpd.model.fibre.impairments import through_laser
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.front_end.light import paths_of
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.studies.lab.playing import light_of, plain_waveform
from fiberdpd.studies.pages.study import check_sampling


def simulated_capture(
    design: Design,
    sent: Symbols,
    launch_dbm: float,
    *,
    seed: int = 0,
    linewidth_khz: float = 100.0,
    played: Waveform | None = None,
) -> Symbols:
    """Send symbols through the design's front end and link, both lasers, an equaliser and carrier recovery.

    Nothing undoes the front end unless `played` does. Left out, what plays is the plain pulse with the design's
    precompensation and no predistortion. The result starts at a random symbol, and has a random polarisation, phase
    and scale.
    """
    expect(design, Design, "pass what `load_design` returned.")
    check_sampling(len(sent), seed)
    if not (abs(launch_dbm) <= 30 and 0 <= linewidth_khz <= 1e4):
        raise InputError("--launch-dbm or --linewidth-khz is out of range: use -30 to 30 dBm, and 0 to 10000 kHz.")
    from fiberdpd.model.fibre.equaliser import equalise

    if played is not None:
        expect(played, Waveform, "pass what `waveform` returned.")
        played.check_period(len(sent), design.signal)
    elif paths_of(design):
        played = plain_waveform(design, sent)
    light = light_of(design, played, len(sent)) if played else sent
    count = design.signal.subcarrier_count
    rng = np.random.default_rng([seed, 4])
    system = Transceiver(design.link, design.signal, launch_dbm, len(sent), Simulation(seed=seed))
    lased = functools.partial(
        through_laser, linewidth_khz=linewidth_khz, sample_rate_ghz=system.fibre.sample_rate_ghz, rng=rng
    )
    received = system.receive(lased(system.send(lased(system.shape(light)))))
    received = equalise(received, sent, Alphabet.of(design.signal).all_points, count)
    if paths_of(design):
        received = _with_paths_equalised(received, sent, count)
    mixing = np.linalg.qr(rng.standard_normal((2, 4)).view(complex))[0] * rng.uniform(0.1, 1)
    return np.roll(received, rng.integers(len(sent) // count) * count, axis=0) @ mixing


def _with_paths_equalised(received: Symbols, sent: Symbols, subcarriers: int) -> Symbols:
    """Apply a real 4 × 4 equaliser behind the carrier recovery, where the transmitter's I and Q stand still."""
    result = np.empty_like(received)
    for index in range(subcarriers):
        rows = slice(index, None, subcarriers)
        result[rows] = equalised(received[rows], np.zeros_like(received[rows]), sent[rows])
    return result

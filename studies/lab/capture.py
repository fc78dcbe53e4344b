"""A stand-in for the lab: what a receiver would recover from symbols that are played in a loop."""

import functools

import numpy as np

from fiberdpd.common.arguments import check_range
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import expect
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.butterfly import equalised
from fiberdpd.model.fibre.impairments import through_laser
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver
from fiberdpd.model.front_end.light import paths_of
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.studies.lab.played import Played, played_waveform
from fiberdpd.studies.lab.playing import checked_period, light_of
from fiberdpd.studies.pages.study import check_launch_power, check_seed


def simulated_capture(
    design: Design,
    sent: Symbols,
    launch_dbm: float,
    *,
    seed: int = 0,
    linewidth_khz: float = 100.0,
    played: Played | None = None,
) -> Symbols:
    """Send symbols through the design's front end and link, both lasers, an equaliser and carrier recovery.

    Args:
        design: What `load_design` returned. Its front end and link are those of the bench.
        sent: One period of symbols, N × 2 complex, in levels.
        launch_dbm: The launch power, from -30 to 30 dBm.
        seed: The seed of the noise, the PMD and the receiver's state.
        linewidth_khz: The linewidth of each laser, in kHz.
        played: What plays: a built core, a `Fit`, a `Waveform`, or the path of one. A core predistorts, with its gain
            set for `launch_dbm`. Default: the plain pulse with the design's precompensation, which has no
            predistortion and undoes no front end.

    Returns:
        The recovered symbols, N × 2 complex. They start at a random symbol, and have a random polarisation, phase and
        scale.
    """
    expect(design, Design, "pass what `load_design` returned.")
    sent = checked_period(sent)
    check_seed(seed)
    check_launch_power("launch_dbm", launch_dbm)
    check_range("linewidth_khz", linewidth_khz, 0, 1e4, "kHz")
    from fiberdpd.model.fibre.equaliser import equalise

    # With no front end the plain pulse needs no DAC, and the link shapes it exactly.
    needs_waveform = played is not None or paths_of(design)
    light = light_of(design, played_waveform(design, sent, played, launch_dbm), len(sent)) if needs_waveform else sent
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

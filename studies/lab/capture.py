"""A simulated bench that gives symbols: what a receiver would recover from a period that is played in a loop.

`fiberdpd capture` uses it when no sample rate is given. `scope.py` simulates a scope's trace instead.
"""

import numpy as np

from fiberdpd.common.arguments import check_range
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import check_argument_type
from fiberdpd.model.design.design import Design
from fiberdpd.model.fibre.butterfly import butterfly_equalise
from fiberdpd.model.fibre.impairments import add_phase_noise
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver
from fiberdpd.model.front_end.light import paths_of
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.studies.lab.bench import checked_period, modulated_light, played_waveform, random_jones_matrix
from fiberdpd.studies.lab.played import Played
from fiberdpd.studies.pages.limits import check_launch_power, check_seed

_RANDOM_STREAM = 4  # keeps these draws apart from others that use the same seed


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
    check_argument_type(design, Design, "pass what `load_design` returned.")
    sent = checked_period(sent)
    check_seed(seed)
    check_launch_power("launch_dbm", launch_dbm)
    check_range("linewidth_khz", linewidth_khz, 0, 1e4, "kHz")
    from fiberdpd.model.fibre.equaliser import lms_equalise

    # With no front end, the plain pulse needs no DAC: the transceiver shapes the symbols exactly.
    transmitted: Symbols | Samples = sent
    if played is not None or paths_of(design):
        transmitted = modulated_light(design, played_waveform(design, sent, played, launch_dbm), len(sent))

    rng = np.random.default_rng([seed, _RANDOM_STREAM])
    transceiver = Transceiver(design.link, design.signal, launch_dbm, len(sent), Simulation(seed=seed))
    sample_rate_ghz = transceiver.fibre.sample_rate_ghz
    spectrum = transceiver.launch_spectrum(transmitted)
    spectrum = add_phase_noise(spectrum, linewidth_khz, sample_rate_ghz, rng)  # the transmitter's laser
    spectrum = transceiver.send(spectrum)
    spectrum = add_phase_noise(spectrum, linewidth_khz, sample_rate_ghz, rng)  # the receiver's laser

    subcarriers = design.signal.subcarrier_count
    received = lms_equalise(transceiver.receive(spectrum), sent, Alphabet.of(design.signal).all_points, subcarriers)
    if paths_of(design):
        received = _equalise_paths(received, sent, subcarriers)

    rotation_and_scale = random_jones_matrix(rng) * rng.uniform(0.1, 1)
    delay_symbols = rng.integers(len(sent) // subcarriers) * subcarriers
    return np.roll(received, delay_symbols, axis=0) @ rotation_and_scale


def _equalise_paths(received: Symbols, sent: Symbols, subcarriers: int) -> Symbols:
    """Apply a real 4 × 4 equaliser behind the carrier recovery, where the transmitter's I and Q axes no longer turn."""
    result = np.empty_like(received)
    for subcarrier in range(subcarriers):
        rows = slice(subcarrier, None, subcarriers)
        half_symbol_samples = np.zeros_like(received[rows])  # there are none: this receiver works at the symbol rate
        result[rows] = butterfly_equalise(received[rows], half_symbol_samples, sent[rows])
    return result

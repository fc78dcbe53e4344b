"""The steps that both simulated benches share.

`scope.py` and `capture.py` start alike: one period of symbols plays in a loop, and the front end turns it into light.
"""

from fractions import Fraction

import numpy as np

from fiberdpd.common.arguments import as_symbols
from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.common.errors import InputError
from fiberdpd.luts.fit import Fit
from fiberdpd.model.design.design import Design
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.front_end.light import Modulator
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.studies.lab.played import Played, open_played
from fiberdpd.studies.lab.playing import core_waveform, plain_waveform
from fiberdpd.studies.pages.limits import MAX_STUDY_SYMBOLS, MIN_STUDY_SYMBOLS


def checked_period(sent: Symbols) -> Symbols:
    """Return one period of sent symbols as an N × 2 array, or refuse a length that the simulation cannot play."""
    sent = as_symbols("sent", sent)
    if not MIN_STUDY_SYMBOLS <= len(sent) <= MAX_STUDY_SYMBOLS:
        raise InputError(
            f"{len(sent):,} sent symbols are outside the simulation's limits: send {MIN_STUDY_SYMBOLS} to "
            f"{MAX_STUDY_SYMBOLS:,}."
        )
    return sent


def played_waveform(design: Design, sent: Symbols, played: Played | None, launch_dbm: float | None) -> Waveform:
    """Return the samples that a simulated bench plays. A core's gain is set for `launch_dbm`, if there is one."""
    if played is None:
        return plain_waveform(design, sent)
    fit_or_waveform = open_played(played, design.signal, len(sent))
    if isinstance(fit_or_waveform, Fit):
        return core_waveform(fit_or_waveform, sent, launch_dbm)
    return fit_or_waveform


def modulated_light(bench: Design, played: Waveform, period_symbols: int) -> Samples:
    """Return one period of the light that a waveform gives behind the bench's front end."""
    samples_per_symbol = Fraction(len(played.codes), period_symbols)
    channels = components(played.samples)
    if bench.front_end:
        paths = Paths(bench.front_end, bench.signal, float(samples_per_symbol))
        channels = Modulator(paths, len(channels)).field(channels)
    return Samples(from_components(channels), samples_per_symbol)


def random_jones_matrix(rng: np.random.Generator) -> Array:
    """Draw a unitary 2 × 2 matrix, which stands for the unknown polarisation at the receiver."""
    unitary, _ = np.linalg.qr(rng.standard_normal((2, 4)).view(complex))
    return unitary

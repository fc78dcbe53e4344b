"""The FIR filter that must follow a core that ends at the symbols, where its design has precompensation.

A folder calls it `transmit_filter`, in its manifest and in the names of its files.
"""

import math

import attrs

from fiberdpd.common.records import Record
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.fibre.pulse import FIR_BITS, FIR_OVERSAMPLING, plain_fir

_CONVENTION = "I' = real * I - imaginary * Q and Q' = imaginary * I + real * Q, for the field Re((I + jQ) exp(-j w0 t))"
_MULTIPLIERS_PER_TAP = 2 * 3  # two polarisations, and three for a complex product


@attrs.frozen(slots=False, kw_only=True)
class FirFigures(Record):
    """The size and the accuracy of the FIR filter."""

    taps: int  # complex
    samples_per_symbol: int
    bits: int  # of a tap's real and imaginary parts
    multipliers: int  # at the core's lanes
    error_db: float  # of its truncation and rounding, over the signal's power
    loss_db: float  # what that error costs as noise
    convention: str  # how a complex tap acts on I and Q


def fir_figures(fit: Fit, snr_db: float) -> FirFigures | None:
    """Return the figures of the filter on a link with that SNR, or None if the core needs no such filter."""
    if not _needs_fir(fit):
        return None
    design = fit.design
    taps, error_db = plain_fir(design.link, design.signal)
    loss_db = 10 * math.log10(1 + 10 ** ((error_db + snr_db) / 10))
    return FirFigures(
        taps=len(taps),
        samples_per_symbol=FIR_OVERSAMPLING,
        bits=FIR_BITS,
        multipliers=_MULTIPLIERS_PER_TAP * len(taps) * design.hardware.lanes,
        error_db=round(error_db, 1),
        loss_db=round(loss_db, 4),
        convention=_CONVENTION,
    )


def fir_files(fit: Fit) -> dict[str, str]:
    """Return the files with the filter's taps, by their paths in a folder."""
    if not _needs_fir(fit):
        return {}
    taps = plain_fir(fit.design.link, fit.design.signal)[0].view(float).reshape(-1, 2).astype(int).tolist()
    files = {
        "tables/transmit_filter.csv": "real,imaginary\n" + "".join(f"{real},{imaginary}\n" for real, imaginary in taps)
    }
    for name, values in zip(("real", "imaginary"), zip(*taps, strict=True), strict=True):
        head = f"; {len(taps)} taps, interpolating by {FIR_OVERSAMPLING}\n; {_CONVENTION}\nradix=10;\ncoefdata=\n"
        files[f"tables/transmit_filter_{name}.coe"] = head + ",\n".join(map(str, values)) + ";\n"
    return files


def _needs_fir(fit: Fit) -> bool:
    # Subcarriers have no one such filter: only a [transmitter] section or `waveform` joins them.
    if find_stage(fit.model.stages, FilterStage) or fit.design.signal.subcarrier_count > 1:
        return False
    return bool(fit.design.link.precompensated_km)

"""Describe the FIR filter that the user must put after a core that ends at the symbols.

Such a core has no transmit filter of its own, so if its design has precompensation, an external filter must apply that
and shape the pulse. A folder calls this filter `transmit_filter`, in its manifest and in the names of its files. In a
`Fit` and in tables/fit.json, that name means the core's own filter instead, which the manifest calls `transmitter`.
"""

import math

import attrs

from fiberdpd.common.records import Record
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.fibre.pulse import FIR_BITS, FIR_OVERSAMPLING, design_pulse_fir

_TAP_CONVENTION = (
    "I' = real * I - imaginary * Q and Q' = imaginary * I + real * Q, for the field Re((I + jQ) exp(-j w0 t))"
)
_MULTIPLIERS_PER_TAP = 2 * 3  # two polarisations, and three multipliers for a complex product


@attrs.frozen(slots=False, kw_only=True)
class FirFigures(Record):
    """The size and the accuracy of the FIR filter."""

    taps: int  # the number of complex taps
    samples_per_symbol: int
    bits: int  # of a tap's real and imaginary parts
    multipliers: int  # for the core's number of lanes
    error_db: float  # the error of its truncation and rounding, over the signal's power
    loss_db: float  # what that error costs as noise
    convention: str  # how a complex tap acts on I and Q


def fir_figures(fit: Fit, snr_db: float) -> FirFigures | None:
    """Return the figures of the filter on a link with that SNR, or None if the core needs no such filter."""
    if not _needs_fir(fit):
        return None
    design = fit.design
    taps, error_db = design_pulse_fir(design.link, design.signal)
    loss_db = 10 * math.log10(1 + 10 ** ((error_db + snr_db) / 10))
    return FirFigures(
        taps=len(taps),
        samples_per_symbol=FIR_OVERSAMPLING,
        bits=FIR_BITS,
        multipliers=_MULTIPLIERS_PER_TAP * len(taps) * design.hardware.lanes,
        error_db=round(error_db, 1),
        loss_db=round(loss_db, 4),
        convention=_TAP_CONVENTION,
    )


def fir_files(fit: Fit) -> dict[str, str]:
    """Return the files with the filter's taps, by their paths in a folder."""
    if not _needs_fir(fit):
        return {}
    taps, _ = design_pulse_fir(fit.design.link, fit.design.signal)
    real_parts = taps.real.astype(int).tolist()
    imaginary_parts = taps.imag.astype(int).tolist()
    rows = [f"{real},{imaginary}\n" for real, imaginary in zip(real_parts, imaginary_parts, strict=True)]
    return {
        "tables/transmit_filter.csv": "real,imaginary\n" + "".join(rows),
        "tables/transmit_filter_real.coe": _coe_text(real_parts),
        "tables/transmit_filter_imaginary.coe": _coe_text(imaginary_parts),
    }


def _coe_text(coefficients: list[int]) -> str:
    """Return the coefficients of one real filter in Vivado's .coe format."""
    comments = f"; {len(coefficients)} taps, interpolating by {FIR_OVERSAMPLING}\n; {_TAP_CONVENTION}\n"
    return comments + "radix=10;\ncoefdata=\n" + ",\n".join(map(str, coefficients)) + ";\n"


def _needs_fir(fit: Fit) -> bool:
    if find_stage(fit.model.stages, FilterStage):
        return False
    # No single FIR filter serves subcarriers: only a [transmitter] section or `waveform` joins them.
    if fit.design.signal.subcarrier_count > 1:
        return False
    return bool(fit.design.link.precompensated_km)

"""The FIR filter that must follow a core that ends at the symbols, where its design has precompensation.

A folder calls it `transmit_filter`, in its manifest and in the names of its files.
"""

import math
from typing import Any

from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.pulse import FIR_BITS, FIR_OVERSAMPLING, plain_fir

_CONVENTION = "I' = real * I - imaginary * Q and Q' = imaginary * I + real * Q, for the field Re((I + jQ) exp(-j w0 t))"
_MULTIPLIERS_A_TAP = 2 * 3  # two polarisations, and three for a complex product


def fir_figures(design: Design, snr_db: float) -> dict[str, Any]:
    """For the manifest. Its loss counts its error as noise."""
    if not _needs_fir(design):
        return {}
    taps, error_db = plain_fir(design.link, design.signal)
    loss_db = 10 * math.log10(1 + 10 ** ((error_db + snr_db) / 10))
    return {
        "transmit_filter": {
            "taps": len(taps),
            "samples_per_symbol": FIR_OVERSAMPLING,
            "bits": FIR_BITS,
            "multipliers": _MULTIPLIERS_A_TAP * len(taps) * design.hardware.lanes,
            "error_db": round(error_db, 1),
            "loss_db": round(loss_db, 4),
            "convention": _CONVENTION,
        }
    }


def fir_files(design: Design) -> dict[str, str]:
    if not _needs_fir(design):
        return {}
    taps = plain_fir(design.link, design.signal)[0].view(float).reshape(-1, 2).astype(int).tolist()
    files = {
        "tables/transmit_filter.csv": "real,imaginary\n" + "".join(f"{real},{imaginary}\n" for real, imaginary in taps)
    }
    for name, values in zip(("real", "imaginary"), zip(*taps, strict=True), strict=True):
        head = f"; {len(taps)} taps, interpolating by {FIR_OVERSAMPLING}\n; {_CONVENTION}\nradix=10;\ncoefdata=\n"
        files[f"tables/transmit_filter_{name}.coe"] = head + ",\n".join(map(str, values)) + ";\n"
    return files


def _needs_fir(design: Design) -> bool:
    """Subcarriers have no one such filter: only a [transmitter] section or `waveform` joins them."""
    return bool(design.link.precompensated_km) and design.signal.subcarrier_count == 1 and not design.transmitter

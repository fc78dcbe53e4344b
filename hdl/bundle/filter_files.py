"""The pulse and dispersion filter that must follow a core with precompensation, for a vendor's FIR core."""

import math
from collections.abc import Mapping
from typing import Any

from fiberdpd.luts.tuning.fit import Fit
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.pulse import FILTER_BITS, FILTER_OVERSAMPLING, transmit_filter

_CONVENTION = "I' = real * I - imaginary * Q and Q' = imaginary * I + real * Q, for the field Re((I + jQ) exp(-j w0 t))"


def filter_figures(fit: Fit, figures: Mapping[str, Any]) -> dict[str, Any]:
    """For the manifest. The loss counts the filter's error as noise."""
    if not fit.design.link.precompensation:
        return {}
    taps, error_db = transmit_filter(fit.design.link, fit.design.signal)
    described = {"taps": len(taps), "samples_per_symbol": FILTER_OVERSAMPLING, "bits": FILTER_BITS}
    loss_db = 10 * math.log10(1 + 10 ** ((error_db + figures["snr_db"]) / 10))
    return {
        "transmit_filter": described
        | {"error_db": round(error_db, 1), "loss_db": round(loss_db, 4), "convention": _CONVENTION}
    }


def filter_files(design: Design) -> dict[str, str]:
    if not design.link.precompensation:
        return {}
    taps = transmit_filter(design.link, design.signal)[0].view(float).reshape(-1, 2).astype(int).tolist()
    files = {
        "tables/transmit_filter.csv": "real,imaginary\n" + "".join(f"{real},{imaginary}\n" for real, imaginary in taps)
    }
    for name, values in zip(("real", "imaginary"), zip(*taps, strict=True), strict=True):
        head = f"; {len(taps)} taps, interpolating by {FILTER_OVERSAMPLING}\n; {_CONVENTION}\nradix=10;\ncoefdata=\n"
        files[f"tables/transmit_filter_{name}.coe"] = head + ",\n".join(map(str, values)) + ";\n"
    return files

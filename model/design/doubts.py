"""Keys that are each valid, and do not belong together."""

import operator

from fiberdpd.model.design.sections import Design

_OWN_KEYS = {
    "pyramid": (
        "predistorter.luts_per_lane", "predistorter.near_lags", "formats.decimated_bits", "formats.decimated_rounding",
    ),
    "unitary": ("predistorter.runs", "predistorter.adder_price", "predistorter.near_lags", "hardware.integrate"),
    "paper": (
        "predistorter.runs", "predistorter.adder_price", "hardware.integrate", "predistorter.window",
        "predistorter.threshold_db", "predistorter.rank", "predistorter.tau_symbols",
    ),
}  # fmt: skip
_C_AND_L_BANDS_NM = (1500, 1630)


def doubts(design: Design) -> list[str]:
    link, scheme, found = design.link, design.predistorter.scheme, []
    if not _C_AND_L_BANDS_NM[0] <= link.wavelength_nm <= _C_AND_L_BANDS_NM[1]:
        if link.beta2_ps2_per_km is None and link.dispersion_ps_per_nm_km is None:
            found.append(
                f"link.wavelength_nm is {link.wavelength_nm:g}, but the dispersion is the default, for 1550 nm: "
                "set link.dispersion_ps_per_nm_km, and check link.loss_db_per_km."
            )
        elif link.wavelength_nm < 1400 and min(span.loss_db_per_km for span in link.each_span) < 0.25:
            found.append(
                f"silica loses about 0.33 dB/km at {link.wavelength_nm:g} nm, and link.loss_db_per_km is lower: "
                "check that it is not the figure for 1550 nm."
            )
    if link.precompensation and not any(span.beta2 for span in link.each_span):
        found.append(
            "link.precompensation does nothing on a link with no dispersion: leave it out, or set the dispersion."
        )
    plain, unused = Design(), []
    for key in dict.fromkeys(key for keys in _OWN_KEYS.values() for key in keys if key not in _OWN_KEYS[scheme]):
        if operator.attrgetter(key)(design) != operator.attrgetter(key)(plain):
            unused.append(key)
    if unused:
        found.append(
            f"the {scheme} scheme does not use {', '.join(unused)}: it is sized by "
            f"predistorter.{design.predistorter.budget_key}. Leave the others out, or change predistorter.scheme."
        )
    if design.predistorter.order == 1 and design.predistorter.near_lags:
        found.append("predistorter.near_lags belongs to the second order: leave it out, or set predistorter.order = 2.")
    return found

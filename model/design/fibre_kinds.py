"""Warnings for a fibre that exists but is rare, and that a wrong sign or unit would also give.

Such values are within the keys' ranges, so they cannot be refused. Each warning names the kind of fibre that the value
describes, and gives the figure for standard fibre. design_warnings.py collects them.
"""

from collections.abc import Iterator, Sequence

from fiberdpd.common.spelling import first_few
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.physics import beta2_from_dispersion

# Standard single-mode fibre, in the middle of the ranges of ITU-T G.652.
_ZERO_DISPERSION_NM = 1312.0
_SLOPE_PS_PER_NM2_KM = 0.088

# Transmission fibres lie within these limits, NZ-DSF of either sign included. Tighter limits would warn about real
# fibres, and looser ones would let more slips pass.
_NEAR_ZERO_PS_PER_NM_KM = 0.5
_MIN_DISPERSION_PS_PER_NM_KM = -8.0
_MARGIN_PS_PER_NM_KM = 10.0  # on either side of standard fibre's dispersion
_MIN_LOSS_DB_PER_KM = 0.13
_MAX_LOSS_DB_PER_KM = 0.6
_MIN_GAMMA_PER_W_KM = 0.3
_MAX_GAMMA_PER_W_KM = 5.0


def unusual_fibre_warnings(link: Link) -> Iterator[str]:
    """Say what kind of fibre the link's figures describe, unless it is an ordinary transmission fibre.

    Most checks look at the fibre that makes up most of the length, so compensating spans draw no warning. An exact 0
    switches an effect off, and is taken as meant.
    """
    if link.beta2_ps2_per_km is not None or link.dispersion_ps_per_nm_km is not None:
        yield from _dispersion_warnings(link)

    loss = _median_by_length(link, [span.loss_db_per_km for span in link.each_span])
    if loss and not _MIN_LOSS_DB_PER_KM <= loss <= _MAX_LOSS_DB_PER_KM:
        kind = "hollow-core fibre" if loss < _MIN_LOSS_DB_PER_KM else "a speciality fibre"
        yield (
            f"link.loss_db_per_km = {loss:g} describes {kind}. Standard fibre loses about 0.2 dB/km at 1550 nm: check "
            "that the value is in dB/km."
        )
    gamma = _median_by_length(link, [span.gamma_per_w_km for span in link.each_span])
    if gamma and not _MIN_GAMMA_PER_W_KM <= gamma <= _MAX_GAMMA_PER_W_KM:
        kind = "a fibre with a very large core" if gamma < _MIN_GAMMA_PER_W_KM else "highly nonlinear fibre"
        yield (
            f"link.gamma_per_w_km = {gamma:g} describes {kind}. Standard fibre has about 1.3 /(W·km): check that the "
            "value is in 1/(W·km)."
        )


def _dispersion_warnings(link: Link) -> Iterator[str]:
    """Warn if the link's dispersion D is far from standard fibre's, or if a span's is unexpectedly near zero."""
    wavelength_nm = link.wavelength_nm
    beta2_per_dispersion = beta2_from_dispersion(1.0, wavelength_nm)
    dispersions = [span.beta2 / beta2_per_dispersion for span in link.each_span]
    standard_dispersion = _standard_dispersion_ps_per_nm_km(wavelength_nm)
    key = "beta2_ps2_per_km" if link.dispersion_ps_per_nm_km is None else "dispersion_ps_per_nm_km"

    def warning(dispersion: float, where: str, kind: str, remedy: str) -> str:
        return (
            f"link.{key} gives D = {dispersion:.3g} ps/(nm·km){where}, which describes {kind}. "
            f"At {wavelength_nm:g} nm, standard fibre has about D = {standard_dispersion:+z.1f} ps/(nm·km), "
            f"or beta2 = {standard_dispersion * beta2_per_dispersion:+z.1f} ps^2/km: {remedy}."
        )

    median_dispersion = _median_by_length(link, dispersions)
    where = " over most of the link" if key in link.lists else ""
    if median_dispersion < min(_MIN_DISPERSION_PS_PER_NM_KM, standard_dispersion - _MARGIN_PS_PER_NM_KM):
        kind = "dispersion-compensating fibre, with normal dispersion"
        yield warning(median_dispersion, where, kind, "check the sign, since D and beta2 have opposite signs")
    elif median_dispersion > standard_dispersion + _MARGIN_PS_PER_NM_KM:
        kind = "a speciality fibre, with more anomalous dispersion than any transmission fibre"
        yield warning(median_dispersion, where, kind, "check the sign, the unit and link.wavelength_nm")

    near_zero_indices = [
        index for index, dispersion in enumerate(dispersions) if 0 < abs(dispersion) < _NEAR_ZERO_PS_PER_NM_KM
    ]
    if near_zero_indices and abs(standard_dispersion) > _MARGIN_PS_PER_NM_KM:
        span_numbers = [str(index + 1) for index in near_zero_indices]
        where = f" in span {first_few(span_numbers)}" if key in link.lists else ""
        kind = "dispersion-shifted fibre at its zero-dispersion wavelength"
        yield warning(dispersions[near_zero_indices[0]], where, kind, "check that the value is per km, not per metre")


def _standard_dispersion_ps_per_nm_km(wavelength_nm: float) -> float:
    """Return the dispersion D of standard fibre, from its zero-dispersion wavelength and its slope there."""
    return _SLOPE_PS_PER_NM2_KM / 4 * (wavelength_nm - _ZERO_DISPERSION_NM**4 / wavelength_nm**3)


def _median_by_length(link: Link, values: Sequence[float]) -> float:
    """Return the median of the spans' values, weighted by length. Where two halves tie, return the higher value."""
    covered_km = 0.0
    for value, length_km in sorted(zip(values, link.lengths_km, strict=True), reverse=True):
        covered_km += length_km
        if covered_km >= link.length_km / 2 - 1e-6:
            return value
    raise AssertionError("the spans add up to the link's length")

"""Each claim that the paper makes, beside our figure: the table `claims`, which is made from the study's other tables.

A number reproduces if ours is within 10 % of it, or within 0.5 dB. A statement in words gives its test in the column
`paper`. Where a claim does not reproduce, a cause is given only if this run's figures support one. A claim gets no
verdict on another link, or where the run gives no figure for it. EDC, electronic dispersion compensation, is the
paper's name for no predistortion.
"""

import itertools
from collections.abc import Callable, Mapping

import numpy as np

from fiberdpd.studies.link.methods import BACKPROPAGATION_1_STEP, NO_PREDISTORTION
from fiberdpd.studies.pages.contents import Row, cell_text
from fiberdpd.studies.reproduction.coefficients import distinct_percent, second_order_terms
from fiberdpd.studies.reproduction.names import (
    AS_PRINTED,
    BOTH_TERMS,
    COUNT_BY_FORMULA,
    FEC_LIMIT,
    GENERAL_SUM,
    PAPER_FIRST_ORDER,
    PAPER_SECOND_ORDER,
    PAPER_THRESHOLD_DB,
    TERM1_UNFACTORED,
)
from fiberdpd.studies.reproduction.plan import Plan

_Tables = dict[str, list[Row]]  # the study's tables, by name
_SchemeFigures = Mapping[str, float | None]  # one figure for each scheme, or None where this run cannot give it

_OTHER_LENGTHS = "No verdict: the paper gives this for 35 spans, which are not among this run's."
_SPANS_MISS_THE_LIMIT = "No verdict: this run's spans do not enclose the FEC limit."
_POWERS_MISS_THE_LIMIT = "No verdict: this run's launch powers do not enclose the FEC limit."

_RELATIVE_TOLERANCE = 0.1
_TOLERANCE_DB = 0.5
_PAPER_REACH_KM = {
    NO_PREDISTORTION: 3200,
    PAPER_FIRST_ORDER: 4500,
    PAPER_SECOND_ORDER: 5200,
    BACKPROPAGATION_1_STEP: 6000,
}


def check_claims(tables: _Tables, plan: Plan, second_order_scale: float | None, *, is_papers_link: bool) -> list[Row]:
    """Return a row for each claim that the paper makes of the plan's figures.

    Args:
        tables: The study's other tables.
        plan: What they were computed for.
        second_order_scale: The fitted ε of the second order, at the link's own length.
        is_papers_link: Whether the link and the signal are the paper's, so that its claims can be judged.
    """
    checks: dict[str, Callable[[], list[Row]]] = {
        "10": lambda: _count_claims(tables, plan.link_spans),
        "8": lambda: [_term2_count_claim(tables, plan.link_spans)],
        "7": lambda: [_truncation_claim(tables)],
        "11a": lambda: [_general_sum_claim(tables)],
        "11b": lambda: _term_claims(tables, second_order_scale),
        "12a": lambda: _ranking_claims(tables) + _power_claims(tables),
        "12b": lambda: _reach_claims(tables),
        "13": lambda: [_complexity_claim(tables, plan.link_spans)],
    }
    rows = [row | {"figure": figure} for figure, check in checks.items() if plan.has(figure) for row in check()]
    return rows if is_papers_link else [row | {"reproduces": None, "cause": ""} for row in rows]


def _count_claims(tables: _Tables, link_spans: int) -> list[Row]:
    """Check the claims on the number of second-order coefficients."""

    def count_claim(claim: str, paper_value: float, figure_of: Callable[[Row], float]) -> Row:
        """Check a count, and blame the pulse's width if the paper's value lies between ours for two other widths."""
        if not _has_spans(tables["coefficients"], link_spans):
            return _number_claim(claim, paper_value, None, why_missing=_OTHER_LENGTHS)
        narrow_pulse, wide_pulse = tables["pulse_width"]
        ends = figure_of(narrow_pulse), figure_of(wide_pulse)
        cause = ""
        if min(ends) <= paper_value <= max(ends):
            cause = (
                f"The paper gives no pulse width τ, and from {narrow_pulse['tau_symbols']:g} to "
                f"{wide_pulse['tau_symbols']:g} symbols ours runs from {cell_text(ends[0])} to {cell_text(ends[1])}."
            )
        return _number_claim(claim, paper_value, figure_of(_find_row(tables["coefficients"], spans=link_spans)), cause)

    return [
        count_claim("second-order terms kept at −40 dB", 160606, second_order_terms),
        count_claim("distinct values after rounding", 900, lambda row: row["distinct_values"]),
        count_claim("share of values kept, %", 0.56, distinct_percent),
    ]


def _term2_count_claim(tables: _Tables, link_spans: int) -> Row:
    counts = _find_row(tables["coefficients"], spans=link_spans)
    term2_ratio = counts["term2_terms"] / counts["term1_terms"]
    return _claim_row("Term 2 terms for each Term 1 term", "far fewer (< 0.5)", term2_ratio, term2_ratio < 0.5)


def _truncation_claim(tables: _Tables) -> Row:
    """Check that keeping smaller coefficients than the paper does gains almost nothing."""
    rows = tables["threshold"]
    best_snr_db = max(row["snr_db"] for row in rows if row["threshold_db"] <= PAPER_THRESHOLD_DB)
    gain_db = best_snr_db - _find_row(rows, threshold_db=PAPER_THRESHOLD_DB)["snr_db"]
    return _claim_row("SNR from thresholds below −40 dB, dB", "negligible (< 0.1)", gain_db, gain_db < 0.1)


def _snr_lead_db(tables: _Tables, scheme: str, other_scheme: str) -> float:
    """Return a scheme's SNR less another's, each at its best power."""
    return _find_row(tables["best"], scheme=scheme)["snr_db"] - _find_row(tables["best"], scheme=other_scheme)["snr_db"]


def _general_sum_claim(tables: _Tables) -> Row:
    lead_db = _snr_lead_db(tables, GENERAL_SUM, TERM1_UNFACTORED)
    return _claim_row("SNR from the general sum, dB", "slight (within 0.2)", lead_db, abs(lead_db) < 0.2)


def _term_claims(tables: _Tables, second_order_scale: float | None) -> list[Row]:
    """Check that Term 2 matters little, and that the predistorter gains as the paper prints it."""
    term2_db = _snr_lead_db(tables, BOTH_TERMS, TERM1_UNFACTORED)
    as_printed_db = _snr_lead_db(tables, AS_PRINTED, NO_PREDISTORTION)
    sign_cause = ""
    if second_order_scale is not None and second_order_scale < 0:
        sign_cause = f"The fitted ε of the second order is {second_order_scale:g}: that field must be added."
    return [
        _claim_row("SNR from Term 2, dB", "slight (within 0.2)", term2_db, abs(term2_db) < 0.2),
        _claim_row(
            "subtracting the second-order field with ε = 1, gain, dB",
            "a gain",
            as_printed_db,
            as_printed_db > 0,
            sign_cause,
        ),
    ]


def _ranking_claims(tables: _Tables) -> list[Row]:
    """Check the paper's statements on how the schemes rank."""
    second_order_db = _snr_lead_db(tables, PAPER_SECOND_ORDER, PAPER_FIRST_ORDER)
    receiver_db = _snr_lead_db(tables, BACKPROPAGATION_1_STEP, PAPER_SECOND_ORDER)
    return [
        _claim_row("second order over first, dB", "better", second_order_db, second_order_db > 0),
        _claim_row("back-propagation over second order, dB", "a little (0 to 1)", receiver_db, 0 < receiver_db < 1),
    ]


def _power_claims(tables: _Tables) -> list[Row]:
    """Check by how much the second order raises the best launch power and the nonlinear threshold."""
    best_dbm = {}
    threshold_dbm = {}
    for scheme in (NO_PREDISTORTION, PAPER_FIRST_ORDER, PAPER_SECOND_ORDER):
        best_dbm[scheme] = _find_row(tables["best"], scheme=scheme)["launch_dbm"]
        threshold_dbm[scheme] = _nonlinear_threshold_dbm([row for row in tables["power"] if row["scheme"] == scheme])
    claims = [
        ("best power, second order over EDC, dB", 2.0, _lead_db(best_dbm, NO_PREDISTORTION)),
        ("best power, second order over first, dB", 1.0, _lead_db(best_dbm, PAPER_FIRST_ORDER)),
        ("nonlinear threshold, second order over EDC, dB", 4.7, _lead_db(threshold_dbm, NO_PREDISTORTION)),
        ("nonlinear threshold, second order over first, dB", 1.7, _lead_db(threshold_dbm, PAPER_FIRST_ORDER)),
    ]
    return [_number_claim(*claim, why_missing=_POWERS_MISS_THE_LIMIT) for claim in claims]


def _reach_claims(tables: _Tables) -> list[Row]:
    """Check each scheme's reach, and how much further the second order reaches."""
    reach_km = {row["scheme"]: row["reach_km"] for row in tables["reach"]}
    claims = [
        (f"reach, {scheme}, km", paper_km, reach_km[scheme], _reach_cause(reach_km, scheme))
        for scheme, paper_km in _PAPER_REACH_KM.items()
    ] + [
        ("reach, second order over EDC, %", 62.5, _lead_percent(reach_km, NO_PREDISTORTION), ""),
        ("reach, second order over first, %", 15.6, _lead_percent(reach_km, PAPER_FIRST_ORDER), ""),
    ]
    return [_number_claim(*claim, why_missing=_SPANS_MISS_THE_LIMIT) for claim in claims]


def _reach_cause(reach_km: _SchemeFigures, scheme: str) -> str:
    """Blame the link if the baseline's reach also fails to reproduce, in the same direction. If not, give no cause."""
    scheme_km = reach_km[scheme]
    baseline_km = reach_km[NO_PREDISTORTION]
    if scheme == NO_PREDISTORTION or not scheme_km or not baseline_km:
        return ""
    same_direction = (scheme_km - _PAPER_REACH_KM[scheme]) * (baseline_km - _PAPER_REACH_KM[NO_PREDISTORTION]) > 0
    baseline_deviation = baseline_km / _PAPER_REACH_KM[NO_PREDISTORTION] - 1
    if same_direction and abs(baseline_deviation) > _RELATIVE_TOLERANCE:
        return f"The links differ: with no predistortion ours already reaches {baseline_deviation:+.0%}."
    return ""


def _complexity_claim(tables: _Tables, link_spans: int) -> Row:
    """Check how many multiplications the second order saves over back-propagation, by the paper's formulas."""

    def multiplications(scheme: str) -> int:
        row = _find_row(tables["complexity"], spans=link_spans, scheme=scheme, count=COUNT_BY_FORMULA)
        return row["multiplications"]

    saving = None
    if _has_spans(tables["complexity"], link_spans):
        saving = multiplications(BACKPROPAGATION_1_STEP) - multiplications(PAPER_SECOND_ORDER)
    return _number_claim("multiplications fewer than back-propagation", 1550, saving, why_missing=_OTHER_LENGTHS)


def _number_claim(
    claim: str, paper_value: float, our_value: float | None, cause: str = "", *, why_missing: str = ""
) -> Row:
    """Return the row of a claim that states a number. The claim's text ends in its unit, which sets the tolerance."""
    if our_value is None:
        return _claim_row(claim, cell_text(paper_value), None, None, why_missing)
    tolerance = _TOLERANCE_DB if claim.endswith(", dB") else _RELATIVE_TOLERANCE * paper_value
    return _claim_row(claim, cell_text(paper_value), our_value, bool(abs(our_value - paper_value) <= tolerance), cause)


def _claim_row(claim: str, paper_text: str, our_value: float | None, reproduces: bool | None, cause: str = "") -> Row:
    """Return a row of the table. `reproduces` is None for no verdict, and `cause` is left out if the claim holds."""
    cause = "" if reproduces else cause or "Not known."
    return {"claim": claim, "paper": paper_text, "ours": our_value, "reproduces": reproduces, "cause": cause}


def _has_spans(rows: list[Row], spans: int) -> bool:
    return any(row["spans"] == spans for row in rows)


def _find_row(rows: list[Row], **values: object) -> Row:
    """Return the first row that has these values in these columns."""
    return next(row for row in rows if all(row[column] == value for column, value in values.items()))


def _lead_db(powers_dbm: _SchemeFigures, other_scheme: str) -> float | None:
    """Return the second order's power less another scheme's, or None if either is missing."""
    second_order_dbm = powers_dbm[PAPER_SECOND_ORDER]
    other_dbm = powers_dbm[other_scheme]
    if second_order_dbm is None or other_dbm is None:
        return None
    return second_order_dbm - other_dbm


def _lead_percent(reach_km: _SchemeFigures, other_scheme: str) -> float | None:
    """Return how much further the second order reaches than another scheme, or None if either reach is missing."""
    second_order_km = reach_km[PAPER_SECOND_ORDER]
    other_km = reach_km[other_scheme]
    if second_order_km is None or other_km is None:
        return None
    return 100 * (second_order_km / other_km - 1)


def _nonlinear_threshold_dbm(rows: list[Row]) -> float | None:
    """Return the highest launch power within the FEC limit, or None if no two measured BERs enclose that limit.

    The rows must rise in power. Between two of them, the logarithm of the BER is taken to be linear in dBm.
    """
    for lower, higher in itertools.pairwise(rows):
        if lower["ber_upper_bound"] is None and lower["ber"] <= FEC_LIMIT < higher["ber"]:
            log_bers = np.log([lower["ber"], higher["ber"]])
            return float(np.interp(np.log(FEC_LIMIT), log_bers, [lower["launch_dbm"], higher["launch_dbm"]]))
    return None

"""Each number that the paper states, beside ours."""

import itertools

import numpy as np

from fiberdpd.studies.link.methods import BACKPROPAGATION, NONE
from fiberdpd.studies.pages.study import Row, cell_text
from fiberdpd.studies.reproduction.variants import AS_PRINTED, BOTH_TERMS, FIRST, GENERAL, SECOND, TERM1

DBP = next(iter(BACKPROPAGATION))
FEC_LIMIT = 2e-2
FORMULA = "the paper's formula"
_BASELINE = "Its baseline does not follow from its Table 1, whose noise and nonlinearity allow a longer reach."
_WINDOW = (
    "With Gaussian pulses and a window of 100, both orders gain less here than the paper reports; its τ and ε are "
    "not given."
)
_STRONG = "At the FEC limit the distortion is no longer small, and ε fitted at the best power do little there."
_UNITS = "τ and the coefficients' unit are not given; we take T/2 and km²."


def claims(tables: dict[str, list[Row]], spans: int) -> list[Row]:
    """A number reproduces within 10 %, or within 0.5 dB. A statement in words has its test in the second column."""

    def find(table: str, **wanted: object) -> Row:
        return next(row for row in tables[table] if all(row[key] == value for key, value in wanted.items()))

    def number(claim: str, paper: float, ours: float | None, cause: str) -> Row:
        close = ours is not None and abs(ours - paper) <= (0.5 if claim.endswith(", dB") else 0.1 * paper)
        return words(claim, cell_text(paper), ours, close, cause)

    def words(claim: str, paper: str, ours: float | None, holds: bool, cause: str) -> Row:
        return {
            "claim": claim,
            "paper": paper,
            "ours": ours,
            "reproduces": bool(holds),
            "cause": "" if holds else cause,
        }

    def difference(values: dict[str, float | None], other: str, relative: bool = False) -> float | None:
        ours, theirs = values[SECOND], values[other]
        return None if ours is None or theirs is None else 100 * (ours / theirs - 1) if relative else ours - theirs

    count, schemes = find("coefficients", spans=spans), (NONE, FIRST, SECOND, DBP)
    terms = count["term1_terms"] + count["term2_terms"]
    snr = {row["scheme"]: row["snr_db"] for row in tables["best"]}
    power = {name: find("best", scheme=name)["launch_dbm"] for name in schemes}
    reach = {name: find("reach", scheme=name)["reach_km"] for name in schemes}
    limit = {name: _threshold_dbm([row for row in tables["power"] if row["scheme"] == name]) for name in schemes}
    cost = {
        name: find("complexity", spans=spans, scheme=name, count=FORMULA)["multiplications"] for name in (SECOND, DBP)
    }
    beyond = (
        max(row["snr_db"] for row in tables["threshold"] if row["threshold_db"] <= -40)
        - find("threshold", threshold_db=-40)["snr_db"]
    )
    return [
        number("second-order terms kept at −40 dB", 160606, terms, _UNITS),
        number("distinct values after rounding", 900, count["distinct_values"], _UNITS),
        number("share of values kept, %", 0.56, 100 * count["distinct_values"] / terms, _UNITS),
        words(
            "Term 2 terms for each Term 1 term",
            "far fewer (< 0.5)",
            share := count["term2_terms"] / count["term1_terms"],
            share < 0.5,
            _UNITS,
        ),
        words("SNR from thresholds below −40 dB, dB", "negligible (< 0.1)", beyond, beyond < 0.1, _WINDOW),
        words(
            "SNR from Term 2, dB",
            "slight (within 0.2)",
            step := snr[BOTH_TERMS] - snr[TERM1],
            abs(step) < 0.2,
            "Not known.",
        ),
        words(
            "SNR from the general sum, dB",
            "slight (within 0.2)",
            step := snr[GENERAL] - snr[TERM1],
            abs(step) < 0.2,
            "Not the same experiment: our general sum has no window, so it holds the link's whole mean rotation, "
            "which two orders cannot represent. A five-index sum within the window is not computed.",
        ),
        words("second order over first, dB", "better", step := snr[SECOND] - snr[FIRST], step > 0, "Not known."),
        words(
            "subtracting the second-order field with ε = 1, gain, dB",
            "a gain",
            step := snr[AS_PRINTED] - snr[NONE],
            step > 0,
            "The inverse of 1 + f₁ + f₂ has about +f₂, so the fitted ε_SO is negative.",
        ),
        words(
            "back-propagation over second order, dB",
            "a little (0 to 1)",
            step := snr[DBP] - snr[SECOND],
            0 < step < 1,
            _WINDOW,
        ),
        number("best power, second order over EDC, dB", 2.0, difference(power, NONE), _WINDOW),
        number("best power, second order over first, dB", 1.0, difference(power, FIRST), _WINDOW),
        number("nonlinear threshold, second order over EDC, dB", 4.7, difference(limit, NONE), _STRONG),
        number("nonlinear threshold, second order over first, dB", 1.7, difference(limit, FIRST), _STRONG),
        *(
            number(f"reach, {name}, km", paper, reach[name], _BASELINE)
            for name, paper in zip(schemes, (3200, 4500, 5200, 6000), strict=True)
        ),
        number("reach, second order over EDC, %", 62.5, difference(reach, NONE, True), _BASELINE),
        number("reach, second order over first, %", 15.6, difference(reach, FIRST, True), _WINDOW),
        number(
            "multiplications fewer than back-propagation",
            1550,
            cost[DBP] - cost[SECOND],
            "Its FFT size and block length are not given. Its count also leaves out forming and adding the "
            "quintuplets.",
        ),
    ]


def _threshold_dbm(rows: list[Row]) -> float | None:
    """The highest launch power within the FEC limit."""
    for low, high in itertools.pairwise(rows):
        if 0 < low["ber"] <= FEC_LIMIT < high["ber"]:
            return float(
                np.interp(np.log(FEC_LIMIT), np.log([low["ber"], high["ber"]]), [low["launch_dbm"], high["launch_dbm"]])
            )
    return None

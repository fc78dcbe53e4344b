"""Each number that the paper states, beside ours."""

import itertools
from collections.abc import Callable, Sequence

import numpy as np

from fiberdpd.studies.link.methods import BACKPROPAGATION, NONE
from fiberdpd.studies.pages.contents import Row, cell_text
from fiberdpd.studies.reproduction.variants import AS_PRINTED, BOTH_TERMS, FIRST, GENERAL, SECOND, TERM1

DBP = next(iter(BACKPROPAGATION))
FEC_LIMIT = 2e-2
UNKNOWN = "Not known."
_REACH_KM = {NONE: 3200, FIRST: 4500, SECOND: 5200, DBP: 6000}
FORMULA = "the paper's formula"


def claims(tables: dict[str, list[Row]], spans: int, scales: Sequence[float]) -> list[Row]:
    """A number reproduces within 10 %, or within 0.5 dB. A statement in words has its test in the second column.

    `scales` are the fitted ε. A cause quotes the figures of this run that support it, and is else not known.
    """

    def find(table: str, **wanted: object) -> Row:
        return next(row for row in tables[table] if all(row[key] == value for key, value in wanted.items()))

    def difference(values: dict[str, float | None], other: str, relative: bool = False) -> float | None:
        ours = values[SECOND]
        theirs = values[other]
        return None if ours is None or theirs is None else 100 * (ours / theirs - 1) if relative else ours - theirs

    def counted(claim: str, paper: float, figure: Callable[[Row], float]) -> Row:
        (low_tau, low), (high_tau, high) = ((row["tau_symbols"], figure(row)) for row in tables["pulse_width"])
        cause = (
            f"The paper gives no pulse width τ, and from {low_tau:g} to {high_tau:g} symbols ours runs from "
            f"{cell_text(low)} to {cell_text(high)}."
        )
        return _number(claim, paper, figure(count), cause * (min(low, high) <= paper <= max(low, high)))

    def reached(name: str) -> Row:
        ours = reach[name]
        plain = reach[NONE]
        paper = _REACH_KM[name]
        cause = ""
        if name != NONE and ours and plain and (ours - paper) * (plain - _REACH_KM[NONE]) > 0:
            off = plain / _REACH_KM[NONE] - 1
            cause = f"The links differ: with no predistortion ours already reaches {off:+.0%}." * (abs(off) > 0.1)
        return _number(f"reach, {name}, km", paper, ours, cause)

    count = find("coefficients", spans=spans)
    schemes = tuple(_REACH_KM)
    snr = {row["scheme"]: row["snr_db"] for row in tables["best"]}
    power = {name: find("best", scheme=name)["launch_dbm"] for name in schemes}
    reach = {name: find("reach", scheme=name)["reach_km"] for name in schemes}
    limit = {name: _threshold_dbm([row for row in tables["power"] if row["scheme"] == name]) for name in schemes}
    cost = {
        name: find("complexity", spans=spans, scheme=name, count=FORMULA)["multiplications"] for name in (SECOND, DBP)
    }
    finest_db = max(row["snr_db"] for row in tables["threshold"] if row["threshold_db"] <= -40)
    beyond = finest_db - find("threshold", threshold_db=-40)["snr_db"]
    share = count["term2_terms"] / count["term1_terms"]
    sign = f"The fitted ε of the second order is {scales[-1]:g}: that field must be added." * (scales[-1] < 0)

    def step(claim: str, paper: str, ours: str, other: str, holds: Callable[[float], bool], cause: str = "") -> Row:
        return _words(f"{claim}, dB", paper, snr[ours] - snr[other], holds(snr[ours] - snr[other]), cause)

    return [
        counted("second-order terms kept at −40 dB", 160606, _terms),
        counted("distinct values after rounding", 900, lambda row: row["distinct_values"]),
        counted("share of values kept, %", 0.56, lambda row: 100 * row["distinct_values"] / _terms(row)),
        _words("Term 2 terms for each Term 1 term", "far fewer (< 0.5)", share, share < 0.5),
        _words("SNR from thresholds below −40 dB, dB", "negligible (< 0.1)", beyond, beyond < 0.1),
        step("SNR from Term 2", "slight (within 0.2)", BOTH_TERMS, TERM1, lambda db: abs(db) < 0.2),
        step("SNR from the general sum", "slight (within 0.2)", GENERAL, TERM1, lambda db: abs(db) < 0.2),
        step("second order over first", "better", SECOND, FIRST, lambda db: db > 0),
        step(
            "subtracting the second-order field with ε = 1, gain", "a gain", AS_PRINTED, NONE, lambda db: db > 0, sign
        ),
        step("back-propagation over second order", "a little (0 to 1)", DBP, SECOND, lambda db: 0 < db < 1),
        _number("best power, second order over EDC, dB", 2.0, difference(power, NONE)),
        _number("best power, second order over first, dB", 1.0, difference(power, FIRST)),
        _number("nonlinear threshold, second order over EDC, dB", 4.7, difference(limit, NONE)),
        _number("nonlinear threshold, second order over first, dB", 1.7, difference(limit, FIRST)),
        *map(reached, schemes),
        _number("reach, second order over EDC, %", 62.5, difference(reach, NONE, True)),
        _number("reach, second order over first, %", 15.6, difference(reach, FIRST, True)),
        _number("multiplications fewer than back-propagation", 1550, cost[DBP] - cost[SECOND]),
    ]


def _terms(count: Row) -> float:
    return count["term1_terms"] + count["term2_terms"]


def _number(claim: str, paper: float, ours: float | None, cause: str = "") -> Row:
    close = ours is not None and abs(ours - paper) <= (0.5 if claim.endswith(", dB") else 0.1 * paper)
    return _words(claim, cell_text(paper), ours, close, cause)


def _words(claim: str, paper: str, ours: float | None, holds: bool, cause: str = "") -> Row:
    cause = "This run does not enclose the FEC limit." if ours is None else cause or UNKNOWN
    return {"claim": claim, "paper": paper, "ours": ours, "reproduces": bool(holds), "cause": "" if holds else cause}


def _threshold_dbm(rows: list[Row]) -> float | None:
    """The highest launch power within the FEC limit."""
    for low, high in itertools.pairwise(rows):
        if low["ber_upper_bound"] is None and low["ber"] <= FEC_LIMIT < high["ber"]:
            return float(
                np.interp(np.log(FEC_LIMIT), np.log([low["ber"], high["ber"]]), [low["launch_dbm"], high["launch_dbm"]])
            )
    return None

"""The check of `compare`: whether core B can take the place of the baseline A.

The ports, the registers and the latency must be the same. The gain may fall and the logic may grow, each within a
tolerance. Only the manifests' figures count, so a manifest alone gets the same verdict as its folder.
"""

from dataclasses import dataclass

from fiberdpd.common.arguments import is_number
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.hdl.folder.outline import RESOURCES, Outline
from fiberdpd.studies.pages.contents import Row, column_heading
from fiberdpd.studies.words.differences import MAIN_PROPERTY, value_text

DECIMALS = 6  # a difference or a limit is rounded, so that a change of exactly the tolerance passes


@dataclass(frozen=True)
class Tolerances:
    """By how much B may be worse than A."""

    gain_tolerance_db: float = 0.1
    logic_tolerance: float = 0.05  # a fraction of A's count, for each of LUTs, flip-flops and DSPs


def checked_tolerances(check: bool, **tolerances: float | None) -> Tolerances:
    """Return the tolerances, with the default for each that is None. Refuse one that is invalid or has no effect."""
    chosen = {}
    for name, value in tolerances.items():
        if value is None:
            continue
        if not check:
            raise InputError(f"{option(name)} has no effect without the check: add {option('check', True)}.")
        if not is_number(value) or value < 0:
            raise InputError(f"{option(name, value):.60} is not a tolerance: use a finite number of 0 or more.")
        if name == "logic_tolerance" and value >= 1:  # most likely a percentage, which would let nearly all growth pass
            raise InputError(f"{option(name, value):.60} is too large: use a fraction below 1, such as 0.05 for 5 %.")
        chosen[name] = float(value)
    return Tolerances(**chosen)


def limit_rows(a: Outline, b: Outline, tolerances: Tolerances) -> list[Row]:
    """Return a row for each figure that is checked, with the least and the most that B may have."""
    latency_clocks = a.figures["latency_clocks"]
    limits: dict[str, tuple[float | None, float | None]] = {
        "latency_clocks": (latency_clocks, latency_clocks),
        "gain_db": (round(a.figures["gain_db"] - tolerances.gain_tolerance_db, DECIMALS), None),
    }
    for resource in RESOURCES:
        limits[resource] = None, int(round(a.figures[resource] * (1 + tolerances.logic_tolerance), DECIMALS))

    rows = []
    for figure, (least, most) in limits.items():
        value = b.figures[figure]
        passed = (least is None or value >= least) and (most is None or value <= most)
        rows.append(
            {"figure": figure, "a": a.figures[figure], "b": value, "least": least, "most": most, "passed": passed}
        )
    return rows


def failure_rows(tables: dict[str, list[Row]], tolerances: Tolerances) -> list[Row]:
    """Return a row for each failure in the tables `ports`, `registers` and `limits`, with a sentence about it."""
    rows = []
    for table, column in (("ports", "port"), ("registers", "register")):
        for row in tables[table]:
            rows.append({"check": table, "name": row[column], "message": _difference_message(column, row)})
    for row in tables["limits"]:
        if not row["passed"]:
            check, message = _limit_failure(row, tolerances)
            rows.append({"check": check, "name": row["figure"], "message": message})
    return rows


def _difference_message(column: str, row: Row) -> str:
    """Say how a port or a register has changed."""
    subject = "the module" if row[column] == "module" else f"the {column} {row[column]}"
    if row["property"] == MAIN_PROPERTY[column] and None in (row["a"], row["b"]):
        return f"{subject} is {'new' if row['a'] is None else 'gone'}"
    old, new = ("none" if row[side] is None else value_text(row, side) for side in "ab")
    return f"the {row['property']} of {subject} changed from {old} to {new}"


def _limit_failure(row: Row, tolerances: Tolerances) -> tuple[str, str]:
    """Return the check that a figure has failed, and a sentence that says by how much."""
    figure, old, new = row["figure"], row["a"], row["b"]
    if figure == "latency_clocks":
        return "latency", f"the latency changed from {old:,} to {new:,} clocks"
    if figure == "gain_db":
        return "gain", f"the gain fell from {old:.3f} to {new:.3f} dB, by more than {tolerances.gain_tolerance_db:g} dB"
    percent = 100 * tolerances.logic_tolerance
    return "logic", f"the {column_heading(figure)} grew from {old:,} to {new:,}, by more than {percent:g} %"

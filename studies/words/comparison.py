"""The study `compare`: two cores side by side, each from a built folder or from its manifest alone.

It gathers what differs from `differences.py`, sets the cores' figures and logic beside each other, and adds the verdict
of `check.py` if that is asked for. Its tables hold plain values, which become text only when they are shown. It
simulates nothing.
"""

from typing import Any

from fiberdpd.common.arguments import PathName
from fiberdpd.common.errors import CheckError, warn
from fiberdpd.common.spelling import first_few
from fiberdpd.hdl.folder.opening import BuiltCore
from fiberdpd.hdl.folder.outline import RESOURCES, Outline, open_outline
from fiberdpd.hdl.folder.register_entries import BANK_NAME
from fiberdpd.hdl.stages.datapath import Cost, Datapath
from fiberdpd.studies.pages.contents import Row, column_heading
from fiberdpd.studies.pages.study import Study
from fiberdpd.studies.words import differences
from fiberdpd.studies.words.check import DECIMALS, Tolerances, checked_tolerances, failure_rows, limit_rows

_DIFFERENCE_TABLES = ("keys", "words", "ports", "registers")
# The heading of each table that is shown if it has rows, in the order of the page.
_HEADINGS = {
    **{table: f"{table.capitalize()} that differ" for table in _DIFFERENCE_TABLES},
    "same": "What is the same",
    "figures": "Figures that each build measured or estimated",
    "logic": "Estimated logic of each stage",
    "images": "Load images",
    "limits": "Limits of the check",
    "failures": "Failures",
}
_COLUMN_HEADINGS = {
    "change": "B minus A",
    "in_both": "in both cores",
    "fit_each_other": "an image for one fits the other",
    "same_values_and_words": "same table and word lengths",
    "least": "lowest allowed",
    "most": "highest allowed",
    **{
        f"{core}_{resource}": f"{column_heading(resource)} in {core.upper()}" for core in "ab" for resource in RESOURCES
    },
}
_FIGURE_NAMES = {"clear_clocks": "flush after a reset, clocks", "gap_clocks": "gap between frames, clocks"}
# The two rows of the table `logic` that follow the stages.
_OUTSIDE_STAGES = "shell and crossings"
_WHOLE_CORE = "whole core"
_NO_COST = Cost(0, 0, 0)
_MAX_FAILURES_IN_MESSAGE = 3


class CoresDiffer(CheckError):
    """`compare` found that core B fails the check against the baseline A.

    Attributes:
        study: The whole comparison, with every failure in its table `failures`.
    """

    def __init__(self, message: str, study: Study | None = None) -> None:
        """Keep the message, and the comparison that it sums up."""
        super().__init__(message)
        self.study = study


class _Comparison(Study):
    """A study whose rows name things by their keys, and are put into words for a reader."""

    def to_dict(self) -> dict[str, Any]:
        """Return what results.json holds. After a check, it also has `passed`."""
        verdict = {"passed": not self.tables["failures"]} if "failures" in self.tables else {}
        return super().to_dict() | verdict

    def shown_rows(self, table: str) -> list[Row]:
        """Return a table as the page shows it."""
        rows = self.tables[table]
        if table in _DIFFERENCE_TABLES:
            return [row | {side: differences.value_text(row, side) for side in "ab"} for row in rows]
        if table in ("figures", "limits"):
            return [row | {"figure": _figure_name(row["figure"])} for row in rows]
        if table == "same":
            return [{"in_both": ", ".join(row["table"] for row in rows)}]
        if table == "failures":
            return [{"check": row["check"], "failure": row["message"]} for row in rows]
        return rows


def _figure_name(figure: str) -> str:
    """Return what a row of figures is called. An interval names its figure, because it is no column beside it."""
    if figure.endswith("_ci"):
        return f"{column_heading(figure)} of the {_figure_name(figure.removesuffix('_ci'))}"
    return _FIGURE_NAMES.get(figure) or column_heading(figure)


def compare(
    a: BuiltCore | PathName,
    b: BuiltCore | PathName,
    *,
    check: bool = False,
    gain_tolerance_db: float | None = None,
    logic_tolerance: float | None = None,
) -> Study:
    """Set two cores side by side. Nothing is simulated: the figures are those that each build measured.

    The check of the ports covers the module's name and each port's name, direction and width. It also covers what the
    data's bits mean: the lanes, the modulation, the subcarriers, the number formats, the padding, the samples per
    symbol and a mapper's alphabet.

    The study has these tables, as does the JSON of `fiberdpd compare`. A value is None where a core lacks the thing.

    - `keys` has the columns `key`, `a` and `b`, for each design key that differs.
    - `words`, `ports` and `registers` have `word`, `port` or `register`, and then `property`, `a` and `b`. There is a
      row for each property that differs, such as `bits`, `direction`, `offset` or the mask `fields.LANES`. A thing that
      only one core has gets one row, with its `bits` or its `offset`.
    - `same` names in `table` each of those four that was compared in full and is empty.
    - `not_compared` has `table`, `name` and `property`, for what a manifest alone does not tell. None stands for all.
    - `figures` has `figure`, `a`, `b` and `change`. Its rows have the manifest's names, such as `gain_db`, `snr_db`,
      `latency_clocks`, `luts`, `ffs` and `dsps`.
    - `logic` has `stage`, `a_luts` and `b_luts`, and the same for `ffs` and `dsps`. Its last rows are "shell and
      crossings" and "whole core".
    - `images` has one row, with `fit_each_other`, `why` and `same_values_and_words`.
    - `limits`, after a check, has `figure`, `a`, `b`, `least`, `most` and `passed`.
    - `failures`, after a check, has `check`, `name` and `message`.

    Args:
        a: The baseline: what `build` or `open_core` returned, or the path of a built folder or of its manifest alone.
        b: The new core, in any of those forms.
        check: Whether to require that B has A's ports, registers and latency, and nearly its gain and its logic.
        gain_tolerance_db: By how much the check lets the gain fall. Default: 0.1.
        logic_tolerance: The fraction by which it lets the LUTs, the flip-flops and the DSPs each grow. Default: 0.05.

    Returns:
        A study with those tables. After a check, its `to_dict` also has `passed`.

    Raises:
        CoresDiffer: The check failed. The exception holds the study.
        InputError: A path is not that of a core, or a tolerance is not valid.
    """
    tolerances = checked_tolerances(check, gain_tolerance_db=gain_tolerance_db, logic_tolerance=logic_tolerance)
    baseline, new = open_outline(a), open_outline(b)
    study = _Comparison("Two cores", f"A is {baseline.path}, and B is {new.path}.", headings=dict(_COLUMN_HEADINGS))
    study.tables = _tables(baseline, new)
    study.notes = _notes(baseline, new)
    warn(_unknown_register_warnings(baseline, new))
    if check:
        _add_check(study, baseline, new, tolerances)
    study.conclusion = _conclusion(baseline, new, study.tables)
    study.shown = {table: heading for table, heading in _HEADINGS.items() if study.tables.get(table)}

    if failures := [row["message"] for row in study.tables.get("failures", [])]:
        raise CoresDiffer(
            f"{new.path} fails the check against {baseline.path}: {first_few(failures, _MAX_FAILURES_IN_MESSAGE)}. "
            "If you meant that, keep the new core's manifest.json as the baseline.",
            study,
        )
    return study


def _conclusion(a: Outline, b: Outline, tables: dict[str, list[Row]]) -> str:
    """Say how B differs from A in what matters most, and give the verdict of any check."""
    if differing := [table for table in ("ports", "registers") if tables[table]]:
        interface = f"different {' and '.join(differing)}"
    elif {"table": "registers"} in tables["same"]:
        interface = "the same ports and registers"
    else:
        interface = "the same ports"
    verdict = ""
    if "failures" in tables:
        verdict = "fails the check: it " if tables["failures"] else "passes the check: it "
    gains = f"an SNR gain of {b.figures['gain_db']:z.2f} dB against A's {a.figures['gain_db']:z.2f} dB"
    luts = f"an estimated {b.figures['luts']:,} LUTs against {a.figures['luts']:,}"
    return f"Core B {verdict}has {gains}, {luts}, and {interface}."


def _tables(a: Outline, b: Outline) -> dict[str, list[Row]]:
    """Return the tables that every comparison has."""
    tables = {
        "keys": differences.key_rows(a.core, b.core) if a.core and b.core else [],
        "words": differences.word_rows(a, b),
        "ports": differences.port_rows(a, b),
        "registers": differences.register_rows(a, b),
        "figures": _figure_rows(a, b),
        "logic": _logic_rows(a.core, b.core) if a.core and b.core else [],
        "images": [_load_image_row(a, b)],
        "not_compared": _not_compared_rows(a, b),
    }
    incomplete_tables = {row["table"] for row in tables["not_compared"]}
    same_tables = [table for table in _DIFFERENCE_TABLES if not tables[table] and table not in incomplete_tables]
    return tables | {"same": [{"table": table} for table in same_tables]}


def _not_compared_rows(a: Outline, b: Outline) -> list[Row]:
    """Return a row for each table, register or property of a register that a manifest alone leaves open."""
    gaps: list[tuple[str, str | None, str | None]] = []
    if not (a.core and b.core):
        gaps += [(table, None, None) for table in ("keys", "words", "logic")]
    for row in differences.unknown_registers(a, b) + differences.unknown_registers(b, a):
        gaps.append(("registers", row["register"], row["property"]))
    return [{"table": table, "name": name, "property": key} for table, name, key in dict.fromkeys(gaps)]


def _unknown_register_warnings(a: Outline, b: Outline) -> list[str]:
    """Return a warning for each older manifest that leaves a part of its registers open."""
    messages = []
    for outline, other in ((a, b), (b, a)):
        parts = [
            f"the size in {row['register']}" if row["property"] else f"whether it has {row['register']}"
            for row in differences.unknown_registers(outline, other)
        ]
        if parts:
            messages.append(
                f"{outline.path} is from a release whose manifest lists no registers, so this was not compared: "
                f"{', '.join(parts)}. Name its folder instead, or the manifest of a new build."
            )
    return messages


def _notes(a: Outline, b: Outline) -> list[str]:
    """Return the sentences that say how far the tables go."""
    if a.core and b.core:
        notes = ["The logic of each stage is this release's estimate for the folder, whichever release built it."]
    else:
        notes = ["A manifest alone lacks the design keys, the words after the predistorter, and each stage's logic."]
    for outline in (a, b):
        if "fixed_point_loss_db_ci" not in outline.figures:
            notes.append(f"{outline.path} is from a release that recorded no intervals for its losses.")
        if outline.core and not outline.core.verilog_is_as_built:
            notes.append(f"The Verilog in {outline.path} has been edited.")
    return notes


def _add_check(study: Study, a: Outline, b: Outline, tolerances: Tolerances) -> None:
    """Add the tables `limits` and `failures`, and the verdict as the last note."""
    study.tables["limits"] = limit_rows(a, b, tolerances)
    study.tables["failures"] = failure_rows(study.tables, tolerances)
    failed_checks = dict.fromkeys(row["check"] for row in study.tables["failures"])
    if failed_checks:
        study.notes.append(f"The check failed: {', '.join(failed_checks)}.")
    elif any(row["table"] == "registers" for row in study.tables["not_compared"]):
        study.notes.append("The check passed, but some registers could not be compared.")
    else:
        study.notes.append("The check passed.")


def _figure_rows(a: Outline, b: Outline) -> list[Row]:
    """Return a row for each figure that either core has, with the change from A to B where that has a meaning."""
    rows = []
    for figure in max(a.figures, b.figures, key=len) | a.figures | b.figures:  # the fuller set gives the order
        a_value, b_value = a.figures.get(figure), b.figures.get(figure)
        change = None
        if a_value is not None and b_value is not None and not figure.endswith("_ci"):
            change = round(b_value - a_value, DECIMALS)
        rows.append({"figure": figure, "a": a_value, "b": b_value, "change": change})
    return rows


def _logic_rows(a: BuiltCore, b: BuiltCore) -> list[Row]:
    """Return the estimated cost of each stage that either core has, then of the rest, and then of the whole."""
    a_costs = _cost_by_part(a)
    b_costs = _cost_by_part(b)
    parts = sorted({**a_costs, **b_costs}, key=lambda part: part in (_OUTSIDE_STAGES, _WHOLE_CORE))
    rows = []
    for part in parts:
        row: Row = {"stage": part}
        for resource in RESOURCES:
            row[f"a_{resource}"] = getattr(a_costs.get(part, _NO_COST), resource)
            row[f"b_{resource}"] = getattr(b_costs.get(part, _NO_COST), resource)
        rows.append(row)
    return rows


def _cost_by_part(core: BuiltCore) -> dict[str, Cost]:
    """Estimate the cost of each stage, of the logic outside the stages, and of the whole core."""
    datapath = Datapath(core.fit.model, core.fit.design.hardware)
    return datapath.cost_by_stage() | {_OUTSIDE_STAGES: datapath.cost_outside_stages(), _WHOLE_CORE: datapath.cost}


def _load_image_row(a: Outline, b: Outline) -> Row:
    """Return the row that says whether a load image for one core fits the other, and why. None is for not known."""
    constant_cores = [name for name, outline in (("A", a), ("B", b)) if BANK_NAME not in outline.registers]
    fit_each_other: bool | None = False
    if constant_cores:
        reason = f"{' and '.join(constant_cores)} cannot be loaded"
    elif a.layout_hash != b.layout_hash:
        reason = "their positions or their words differ"
    elif a.registers[BANK_NAME] and b.registers[BANK_NAME]:
        fit_each_other, reason = True, "they have one LAYOUT_HASH"
    else:
        fit_each_other, reason = None, "an older manifest does not say whether its core can be loaded"
    return {"fit_each_other": fit_each_other, "why": reason, "same_values_and_words": a.table_hash == b.table_hash}

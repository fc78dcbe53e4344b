"""The commands that run a study: `evaluate`, `wordlength`, `compare` and `paper`.

Each calls the function of the same name in the package `studies`, writes the study's folder and prints its main tables.
That package is slow to import, so a command first checks what it can of its input.
"""

from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fiberdpd.cli.reply import Reply
from fiberdpd.common.options import naming_flags
from fiberdpd.common.outputs import check_folder
from fiberdpd.model import load_design

if TYPE_CHECKING:
    from fiberdpd.studies import Study

_PAGE_ONLY_TABLES = ("statistics", "binary_points")  # these are too large for a terminal


def run_evaluate(options: Namespace) -> Reply:
    """Study a design's SNR and BER against launch power, its reach, and its gain in a real system."""
    design = load_design(options.design, options.set)
    _check_study_folder(options)
    from fiberdpd import studies

    sweep_arguments = _sweep_arguments(options)
    if "real-system" in options.skip:
        sweep_arguments["impairments"] = ()
    with naming_flags(powers_dbm="--powers", reach="--skip reach"):
        study = studies.evaluate(
            design,
            powers_dbm=options.powers,
            reach="reach" not in options.skip,
            ber_threshold=options.ber_threshold,
            **sweep_arguments,
        )
    return _write_and_summarise(study, options)


def run_wordlength(options: Namespace) -> Reply:
    """Study loss and cost against each word length. If no choice meets --max-loss-db, write the study but fail."""
    design = load_design(options.design, options.set)
    _check_study_folder(options)
    from fiberdpd import studies

    try:
        with naming_flags(check_synthesis="--synth"):
            study = studies.wordlength(
                design,
                check_synthesis=options.synth,
                max_loss_db=options.max_loss_db,
                budgets=options.budgets,
                dac_bits=options.dac_bits or (),
                **_sweep_arguments(options),
            )
    except studies.TargetMissed as error:
        assert error.study
        return _write_and_summarise(error.study, options).failing(str(error))
    return _write_and_summarise(study, options)


def run_compare(options: Namespace) -> Reply:
    """Set two cores side by side. If --check finds that they differ too much, show the study but fail."""
    if options.output:
        _check_study_folder(options)
    from fiberdpd import studies

    try:
        study = studies.compare(
            options.baseline,
            options.new_core,
            check=options.check,
            gain_tolerance_db=options.gain_tolerance_db,
            logic_tolerance=options.logic_tolerance,
        )
    except studies.CoresDiffer as error:
        assert error.study
        return _comparison_reply(error.study, options).failing(str(error))
    return _comparison_reply(study, options)


def _comparison_reply(study: "Study", options: Namespace) -> Reply:
    """Return a comparison's tables and its notes, which end in any verdict. It is written only if -o is given."""
    if options.output:
        tables = _write_and_summarise(study, options)
    else:
        tables = Reply(study.to_dict(), "\n".join(_shown_table_lines(study)))
    return Reply(tables.data, "\n".join([study.subject, "", tables.text, *study.notes]))


def run_paper(options: Namespace) -> Reply:
    """Reproduce the paper's results, and set them beside the published ones."""
    design = load_design(options.design) if options.design else None
    _check_study_folder(options)
    from fiberdpd import studies

    arguments = _sweep_arguments(options)
    if options.spans is not None:
        arguments["spans"] = options.spans
    study = studies.paper(design, figures=options.figures, full=options.full, overrides=options.set, **arguments)
    return _write_and_summarise(study, options)


def _check_study_folder(options: Namespace) -> None:
    """Refuse, before any work, an output folder that may not be replaced."""
    check_folder(Path(options.output), "study", options.force)


def _sweep_arguments(options: Namespace) -> dict[str, Any]:
    """Return the keywords that every study of many points takes. Without --symbols, its own default holds."""
    arguments = {"seed": options.seed, "scheduler": options.scheduler}
    if options.symbols is not None:
        arguments["symbols"] = options.symbols
    return arguments


def _write_and_summarise(study: "Study", options: Namespace) -> Reply:
    """Write the study into the folder that -o names, and return its tables and the paths of its files."""
    from fiberdpd.studies import write_study

    page = write_study(study, options.output, force=options.force)
    paths = {name: str(Path(options.output) / name) for name in study.files}
    lines = list(_shown_table_lines(study))
    if study.conclusion:
        lines.append(study.conclusion)  # last, where a terminal leaves it in view
    lines += [f"Wrote {path}" for path in (*paths.values(), page)]
    return Reply(study.to_dict() | {"page": str(page), "files": paths}, "\n".join(lines))


def _shown_table_lines(study: "Study") -> Iterator[str]:
    """Yield the main tables of the study's page as lines of text."""
    for name, title in study.shown.items():
        rows = study.shown_rows(name)
        if not rows or name in _PAGE_ONLY_TABLES:
            continue
        # A column of causes is too wide for the table, so it follows as a list.
        columns = [column for column in rows[0] if column != "cause"]
        yield title
        yield from _aligned_lines(rows, {column: study.heading(column) for column in columns})
        yield ""

        causes = [f"  {row[columns[0]]}: {row['cause']}" for row in rows if row.get("cause")]
        if causes:
            yield "Why these words saturate" if name == "words" else "Why our figures differ from the paper's"
            yield from causes
            yield ""


def _aligned_lines(rows: list[dict[str, Any]], headings: dict[str, str]) -> list[str]:
    """Return a line of headings and a line for each row. Text is aligned to the left, and numbers to the right."""
    from fiberdpd.studies.pages.contents import cell_text

    padded_columns = []
    for column, heading in headings.items():
        cells = [heading, *(cell_text(row[column]) for row in rows)]
        width = max(len(cell) for cell in cells)
        pad = str.ljust if isinstance(rows[0][column], str) else str.rjust
        padded_columns.append([pad(cell, width) for cell in cells])
    return ["  " + "  ".join(row_cells).rstrip() for row_cells in zip(*padded_columns, strict=True)]

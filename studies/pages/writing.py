"""Writing a study to a folder: a self-contained page, results.json and a CSV file of each table.

This is the last step of a study's command. The lab's reports put the same files inside their own folders.
"""

import csv
import io
from pathlib import Path
from typing import Any

from fiberdpd.common.arguments import PathName, as_folder
from fiberdpd.common.errors import check_argument_type
from fiberdpd.common.outputs import json_bytes, write_folder
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.pages.study import Study, page_of

_PAGE_FILE = "index.html"
_FORMULA_PREFIXES = ("=", "+", "-", "@", "\t", "\r")  # a spreadsheet may run a cell that starts with one of these


def write_study(study: Study, folder: PathName, *, force: bool = False) -> Path:
    """Write a study's folder, whole or not at all: index.html, results.json and a CSV file of each table.

    Args:
        study: What a study returned.
        folder: The folder to write. It may hold an earlier study.
        force: Whether to replace files that the user has edited there.

    Returns:
        The path of the page.

    Raises:
        InputError: The folder holds something else, or edited files.
    """
    check_argument_type(study, Study, "pass what a study such as `evaluate` returned.")
    path = as_folder(folder)
    write_folder(path, study_files(study), {"kind": "study"}, force)
    return path / _PAGE_FILE


def study_files(study: Study) -> dict[str, bytes]:
    """Return the files of a study's folder, by name."""
    page = page_of(study, "Each table and plot has a CSV file beside this page.")
    contents = {_PAGE_FILE: page.as_document(), **study.files}
    contents |= {f"{name}.csv": _csv_text(rows) for name, rows in study.tables.items() if rows}
    files = {name: data.encode(errors="replace") if isinstance(data, str) else data for name, data in contents.items()}
    files["results.json"] = json_bytes(study.to_dict())
    return files


def _csv_text(rows: list[Row]) -> str:
    """Return a table as CSV, with the columns of its first row."""
    buffer = io.StringIO()
    writer = csv.DictWriter(buffer, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    for row in rows:
        writer.writerow({column: _escape_formula(value) for column, value in row.items()})
    return buffer.getvalue()


def _escape_formula(value: Any) -> Any:
    """Put an apostrophe before text that a spreadsheet would run as a formula, and leave other values alone."""
    if isinstance(value, str) and value.startswith(_FORMULA_PREFIXES):
        return f"'{value}"
    return value

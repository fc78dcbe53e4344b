"""A study's folder: CSV, JSON and one self-contained page."""

import csv
import io
from pathlib import Path
from typing import Any

from fiberdpd.common.arguments import PathName, as_folder
from fiberdpd.common.errors import expect
from fiberdpd.common.outputs import json_bytes, write_folder
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.pages.study import Study, page_of

PAGE = "index.html"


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
    expect(study, Study, "pass what a study such as `evaluate` returned.")
    path = as_folder(folder)
    write_folder(path, study_files(study), {"kind": "study"}, force)
    return path / PAGE


def study_files(study: Study) -> dict[str, bytes]:
    """Return the files of a study's folder, by name."""
    page = page_of(study, "Each table and plot has a CSV file beside this page.")
    texts = {PAGE: page.as_document(), **study.files}
    texts |= {f"{name}.csv": _csv(rows) for name, rows in study.tables.items() if rows}
    return {name: text.encode(errors="replace") for name, text in texts.items()} | {
        "results.json": json_bytes(study.to_dict())
    }


def _csv(rows: list[Row]) -> str:
    writer = csv.DictWriter(text := io.StringIO(), list(rows[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows({column: _inert(value) for column, value in row.items()} for row in rows)
    return text.getvalue()


def _inert(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula stays text."""
    return f"'{value}" if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")) else value

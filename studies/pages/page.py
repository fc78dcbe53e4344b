"""A study's folder: CSV, JSON and one self-contained page."""

import csv
import importlib.resources
import io
import os
from pathlib import Path
from typing import Any

import jinja2

from fiberdpd.common.outputs import json_bytes, write_folder
from fiberdpd.studies.pages.study import Row, Study, cell_text, heading

PAGE = "index.html"


def write_study(study: Study, folder: str | os.PathLike[str], *, force: bool = False) -> Path:
    """Write the study's folder, whole or not at all, and return the path of its page.

    Files that the user edited in the folder are replaced only with `force`.
    """
    write_folder(Path(folder), study_files(study), {"kind": "study"}, force)
    return Path(folder) / PAGE


def study_files(study: Study) -> dict[str, bytes]:
    from fiberdpd.studies.pages.plots import draw_svg

    source = (
        importlib.resources.files("fiberdpd.studies.pages")
        .joinpath("templates", "page.html")
        .read_text(encoding="utf-8")
    )
    figures = [(plot, draw_svg(plot, study.tables[plot.table])) for plot in study.plots if study.tables[plot.table]]
    template = jinja2.Environment(autoescape=True, trim_blocks=True).from_string(source)
    texts = {PAGE: template.render(study=study, figures=figures, heading=heading, cell_text=cell_text), **study.files}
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

"""What a study returns: tables of plain data, and how to plot them."""

import textwrap
from dataclasses import dataclass, field
from numbers import Integral
from typing import Any

from fiberdpd.common.arguments import check_range
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import one_line
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.model.symbols.metrics import MIN_BIT_ERRORS, bound_texts
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.rendering import Page

MAX_LAUNCH_DBM = 30  # either side of 0 dBm
MIN_STUDY_SYMBOLS = 256
MAX_STUDY_SYMBOLS = 2**22
_SUMMARY_WIDTH = 110  # characters
BOUNDS_NOTE = (
    f"Where fewer than {MIN_BIT_ERRORS} bit errors were counted, the BER and Q are 95 % bounds. Tables mark them with "
    "< and >, and plots with hollow triangles."
)


@dataclass(repr=False)
class Study:
    """The result of a study: tables of plain data, and how to show them.

    A table is a list of rows, so `pandas.DataFrame(study.tables["best"])` reads one. A column's name ends in its unit,
    or in `_ci` for half of a 95 % interval. A notebook shows a study as its page, and `write_study` saves it.
    """

    title: str
    subject: str  # what was studied, in a sentence
    tables: dict[str, list[Row]] = field(default_factory=dict)  # by name
    shown: dict[str, str] = field(default_factory=dict)  # the heading of each table that is short enough to show
    plots: list[Plot] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # sentences on the method
    files: dict[str, str] = field(default_factory=dict)  # the text of further files for its folder, by name
    standing: str = "Everything here is simulated or estimated."  # says which figures are measured

    def __repr__(self) -> str:
        sizes = ", ".join(f"{name} ({len(rows):,})" for name, rows in self.tables.items())
        lines = textwrap.wrap(f"{self.title}: {self.subject}", _SUMMARY_WIDTH, max_lines=2, placeholder=" …")
        lines += textwrap.wrap(f"tables (rows): {sizes or 'none'}", _SUMMARY_WIDTH, max_lines=3, placeholder=" …")
        return "<Study " + "\n ".join(lines) + ">"

    def _repr_html_(self) -> str:
        """Return the page for a notebook to show."""
        return page_of(self, "The function write_study saves this page, with a CSV file of each table.").as_frame()

    def to_dict(self) -> dict[str, Any]:
        """Return what results.json holds: the title, the subject, each table under its name, and the notes."""
        return {"title": self.title, "subject": self.subject, **self.tables, "notes": self.notes}

    def shown_rows(self, table: str) -> list[Row]:
        """Return a table as the page shows it.

        Args:
            table: Its name in `tables`.

        Returns:
            Its rows. Where too few errors were counted, bounds stand in for the BER and Q, as text.
        """
        rows = self.tables[table]
        hidden = {"ber_upper_bound", "q_db_lower_bound"}
        if not any(map(bound_texts, rows)):
            hidden |= {"bit_errors", "symbols_needed"}
        return [{column: value for column, value in _with_bounds(row).items() if column not in hidden} for row in rows]


def page_of(study: Study, data_note: str) -> Page:
    """Return the study's page, without its empty tables. `data_note` tells the reader where the data are."""
    return Page(
        study.title,
        study.subject,
        [(heading, study.shown_rows(name)) for name, heading in study.shown.items() if study.tables[name]],
        [(plot, study.tables[plot.table]) for plot in study.plots if study.tables[plot.table]],
        [*study.notes, f"{study.standing} {data_note}"],
    )


def _with_bounds(row: Row) -> Row:
    texts: Row = bound_texts(row)
    if texts and "ber_ci" in row:
        texts["ber_ci"] = None
    return row | texts


def check_sampling(symbols: int, seed: int) -> None:
    """Refuse a number of symbol pairs, or a seed, that a study cannot use."""
    _expect_integer("symbols", symbols)
    if not MIN_STUDY_SYMBOLS <= symbols <= MAX_STUDY_SYMBOLS:
        raise InputError(
            f"{option('symbols', symbols)} is out of range: a study's limits are {MIN_STUDY_SYMBOLS} and "
            f"{MAX_STUDY_SYMBOLS:,}."
        )
    check_seed(seed)


def check_launch_power(parameter: str, dbm: object) -> None:
    """Refuse a launch power that the channel cannot simulate."""
    check_range(parameter, dbm, -MAX_LAUNCH_DBM, MAX_LAUNCH_DBM, "dBm")


def check_seed(seed: int) -> None:
    """Refuse a seed near those of the symbols that tables are fitted on."""
    _expect_integer("seed", seed)
    highest = FIT_SEED - 101
    if not 0 <= seed <= highest:
        raise InputError(f"{option('seed', seed)} is out of range: use 0 to {highest}.")


def _expect_integer(parameter: str, value: object) -> None:
    if not isinstance(value, Integral):
        raise InputError(f"{option(parameter)} cannot be {one_line(value)}: pass an int.")

"""The record that every study returns: tables of plain data, and how to show them.

A study's function fills in a `Study` and writes nothing. A notebook, the command line or `write_study` then shows it.
"""

import textwrap
from dataclasses import dataclass, field
from typing import Any

from fiberdpd.model.symbols.ber import MIN_BIT_ERRORS, bound_texts
from fiberdpd.studies.pages.contents import Plot, Row, column_heading
from fiberdpd.studies.pages.rendering import Page, Section

_SUMMARY_WIDTH = 110  # characters
BOUNDS_NOTE = (
    f"Fewer than {MIN_BIT_ERRORS} bit errors are too few to measure the bit error ratio (BER) and its Q factor. Such a "
    "point gives their 95 % bounds instead, which a table marks with < and >, and a plot with a hollow triangle."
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
    files: dict[str, str | bytes] = field(default_factory=dict)  # further files for its folder, by name
    standing: str = "Everything here is simulated or estimated."  # says which figures are measured
    conclusion: str = ""  # the result in one sentence, which opens the page
    headings: dict[str, str] = field(default_factory=dict)  # by column, where its name would make a poor heading

    def __repr__(self) -> str:
        sizes = ", ".join(f"{name} ({len(rows):,})" for name, rows in self.tables.items())
        lines = textwrap.wrap(f"{self.title}: {self.subject}", _SUMMARY_WIDTH, max_lines=2, placeholder=" …")
        lines += textwrap.wrap(f"tables (rows): {sizes or 'none'}", _SUMMARY_WIDTH, max_lines=3, placeholder=" …")
        return "<Study " + "\n ".join(lines) + ">"

    def _repr_html_(self) -> str:
        """Return the page for a notebook to show."""
        return page_of(self, "The function write_study saves this page, with a CSV file of each table.").as_frame()

    def to_dict(self) -> dict[str, Any]:
        """Return what results.json holds: the title, the subject, any conclusion, each table, and the notes."""
        conclusion = {"conclusion": self.conclusion} if self.conclusion else {}
        return {"title": self.title, "subject": self.subject, **conclusion, **self.tables, "notes": self.notes}

    def heading(self, column: str) -> str:
        """Return the heading that a reader sees for a column.

        Args:
            column: Its name in a table.
        """
        return self.headings.get(column) or column_heading(column)

    def shown_rows(self, table: str) -> list[Row]:
        """Return a table as the page shows it.

        Args:
            table: Its name in `tables`.

        Returns:
            Its rows. Where too few errors were counted, bounds stand in for the BER and Q, as text.
        """
        rows = self.tables[table]
        hidden_columns = {"ber_upper_bound", "q_db_lower_bound"}
        if not any(bound_texts(row) for row in rows):
            hidden_columns |= {"bit_errors", "symbols_needed"}  # these only explain a bound
        return [_without_columns(_with_bound_texts(row), hidden_columns) for row in rows]


def page_of(study: Study, data_note: str) -> Page:
    """Return the study's page, without its empty tables. `data_note` tells the reader where the data are."""

    def plots_below(table: str | None) -> list[tuple[Plot, list[Row]]]:
        plots = [plot for plot in study.plots if plot.below == table]
        return [(plot, study.tables[plot.table]) for plot in plots if study.tables[plot.table]]

    sections = [
        Section(title, study.shown_rows(name), plots_below(name))
        for name, title in study.shown.items()
        if study.tables[name]
    ]
    if last_plots := plots_below(None):
        sections.append(Section("Plots", [], last_plots))
    notes = list(study.notes)
    if any(column.endswith("_ci") for section in sections for row in section.rows[:1] for column in row):
        notes.append("A column headed ± (95 %) gives half of the 95 % confidence interval of the column before it.")
    return Page(
        title=study.title,
        conclusion=study.conclusion,
        subject=study.subject,
        sections=sections,
        heading=study.heading,
        notes=[*notes, f"{study.standing} {data_note}"],
    )


def _with_bound_texts(row: Row) -> Row:
    """Return a copy of the row in which the text of a bound replaces a BER and a Q that rest on too few errors."""
    replacements: Row = bound_texts(row)
    if replacements and "ber_ci" in row:
        replacements["ber_ci"] = None  # a bound has no interval
    return row | replacements


def _without_columns(row: Row, columns: set[str]) -> Row:
    return {column: value for column, value in row.items() if column not in columns}

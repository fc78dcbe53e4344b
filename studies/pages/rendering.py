"""Rendering a study's page as HTML, for a file or for a notebook's cell.

The layout is in templates/page.html. The plots are inline SVG, so the page needs no other file.
"""

import html
import importlib.resources
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import jinja2

from fiberdpd.studies.pages.contents import Plot, Row, cell_text

# The frame grows to its page's height once that has loaded. Where a notebook runs no scripts, the page scrolls instead.
_RESIZE_SCRIPT = (
    "const height = this.contentDocument?.documentElement.scrollHeight; "
    "if (height) this.style.height = `${height + 1}px`"
)
_FRAME_STYLE = "width: 100%; height: 40em; border: 0"


class Section(NamedTuple):
    """A part of a page: a table and the plots below it. Either may be empty."""

    title: str
    rows: list[Row]
    plots: Sequence[tuple[Plot, list[Row]]]  # each plot, and the rows that it draws


class Page(NamedTuple):
    """The text, tables and plots that a study's page shows."""

    title: str
    conclusion: str
    subject: str
    sections: Sequence[Section]
    heading: Callable[[str], str]  # of a column
    notes: Sequence[str]

    def series_names(self, column: str | None) -> list[Any]:
        """List the series of all the plots that are split by this column, in the order in which they first appear."""
        plots = [(plot, rows) for section in self.sections for plot, rows in section.plots]
        names = [row[column] for plot, rows in plots if column and plot.series == column for row in rows]
        return list(dict.fromkeys(names))

    def as_document(self) -> str:
        """Return one self-contained HTML document. All text in it is escaped."""
        from fiberdpd.studies.pages.plots import draw_svg  # Matplotlib is slow to import

        template_file = importlib.resources.files("fiberdpd.studies.pages").joinpath("templates", "page.html")
        environment = jinja2.Environment(autoescape=True, trim_blocks=True)
        template = environment.from_string(template_file.read_text(encoding="utf-8"))
        return template.render(page=self, draw_svg=draw_svg, cell_text=cell_text)

    def as_frame(self) -> str:
        """Return the document inside an inline frame, which keeps its style sheet from restyling a notebook."""
        title = html.escape(self.title)
        attributes = f'title="{title}" sandbox="allow-same-origin" style="{_FRAME_STYLE}" onload="{_RESIZE_SCRIPT}"'
        # A notebook that is not trusted removes the frame, and shows the text between its tags.
        fallback = f"{title}: run this cell again to see the page."
        return f'<iframe {attributes} srcdoc="{html.escape(self.as_document())}">{fallback}</iframe>'

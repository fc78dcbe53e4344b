"""A study's page as HTML, both for a file and for a notebook's cell."""

import html
import importlib.resources
from collections.abc import Sequence
from typing import NamedTuple

import jinja2

from fiberdpd.studies.pages.contents import Plot, Row, cell_text, heading

# The frame grows to its page's height once that has loaded. Where a notebook runs no scripts, the page scrolls instead.
_FRAME = (
    '<iframe title="{title}" srcdoc="{page}" sandbox="allow-same-origin" style="width: 100%; height: 40em; border: 0" '
    'onload="const height = this.contentDocument?.documentElement.scrollHeight; '
    "if (height) this.style.height = height + 1 + 'px'\"></iframe>"
)


class Page(NamedTuple):
    """All that a page shows."""

    title: str
    subject: str
    tables: Sequence[tuple[str, list[Row]]]  # each with its heading
    plots: Sequence[tuple[Plot, list[Row]]]  # each with the rows that it draws
    notes: Sequence[str]

    def as_document(self) -> str:
        """Return one self-contained HTML document. All text in it is escaped."""
        from fiberdpd.studies.pages.plots import draw_svg  # Matplotlib is slow to import

        source = importlib.resources.files("fiberdpd.studies.pages").joinpath("templates", "page.html")
        template = jinja2.Environment(autoescape=True, trim_blocks=True).from_string(source.read_text(encoding="utf-8"))
        figures = [(plot, draw_svg(plot, rows)) for plot, rows in self.plots]
        return template.render(page=self, figures=figures, heading=heading, cell_text=cell_text)

    def as_frame(self) -> str:
        """Return the document inside an inline frame, which keeps its style sheet from restyling a notebook."""
        return _FRAME.format(title=html.escape(self.title), page=html.escape(self.as_document()))

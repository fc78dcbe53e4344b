"""A study's page as HTML, both for a file and for a notebook's cell."""

import html
import importlib.resources
from collections.abc import Sequence
from typing import NamedTuple

import jinja2

from fiberdpd.studies.pages.contents import Plot, Row, cell_text, heading

# The frame grows to its page's height once that has loaded. Where a notebook runs no scripts, the page scrolls instead.
_FIT_HEIGHT = (
    "const height = this.contentDocument?.documentElement.scrollHeight; "
    "if (height) this.style.height = `${height + 1}px`"
)
_FRAME_STYLE = "width: 100%; height: 40em; border: 0"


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
        title = html.escape(self.title)
        attributes = f'title="{title}" sandbox="allow-same-origin" style="{_FRAME_STYLE}" onload="{_FIT_HEIGHT}"'
        # A notebook that is not trusted removes the frame, and shows the text between its tags.
        fallback = f"{title}: run this cell again to see the page."
        return f'<iframe {attributes} srcdoc="{html.escape(self.as_document())}">{fallback}</iframe>'

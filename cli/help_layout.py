"""Lay out the text of `--help` for a terminal.

A description or an epilog is written as paragraphs with blank lines between them. Each paragraph is wrapped to the
terminal's width, unless it is indented, as an example or a table is.
"""

import shutil
import textwrap
from argparse import HelpFormatter

_MAX_COLUMNS = 100  # longer lines are hard to read
_MIN_NAME_COLUMNS = 16  # argparse does not count the commands' indent, and would give a long name a line of its own


class ParagraphFormatter(HelpFormatter):
    """A formatter that keeps paragraphs and indented lines, and never breaks a flag at one of its hyphens."""

    def __init__(self, prog: str) -> None:
        super().__init__(prog, width=min(shutil.get_terminal_size().columns - 2, _MAX_COLUMNS))
        self._action_max_length = _MIN_NAME_COLUMNS

    def _split_lines(self, text: str, width: int) -> list[str]:
        return textwrap.wrap(" ".join(text.split()), width, break_on_hyphens=False, break_long_words=False)

    def _fill_text(self, text: str, width: int, indent: str) -> str:
        paragraphs = []
        for paragraph in text.strip("\n").split("\n\n"):
            if not paragraph.startswith(" "):
                paragraph = "\n".join(self._split_lines(paragraph, width - len(indent)))
            paragraphs.append(textwrap.indent(paragraph, indent))
        return "\n\n".join(paragraphs)

"""Turn a user's file into text, however an editor, Windows or a spreadsheet saved it.

chardet names the encoding. Design files, tables and Touchstone files are all read through here.
"""

import re
from pathlib import Path
from typing import TextIO

from fiberdpd.common.errors import InputError

# Keys and numbers are ASCII in every code page, so cp1252 serves for all code pages. With more candidates, chardet
# misidentifies short files. The library charset-normalizer does so even with these: it takes some files for UTF-16.
_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
_SAMPLE_BYTES = 2**16  # the encoding is detected from the start of a file alone
_DOS_END_OF_FILE = "\x1a"

# What word processors and East Asian keyboards put in place of ASCII: a minus sign, a dash, spaces and quotes.
_LOOKALIKES = str.maketrans("\u2212\u2013\xa0\u202f\u3000“”‘’", "--   \"\"''")
_LOOKALIKES |= {0xFEE0 + code: code for code in range(33, 127)}  # the full-width forms
_MARKDOWN_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)  # left behind by pasting from Markdown


def text_encoding(path: Path) -> str | None:
    """Return the name of a file's encoding, or None if the file is binary."""
    import chardet

    with path.open("rb") as file:
        sample = file.read(_SAMPLE_BYTES).removesuffix(_DOS_END_OF_FILE.encode())
    return chardet.detect(sample, include_encodings=_ENCODINGS)["encoding"]


def open_text(path: Path) -> TextIO:
    """Open a text file for reading, with plain newlines."""
    encoding = text_encoding(path)
    if encoding is None:
        raise InputError(f"{path} is not a text file: save it as UTF-8 text.")
    return path.open(encoding=encoding, errors="replace")


def check_text_size(path: Path, limit_bytes: int, cure: str) -> None:
    """Refuse a file that is larger than the limit. `cure` ends the message, and says what to do instead."""
    if path.stat().st_size > limit_bytes:
        raise InputError(f"{path} is larger than {limit_bytes >> 20} MB: {cure}")


def read_text(path: Path, limit_bytes: int, cure: str, *, as_typed: bool = False) -> str:
    """Return a file's whole text. `cure` says what to do with a file that is too large.

    Markdown's code fences are removed. Curly quotes and other lookalikes become ASCII, unless `as_typed` is set.
    """
    check_text_size(path, limit_bytes, cure)
    with open_text(path) as file:
        text = _without_marks(file.read(limit_bytes))
    if not as_typed:
        text = without_lookalikes(text)
    return _MARKDOWN_FENCE.sub("", text)


def without_lookalikes(text: str) -> str:
    """Replace typographic and full-width characters by the ASCII that they look like."""
    text = _without_marks(text)
    return text if text.isascii() else text.translate(_LOOKALIKES)


def _without_marks(text: str) -> str:
    """Remove the byte-order marks that joined files keep, and the mark with which DOS ends a file."""
    return text.replace("\ufeff", "").replace(_DOS_END_OF_FILE, "")

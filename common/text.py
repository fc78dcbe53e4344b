"""Text files as editors, Windows and spreadsheets save them."""

import codecs
import re
from pathlib import Path

from fiberdpd.common.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


# What word processors and East Asian keyboards put in place of ASCII.
_LOOKALIKES = str.maketrans("\u2212\u2013\xa0\u202f\u3000“”‘’", "--   \"\"''") | {
    0xFEE0 + code: code for code in range(33, 127)
}
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)  # left by pasting from Markdown


def read_text(path: Path, limit_bytes: int, cure: str, *, as_typed: bool = False) -> str:
    """The file's text with plain newlines. `cure` says what to do with one that is too large.

    Curly quotes and other lookalikes become ASCII, unless the text is wanted `as_typed`.
    """
    if path.stat().st_size > limit_bytes:
        raise InputError(f"{path} is larger than {limit_bytes >> 20} MB: {cure}")
    with path.open("rb") as file:
        data = file.read(limit_bytes)
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8-sig":
            raise InputError(f"{path} is cut off or is not text: save it again as UTF-8.") from None
        # Keys and numbers are ASCII in every code page, so the choice can change only titles and comments.
        text = data.decode("cp1252", errors="replace")
    if "\0" in text:
        raise InputError(f"{path} is not a text file: save it as UTF-8 text.")
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a")
    return _FENCE.sub("", text if as_typed else without_lookalikes(text))


def encoding_of(head: bytes) -> str:
    marked = next((name for mark, name in _MARKS if head.startswith(mark)), None)
    if marked is None and b"\0" in head[:2]:
        return "utf-16-be" if head[0] == 0 else "utf-16-le"
    return marked or "utf-8-sig"


def without_lookalikes(text: str) -> str:
    return text if text.isascii() else text.translate(_LOOKALIKES)

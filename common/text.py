"""Text files as editors, Windows and spreadsheets save them."""

import codecs
from pathlib import Path

from fiberdpd.common.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path, limit_bytes: int, cure: str) -> str:
    """The file's text with plain newlines. `cure` says what to do with one that is too large."""
    if path.stat().st_size > limit_bytes:
        raise InputError(f"{path} is larger than {limit_bytes >> 20} MB: {cure}")
    with path.open("rb") as file:
        data = file.read(limit_bytes)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8-sig":
            raise InputError(f"{path} is cut off or is not text: save it again as UTF-8.") from None
        # Keys and numbers are ASCII in every code page, so the choice can change only titles and comments.
        text = data.decode("cp1252", errors="replace")
    if "\0" in text:
        raise InputError(f"{path} is not a text file: save it as UTF-8 text.")
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").replace("\u2212", "-").rstrip("\x1a")

"""Small pieces of messages: hints for a word that is not known, lists of names, and articles."""

import difflib
from collections.abc import Iterable, Sequence


def nearest(word: str, options: Iterable[str]) -> str:
    """A hint that names the closest option, or all of them."""
    spelt = {option.lower(): option for option in options}
    close = [option for option in spelt if word and option.startswith(word.lower())]
    close = difflib.get_close_matches(word.lower(), spelt, n=1, cutoff=0.7) or close
    close = close or difflib.get_close_matches(word.lower(), spelt, n=1, cutoff=0.5)
    return f"did you mean {spelt[close[0]]}?" if close else f"use one of {', '.join(spelt.values())}."


def one_line(value: object, most: int = 60) -> str:
    """Return the start of a value's `repr` on one line, for a message about it."""
    text = " ".join(repr(value).split())
    return text if len(text) <= most else text[: most - 1] + "…"


def first_few(names: Sequence[str], most: int = 6) -> str:
    """Join names with commas, and only count those beyond the first `most`."""
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most:,} more"


def with_article(noun: str) -> str:
    """Put "a" or "an" before a noun."""
    return f"an {noun}" if str(noun).lower().startswith(tuple("aeiou")) else f"a {noun}"


def several(words: str | Iterable[str]) -> list[str]:
    """One string is one word, not its letters."""
    return [words] if isinstance(words, str) else list(words)

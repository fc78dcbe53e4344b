"""Work out from a table's header which columns hold XI, XQ, YI and YQ.

People name these in many ways, such as re_x, tx_Q1 or "Pol Y imag". Each name is therefore split into words, which say
whether the column is I or Q and which polarisation it belongs to. Tables of symbols, points and traces all use this.
"""

import os
import re
from collections.abc import Callable, Sequence

_Words = tuple[str, ...]  # of one name, in lower case

_I_WORDS = ("i", "re", "real", "inphase")
_Q_WORDS = ("q", "im", "imag", "imaginary", "quad", "quadrature")
_POLARISATION_RANKS = {"x": 0, "h": 0, "te": 0, "a": 0, "y": 1, "v": 1, "tm": 1, "b": 1}
# The words that name X and Y in a table with one complex column for each.
_POLARISATION_PAIRS = (("x", "y"), ("h", "v"), ("0", "1"), ("1", "2"))

# A polarisation and a component in one word, as in "xi" or "rey".
_COMPONENT = "|".join(_I_WORDS + _Q_WORDS)
_POLARISATION_THEN_COMPONENT = re.compile(rf"([xyhv])({_COMPONENT})")
_COMPONENT_THEN_POLARISATION = re.compile(rf"({_COMPONENT})([xyhv])")
_CAMEL_CASE_BOUNDARY = re.compile(r"(?<=[a-z])(?=[A-Z])")

_MAX_SEARCHED_NAMES = 1024  # the time to order the names grows as the square of their number


def find_component_order(header: Sequence[str]) -> list[int]:
    """Return the columns of XI, XQ, YI and YQ, or of I and Q, or of X and Y. Return [] if the header does not tell."""
    return component_columns(header) or _search_header(_find_polarisations, header)


def component_columns(header: Sequence[str]) -> list[int]:
    """Return the columns of XI, XQ, YI and YQ, or of I and Q. Return [] if the header does not tell."""
    return _search_header(_find_components, header)


def normalise_name(name: str) -> str:
    """Return a column's name as words in lower case: FreqGHz and freq_(GHz) both give "freq ghz"."""
    name = re.sub(r"\^ ?2|\*\* ?2|²", " squared ", name)
    name = name.replace("|", " abs ").replace("°", " deg ")
    # Units are set apart first, so that their capitals do not start new words.
    name = re.sub(r"[kMGT]?Hz|dB[a-z]?\b|dB|mW", lambda unit: f" {unit[0].lower()} ", name)
    name = _CAMEL_CASE_BOUNDARY.sub(" ", name).lower()
    return " ".join(re.findall(r"[^\W\d_]+|\d+", name))


def _search_header(find_columns: Callable[[list[_Words]], list[int]], header: Sequence[str]) -> list[int]:
    """Search the names as they are, and then without a prefix that they all share, as in txxi and txxq."""
    if len(header) > _MAX_SEARCHED_NAMES:
        return []
    columns = find_columns([_split_name(name) for name in header])
    if columns:
        return columns
    prefix = os.path.commonprefix([name.lower() for name in header])  # noqa: RUF071
    return find_columns([_split_name(name[len(prefix) :]) for name in header])


def _split_name(name: str) -> _Words:
    """Split a name into words and numbers: "txPolX_in-phase" and "tx_xi" both give ("tx", "x", "i")."""
    text = _CAMEL_CASE_BOUNDARY.sub(" ", name).lower()
    text = re.sub("in[ _-]phase", "i", text)
    text = re.sub(r"pol(ari[sz]ation)?", " ", text)
    words: list[str] = []
    for word in re.findall(r"[a-z]+|\d+", text):
        compound = _POLARISATION_THEN_COMPONENT.fullmatch(word) or _COMPONENT_THEN_POLARISATION.fullmatch(word)
        words += compound.groups() if compound else [word]
    return tuple(words)


def _find_components(names: list[_Words]) -> list[int]:
    """Pair each I column with the Q column of the same stem, and return two such pairs or a single one.

    A name's stem is all of its words but the one that says I or Q.
    """
    i_columns: dict[_Words, list[int]] = {}  # by stem; a header such as I, Q, I, Q repeats one
    q_columns: dict[_Words, list[int]] = {}
    for column, words in enumerate(names):
        component_words = [word for word in words if word in _I_WORDS or word in _Q_WORDS]
        if len(component_words) == 1:
            stem = tuple(word for word in words if word != component_words[0])
            columns_by_stem = i_columns if component_words[0] in _I_WORDS else q_columns
            columns_by_stem.setdefault(stem, []).append(column)

    pairs: list[tuple[int, int]] = []
    for stem in _sort_stems([stem for stem in i_columns if stem in q_columns]):
        pairs += zip(i_columns[stem], q_columns[stem], strict=False)
    # One pair beside another stem's lone I or Q may be an incomplete set of four.
    is_single_pair = len(pairs) == len(i_columns) == len(q_columns) == 1
    if len(pairs) == 2 or is_single_pair:
        return [column for pair in pairs for column in pair]
    return []


def _sort_stems(stems: list[_Words]) -> list[_Words]:
    """Put X before Y, or else lower numbers first, judging by the words in which the stems differ."""

    def rank(stem: _Words) -> list[int]:
        distinct_words = [word for word in stem if not all(word in other for other in stems)]
        polarisations = [_POLARISATION_RANKS[word] for word in distinct_words if word in _POLARISATION_RANKS]
        return polarisations or [int(word) for word in distinct_words if word.isdecimal()]

    return sorted(stems, key=rank)


def _find_polarisations(names: list[_Words]) -> list[int]:
    """Return the columns of X and Y, in a table that has one column for each and at most one more."""
    if len(names) > 3:
        return []
    for x_word, y_word in _POLARISATION_PAIRS:
        x_columns = [column for column, words in enumerate(names) if x_word in words]
        y_columns = [column for column, words in enumerate(names) if y_word in words]
        if len(x_columns) == len(y_columns) == 1 and x_columns != y_columns:
            return x_columns + y_columns
    return []

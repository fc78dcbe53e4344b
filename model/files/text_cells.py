"""Split the rows of a text table into cells, and read a cell as a number.

A `Dialect` says how one file separates its cells and spells its numbers. It rewrites the spellings of spreadsheets,
MATLAB, Julia and others into Python's, so that the CSV parsers of NumPy and the standard library can do the rest.
"""

import csv
import re
import statistics
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from fiberdpd.common.text import without_lookalikes

# These two special values of `Dialect.separator` split a row at any run of white space or of the characters in the
# value. The first has no comma, which can therefore be a decimal point.
_SPACES_WITH_DECIMAL_COMMAS = ";|"
MIXED_SEPARATORS = ",;|"
UNCLEAR_SIGN = "±"  # marks a number in brackets whose sign is not known, so that its cell is refused
_SEPARATORS = (";", "\t", "|", ",")  # the first wins where several read a file equally well
# The dialect is judged on a sample. A larger one takes longer, and a smaller one is swayed more by odd rows.
_SAMPLE_ROWS = 32
_SAMPLE_CHARACTERS = 2000  # of a row, which may hold millions of cells

_SPREADSHEET_ERROR = r"#(?:DIV/0!|N/A|VALUE!|REF!|NAME\?|NUM!|NULL!)"
_TRAILING_COMMENT = re.compile(rf"(?!{_SPREADSHEET_ERROR})#.*")
_COMMENT = re.compile(rf"""[\s"]*(?!{_SPREADSHEET_ERROR})(?:#|%|//|!|```|END\b)""")
_BLANK = re.compile(r"""[\s,;|"'()\[\]{}]*$|[-=:|+\s]+$""")  # separators alone, or a rule as Markdown draws it
_MISSING_VALUE = re.compile(rf"{_SPREADSHEET_ERROR}|n/?a|null|none|\?", re.IGNORECASE)

_UNSIGNED = r"(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_COMPLEX_PAIR = re.compile(rf"\( *([+-]?{_UNSIGNED}) *, *([+-]?{_UNSIGNED}) *\)")  # as Octave, C++ and Fortran write
_SPACED_COMPLEX = re.compile(rf"(?<=[\d.]) *([+-]) *([+-]?)({_UNSIGNED})? ?\*?(?:im|[ijIJ])\b")  # 1 + 3im
_JULIA_EXPONENT = re.compile(r"(?<=\d)f(?=[+-]?\d)")  # as in 1.5f-3
_TRAILING_MINUS = re.compile(r"""(?<![\w.+-])(\d+(?:\.\d+)?)-(?=[\s,;|"]|$)""")  # 3- for −3
_LEFT_BORDER = re.compile(r"^ *\|", re.MULTILINE)  # of a table in Markdown
_QUOTED = re.compile(r'"[^"\n]*"')
_BRACKETED_REAL = re.compile(r"\((\d[\d.]*)\)")
_BRACKETED_WITH_COMMA = re.compile(r"\((\d[\d.,]*)\)")
_BRACKETS_WITHOUT_J = re.compile(r"\([^()j]*\)")
_SEPARATORS_TO_SPACES = str.maketrans(dict.fromkeys(MIXED_SEPARATORS, " "))
_DROP_QUOTES_AND_BRACKETS = str.maketrans("", "", "'()[]{}")


@dataclass(frozen=True)
class Dialect:
    """How one file writes its rows. A comma is a decimal point unless it separates the cells."""

    separator: str  # one character, or one of the two sets above
    bracket_sign: str = "+"  # the sign of a number written as (3): "+", "-" as in accounts, or `UNCLEAR_SIGN`

    @property
    def delimiter(self) -> str | None:
        """The separator in standardised text, as NumPy takes it: None stands for any run of white space."""
        return None if self.separator in (_SPACES_WITH_DECIMAL_COMMAS, MIXED_SEPARATORS) else self.separator

    def cells(self, line: str) -> list[str]:
        """Split one row. Empty cells keep their places."""
        return split_cells(self.standardise(line), self.delimiter)

    def parsable_forms(self, text: str) -> Iterator[str]:
        """Yield the rows as NumPy may be able to parse them, the quickest form first."""
        # NumPy would take (3) for 3, and (1,3) with its comma made a point for 1.3.
        if "(" not in text or not _BRACKETS_WITHOUT_J.search(text):
            yield self._with_decimal_points(text)
        yield self.standardise(text)

    def _with_decimal_points(self, text: str) -> str:
        """Turn decimal commas into points. Where commas separate the cells, only those within quotes are decimal."""
        if "," not in self.separator:
            return text.replace(",", ".")
        return _QUOTED.sub(lambda cell: cell[0].replace(",", "."), text) if '"' in text else text

    def standardise(self, text: str) -> str:
        """Return rows with every number spelt as Python spells it, and without their trailing comments."""
        text = without_lookalikes(text)
        if "#" in text:
            text = _TRAILING_COMMENT.sub("", text)
        if "|" in text:
            text = _LEFT_BORDER.sub("", text)
        text = self._with_decimal_points(self._without_brackets(text))
        if "im" in text:
            text = _JULIA_EXPONENT.sub("e", text)
        if any(unit in text for unit in "ijIJ"):
            text = _SPACED_COMPLEX.sub(_respell_imaginary_part, text)
        text = _TRAILING_MINUS.sub(r"-\1", text)
        # Decimal commas are points by now, and a row of MATLAB's may end in a semicolon.
        return text if self.delimiter else text.translate(_SEPARATORS_TO_SPACES)

    def _without_brackets(self, text: str) -> str:
        """Respell (3) with its sign and (1,3) as a complex number, and drop all other brackets."""
        if self.bracket_sign == "-" and "," not in self.separator:
            text = _BRACKETED_WITH_COMMA.sub(r"-\1", text)
        text = _BRACKETED_REAL.sub(rf"{self.bracket_sign}\1", text)
        return _COMPLEX_PAIR.sub(r"\1+\2j ", text).translate(_DROP_QUOTES_AND_BRACKETS)


def _respell_imaginary_part(match: re.Match[str]) -> str:
    """Respell an imaginary part such as " + -3i" as "-3j". A bare i or j stands for 1j."""
    operator, number_sign, magnitude = match.groups()
    sign = "-" if (operator + number_sign).count("-") == 1 else "+"
    return f"{sign}{magnitude or 1}j"


def split_cells(line: str, delimiter: str | None) -> list[str]:
    """Split one line as CSV. A delimiter of None stands for any run of white space."""
    if delimiter is None:
        line = " ".join(line.split())
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter or " ", skipinitialspace=True))]
    except csv.Error:  # a cell of more than 128 kB
        return [line]


def is_comment(line: str) -> bool:
    """Return whether a line starts with a comment sign. A spreadsheet's error value, such as #N/A, is not one."""
    return bool(_COMMENT.match(line))


def is_blank(line: str) -> bool:
    """Return whether a line has no content: it is empty, a row of empty cells, or a rule."""
    return bool(_BLANK.match(without_lookalikes(line)))


def cell_number(cell: str) -> complex | None:
    """Return the number in a standardised cell, or None if it holds none."""
    if cell in ("i", "I", "j", "J"):  # a column's name, although Python would read it as the imaginary unit
        return None
    try:
        return complex(cell[:-1] + "j" if cell.endswith(("i", "I")) else cell)
    except ValueError:
        return None


def cell_kinds(cells: Sequence[str]) -> str:
    """Return a letter for each cell: N for a number, M for a missing or malformed one, W for a word, _ for nothing.

    Empty cells at the end are left out.
    """
    return "".join(map(_cell_kind, cells)).rstrip("_")


def _cell_kind(cell: str) -> str:
    if not cell:
        return "_"
    if cell_number(cell) is not None:
        return "N"
    starts_like_a_number = re.match(r"[+±-]?\.?\d", cell)
    return "M" if starts_like_a_number or _MISSING_VALUE.fullmatch(cell) else "W"


def find_thousands_separator(columns: Sequence[Sequence[str]]) -> str | None:
    """Return an unsigned cell whose point or comma likely separates thousands, if there is one.

    That is 1,020 in a table that has decimal points too, or 1.020 among whole numbers such as 870 and 990.
    """
    all_cells = [cell for column in columns for cell in column]
    if any("." in cell for cell in all_cells):
        cell_with_comma = next((cell for cell in all_cells if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+", cell)), None)
        if cell_with_comma:
            return cell_with_comma
    for cells in (*columns, all_cells):
        may_all_be_whole = all(re.fullmatch(r"\d{1,3}|[1-9]\d{0,2}([.,]\d{3})+", cell) for cell in cells)
        has_hundreds = any(re.fullmatch(r"\d{3}", cell) for cell in cells)
        thousands = [cell for cell in cells if re.fullmatch(r"[1-9][.,]\d{3}", cell)]
        if may_all_be_whole and has_hundreds and thousands:
            return thousands[0]
    return None


def holds_numbers(line: str) -> bool:
    """Return whether a line has enough numbers to be a row in some dialect, and so is no title or header."""
    kinds = cell_kinds(Dialect(MIXED_SEPARATORS).cells(line[:_SAMPLE_CHARACTERS]))
    return kinds.count("N") >= 2 or kinds in ("N", "NW", "WN")


def find_dialect(rows: Sequence[str]) -> Dialect:
    """Return the dialect that reads these rows best. A title or a damaged row among them does not sway the choice."""
    row_starts = [row[:_SAMPLE_CHARACTERS] for row in rows]
    rows_without_words = [row for row in row_starts if not re.search(r"[A-Za-z]{4}", row)]
    bracket_sign = _find_bracket_sign("".join(rows_without_words))

    sample = row_starts[-_SAMPLE_ROWS:]
    text = "".join(sample)
    # A decimal comma has a digit on each side, occurs once in a number, and is never mixed with points.
    commas_may_be_decimal = "," in text and not re.search(r"\.|(?<!\d),|,(?!\d)|,\d+,", text)
    separators = (*_SEPARATORS, _SPACES_WITH_DECIMAL_COMMAS if commas_may_be_decimal else MIXED_SEPARATORS)
    dialects = [Dialect(separator, bracket_sign) for separator in separators]
    return min(dialects, key=lambda dialect: _score_faults(dialect, sample))


class _Faults(NamedTuple):
    """How badly a dialect reads some rows. The gravest fault comes first, so the smallest tuple is the best."""

    is_implausible: bool  # whether the dialect finds no numbers, joins two cells or cuts one in two
    faulty_cells: int  # in the median row
    irregular_rows: int  # whose numbers are not in the most common columns


def _score_faults(dialect: Dialect, sample: Sequence[str]) -> _Faults:
    kinds_by_row = [cell_kinds(dialect.cells(row)) for row in sample]
    layouts = Counter(re.sub("[^N]", "_", kinds).rstrip("_") for kinds in kinds_by_row)  # where a row has numbers
    usual_layout, regular_rows = layouts.most_common(1)[0]
    # "1,5" alone on a line is two cells, but "1,5+2,5j" is one.
    joins_cells = usual_layout == "N" and "," not in dialect.separator and re.fullmatch("[^ij]*,[^ij]*", sample[-1])
    # White space would hide a malformed cell by cutting it in two, as in "1 500;2" or "1.5 GHz,2".
    cuts_cells = dialect.delimiter is None and re.search(r"\d[ \xa0]\d{3}(?![\d.]).*;.*\d", sample[-1])
    faulty_kinds = "M" if dialect.delimiter else "MW"
    fault_counts = [sum(kind in faulty_kinds for kind in kinds) for kinds in kinds_by_row]
    return _Faults(
        is_implausible=bool(not usual_layout or joins_cells or cuts_cells),
        faulty_cells=statistics.median_low(fault_counts),
        irregular_rows=len(sample) - regular_rows,
    )


def _find_bracket_sign(text: str) -> str:
    """Return the sign that the brackets of (3) stand for.

    They are a plus if all numbers have them. They are a minus, as in accounts, if there are plain numbers too and none
    of those is negative. Otherwise the result is `UNCLEAR_SIGN`.
    """
    text = without_lookalikes(text)
    commas_may_be_decimal = ";" in text or "\t" in text
    bracketed_number = _BRACKETED_WITH_COMMA if commas_may_be_decimal else _BRACKETED_REAL
    if not bracketed_number.search(text):
        return UNCLEAR_SIGN
    outside_brackets = re.sub(r"\([^)\n]*\)?", "", text)
    if not re.search(r"\d", outside_brackets):
        return "+"
    has_negative_numbers = re.search(r"(?<![eE])-\d", text)
    return UNCLEAR_SIGN if has_negative_numbers else "-"

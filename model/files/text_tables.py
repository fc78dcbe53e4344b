"""Tables of numbers in text, as people and their tools write them."""

import re
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.text import read_text

_LIMIT_BYTES = 512 << 20
_NUMBER = r"(?:\d[\d.,]*|\.\d+)(?:[eE][+-]?\d+)?"
_SPACED_COMPLEX = re.compile(rf"(?<=[\d.]) *([+-]) *([+-]?)((?:{_NUMBER})?) ?\*?[ijIJ]\b")
_QUOTED_DECIMAL = re.compile(r'"[^"]*"')
_COMMA_COMPLEX = re.compile(r"[+-]?\d+,\d+[+-]\d+,\d+j")
_SPREADSHEET_ERROR = re.compile(r"#(?:DIV/0!|N/A|VALUE!|REF!|NAME\?|NUM!|NULL!)")  # no comment, though it starts as one
_ACCOUNTING = re.compile(r"\(([\d.]+)\)|(?<=;)\((\d+,\d+)\)|^\((\d+,\d+)\)(?=;)")  # a minus sign, or mere brackets?
_BRACKETS = str.maketrans("", "", "\"'()[]{}")


def read_table(path: Path) -> tuple[Array, Array]:
    """The numbers as a 2-D array, real unless one is written as complex, and the line of each row."""
    rows: list[list[complex]] = []
    lines: list[int] = []
    above: list[tuple[int, list[str]]] = []
    header: list[str] = []
    named: list[int] = []
    whole = read_text(path, _LIMIT_BYTES, "save the symbols as .npy, which streams.")
    for line, text in enumerate(_SPREADSHEET_ERROR.sub("error", whole).split("\n"), 1):
        comment = text.lstrip(' "').startswith(("#", "%", "//"))
        cells = _cells(text.lstrip("#%/ ") if comment else text.partition("#")[0])
        if not cells or (comment and rows):
            continue
        if not rows and (columns := _named_columns(cells)):
            header, named = cells, columns
            continue
        if named and len(cells) == len(header):
            cells = [cells[column] for column in named]
        elif named and len(cells) == len(header) + 1 and cells[0] in (str(len(rows)), str(len(rows) + 1)):
            cells = [cells[column + 1] for column in named]  # after a row count that the header leaves unnamed
        numbers = [_number(cell) for cell in cells]
        if not rows and (comment or None in numbers or (len(cells) > 1 and numbers == list(range(len(cells))))):
            if None in numbers and not comment:
                above.append((line, cells))
            continue
        if None in numbers:
            raise _not_a_number(path, line, cells)
        if rows and len(numbers) != len(rows[0]):
            raise InputError(
                f"{path}, line {line} has {len(numbers)} values where line {lines[0]} has {len(rows[0])}: "
                "the file is cut off or a cell is empty. Complete or remove that row."
            )
        rows.append(numbers)  # type: ignore[arg-type]
        lines.append(line)
    if not rows:
        raise InputError(
            f"{path} holds no rows of numbers: write a symbol pair a row, as XI XQ YI YQ or as 1+3j -3+1j."
        )
    for line, cells in above:  # a spoilt first row must not pass for a header
        if _is_data(cells, len(rows[0])):
            raise _not_a_number(path, line, cells)
    table = np.array(rows)
    table = table if np.any(table.imag) else table.real
    if table.shape[1] in (3, 5) and len(table) > 1 and table[0, 0] in (0, 1) and np.all(np.diff(table[:, 0]) == 1):
        table = table[:, 1:]  # a column that counts the rows
    return table, np.array(lines)


def write_table(path: Path, table: Array) -> None:
    """No header, so that any reader takes it. The separator follows the name's ending."""
    separator = {".csv": ",", ".tsv": "\t"}.get(path.suffix.lower(), " ")
    cell = "%.10g%+.10gj" if np.iscomplexobj(table) else "%.10g"
    np.savetxt(path, table, fmt=separator.join([cell] * (table.shape[1] if table.ndim > 1 else 1)))


def _cells(text: str) -> list[str]:
    if '"' in text and "." not in text and text.count('"') > 2:
        text = _QUOTED_DECIMAL.sub(lambda match: match[0].replace(",", "."), text)
    text = _ACCOUNTING.sub(r"<\1\2\3>", text).translate(_BRACKETS).replace("\xa0", " ").strip(" \t;,|")
    text = _SPACED_COMPLEX.sub(
        lambda match: f"{'-' if (match[1] + match[2]).count('-') == 1 else '+'}{match[3]}j", text
    )
    cells = re.split(r"[\s;|]+", text)
    # A comma is decimal where something else separates the cells and it stands between digits.
    if (
        "." not in text
        and not re.search(r"(?<!\d),|,(?!\d)|,\d+,", text)
        and (len(cells) > 1 or _COMMA_COMPLEX.fullmatch(text))
    ):
        return [cell.replace(",", ".") for cell in cells]
    return [cell for cell in re.split(r"[\s;|,]+", text) if cell]


def _number(cell: str) -> complex | None:
    try:
        return complex(cell[:-1] + "j" if cell[-1] in "iI" else cell) if cell not in ("i", "I", "j", "J") else None
    except ValueError:
        return None


def _is_data(cells: list[str], width: int) -> bool:
    numbers = [number for cell in cells if (number := _number(cell)) is not None]
    spoilt = any(re.match(r"[+-]?\.?\d", cell) and _number(cell) is None for cell in cells)
    mostly = 2 * len(numbers) > len(cells) or (
        2 * len(numbers) == len(cells) and (spoilt or any(n.imag for n in numbers))
    )
    return width <= len(cells) <= width + 2 and mostly


def _not_a_number(path: Path, line: int, cells: list[str]) -> InputError:
    cell = next(cell for cell in cells if _number(cell) is None)
    return InputError(
        f"{path}, line {line}: {cell!r:.40} is not a number. Correct that row, or start it with # to leave it out."
    )


def _named_columns(header: list[str]) -> list[int]:
    """Where a header puts XI, XQ, YI and YQ, or X and Y; empty if it does not name them."""
    names = [re.sub(r"[^a-z]|pol", "", cell.lower()) for cell in header]
    real = [rf"{pol}(?:{axis})|(?:{axis}){pol}" for pol in "xy" for axis in ("i|re|real", "q|im|imag")]
    for patterns in (real, ["x", "y"] if len(header) <= 3 else real):
        found = [[column for column, name in enumerate(names) if re.fullmatch(pattern, name)] for pattern in patterns]
        if all(len(columns) == 1 for columns in found):
            return [columns[0] for columns in found]
    return []

"""Tables of numbers in text, as people and their tools write them."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.files.columns import column_indices, names_a_column
from fiberdpd.model.files.headers import named_columns
from fiberdpd.model.files.stored import Stored, held
from fiberdpd.model.files.text_cells import COMPLEX_PAIR, cell_number, is_number, split_cells

_BRACKETED = re.compile(r"\((\d[\d.,]*)\)")
_COMMENT = re.compile(r"#(?!DIV/0!|N/A|VALUE!|REF!|NAME\?|NUM!|NULL!).*")  # a spreadsheet's errors are none


def read_table(path: Path, text: str, columns: str | None = None) -> Stored:
    """The numbers as a 2-D array, real unless one is written as complex, in the order that a header gives."""
    text, notes = _without_brackets(path, text)
    header, header_line, passed, numbered = _split(text)
    if not numbered:
        raise InputError(
            f"{path} holds no rows of numbers: write a symbol pair a row, as XI XQ YI YQ or as 1+3j -3+1j."
        )
    width = Counter(len(cells) for _, cells in numbered).most_common(1)[0][0]
    for line, cells in [(header_line, header), *passed]:
        if _is_data(cells, width):  # a spoilt first row must pass for neither a header nor a row of units
            raise _not_a_number(path, line, cells)
    for line, cells in numbered:
        if len(cells) != width:
            if len(cells) > width and None in map(cell_number, cells):
                raise _not_a_number(path, line, cells)
            raise InputError(
                f"{path}, line {line} has {len(cells)} values where the others have {width}: "
                "the file is cut off or a cell is empty. Complete or remove that row."
            )
    if columns is not None:
        # A row of units may stand below the names.
        header = next((cells for _, cells in passed if names_a_column(columns, cells)), header)
        if len(header) > width and names_a_column(columns, header):
            raise InputError(f"{path} names {len(header)} columns, and its rows have {width}: fill the empty column.")
        chosen = column_indices(path, columns, width, header)
        named = [""] * (width - len(header)) + header
        header = [named[at] for at in chosen] if 0 < len(header) <= width else []
        width = len(chosen)
        numbered = [(line, [cells[at] for at in chosen]) for line, cells in numbered]
    labels = [cells[0] for _, cells in numbered] if len(numbered) <= 4 < width else []
    labelled = bool(labels) and not any(map(is_number, labels))
    names = labels if labelled else header
    order = named_columns(names)
    unnamed = 0 if labelled or not header else width - len(header)
    if order and (unnamed < 0 or (unnamed > 1 and not labelled)):
        raise InputError(
            f"{path}: the header on line {header_line} names {len(header)} columns, and the rows have {width}: "
            "a column is empty or has no name. Complete it."
        )
    kept = [column + unnamed for column in sorted(order)] if order and not labelled else range(labelled, width)
    rows = []
    for line, cells in numbered:
        rows.append([cell_number(cells[column]) for column in kept])
        if None in rows[-1]:
            raise _not_a_number(path, line, [cells[column] for column in kept])
    table = np.array(rows)
    table = table if np.any(table.imag) else table.real
    if table.shape[1] == 2 and not np.iscomplexobj(table) and _rises(table[:, 0]):
        raise InputError(
            f"{path} is one real channel against time, as a scope saves it, and not symbols: `fiberdpd measure` "
            "recovers them from the files of all four channels."
        )
    if not order and _counts_rows(table):
        table, names = table[:, 1:], names[-(table.shape[1] - 1) :]
    if names and not order and len(names) == (size := table.shape[not labelled]) <= 4:
        taken = {(2, True): "X, Y", (2, False): "I, Q", (4, False): "XI, XQ, YI, YQ"}.get(
            (size, np.iscomplexobj(table))
        )
        notes += (
            f"{path}: the names {', '.join(names)!r:.90} do not tell the order, so it is taken as {taken}",
        ) * bool(taken)
    ranks = tuple(np.argsort(np.argsort(order)).tolist()) if order != sorted(order) else ()
    lines = np.array([line for line, _ in numbered])
    shown = tuple(names[column] for column in sorted(order))
    shown = shown or (tuple(names) if len(names) == table.shape[not labelled] else ())
    unread = () if labelled or not order else _unread(names, order, unnamed)
    return held((), table, lines=lines, order=ranks, header=shown, unread=unread, notes=notes)


def _unread(names: list[str], read: list[int], unnamed: int) -> tuple[tuple[int, str], ...]:
    return tuple((unnamed + column + 1, name) for column, name in enumerate(names) if column not in read)


_Lines = list[tuple[int, list[str]]]


def _split(text: str) -> tuple[list[str], int, _Lines, _Lines]:
    """The header and its line; the other lines above the rows; and the rows. Those are cells, each with their line."""
    header = list[str]()
    header_line = 0
    passed = _Lines()
    numbered = _Lines()
    was_comment = False
    for line, whole in enumerate(text.split("\n"), 1):
        bare = whole.lstrip(' "')
        comment = bare.startswith(("%", "//")) or bool(_COMMENT.match(bare))
        cells = split_cells(whole.lstrip("#%/ ") if comment else _COMMENT.sub("", whole))
        if not cells or (comment and numbered) or re.fullmatch(r"[-=:|+\s]+", whole):
            continue
        if not numbered and (comment or not _starts_the_rows(cells)):
            cells = _names(whole.lstrip("#%/ "), cells)
            counting = all(map(is_number, cells))
            if not counting and (named_columns(cells) or not (comment or named_columns(header))):
                passed += [(header_line, header)] if header_line and not was_comment else []
                header = cells
                header_line = line
                was_comment = comment
            elif not counting and not comment:
                passed.append((line, cells))
        else:
            numbered.append((line, cells))
    return header, header_line, passed, numbered


def _starts_the_rows(cells: list[str]) -> bool:
    numbers = [cell_number(cell) for cell in cells]
    if len(cells) > 1 and numbers in (list(range(len(cells))), list(range(1, len(cells) + 1))):
        return False  # the columns' own count
    # A row may start with its name, or end with a remark.
    words = numbers.count(None)
    return not words or (
        words == 1
        and (len(cells) > 5 or (numbers[-1] is None and _is_data(cells[:-1], len(cells) - 1) and len(cells) > 2))
    )


def _names(text: str, cells: list[str]) -> list[str]:
    """A name may hold spaces, where something else separates the names."""
    for separator in "\t;|,":
        if len(names := [name.strip(" \"'") for name in text.strip(f"{separator} ").split(separator)]) > 1:
            return (
                cells
                if any(map(is_number, cells)) and _is_data(cells, len(names))
                else [name for name in names if name]
            )
    return cells


def _without_brackets(path: Path, text: str) -> tuple[str, tuple[str, ...]]:
    """An accountant's (3) is −3, in a file that has no other minus sign and some plain numbers."""
    pattern = _BRACKETED if ";" in text or "\t" in text else re.compile(r"\((\d[\d.]*)\)")
    rows = "\n".join(line for line in text.split("\n") if not re.search(r"[A-DF-Za-df-z]", line)) if "(" in text else ""
    if not pattern.search(rows) or not re.search(r"\d", COMPLEX_PAIR.sub("", pattern.sub("", rows))):
        return text, ()
    if re.search(r"(?<![eE])-\d", rows):
        line, found = next((n, m) for n, each in enumerate(text.split("\n"), 1) if (m := pattern.search(each)))
        raise InputError(
            f"{path}, line {line}: {found[0]} could be negative, as accountants write it, or not. Use a sign."
        )
    return pattern.sub(r"-\1", text), (f"{path} has numbers in brackets: they are taken as negative",)


def _rises(column: Array) -> bool:
    return len(column) > 16 and bool(np.all(np.diff(column) > 0))


def _counts_rows(table: Array) -> bool:
    """Whether the first column is an index or a time."""
    first = table[:, 0]
    rises = np.diff(table[:, 0].real)
    if len(table) < 2 or np.any(first.imag):
        return False
    counted = first[0] in (0, 1) and bool(np.all(rises == 1))
    if len(table) <= 4 < table.shape[1] - 1:
        return counted
    odd_one = table.shape[1] in (3, 5) or (table.shape[1] == 2 and np.iscomplexobj(table))
    return odd_one and (counted or _rises(first.real))


def write_table(path: Path, table: Array, header: Sequence[str] = ()) -> None:
    """The separator follows the name's ending. `header` names the columns, or else the rows."""
    separator = {".csv": ",", ".tsv": "\t"}.get(path.suffix.lower(), " ")
    table = table.reshape(len(table), -1)
    row = separator.join(["%.10g%+.10gj" if np.iscomplexobj(table) else "%.10g"] * table.shape[1])
    names = [
        re.sub(r"^\W+|[^\w.()]+", "_", name) for name in header
    ]  # nothing that splits a cell or runs in a spreadsheet
    with path.open("w", encoding="utf-8") as file:
        if names and len(names) != table.shape[1]:
            for name, values in zip(names, table, strict=True):
                np.savetxt(file, values[None], fmt=name + separator + row)
        else:
            np.savetxt(file, table, fmt=row, header=separator.join(names), comments="")


def _is_data(cells: list[str], width: int) -> bool:
    numbers = [number for cell in cells if (number := cell_number(cell)) is not None]
    spoilt = any(re.match(r"[+-]?\.?\d", cell) and cell_number(cell) is None for cell in cells)
    mostly = 2 * len(numbers) > len(cells) or (
        2 * len(numbers) == len(cells) and (spoilt or any(n.imag for n in numbers))
    )
    return width <= len(cells) <= width + 2 and mostly


def _not_a_number(path: Path, line: int, cells: list[str]) -> InputError:
    cell = next(cell for cell in cells if cell_number(cell) is None)
    return InputError(
        f"{path}, line {line}: {cell!r:.40} is not a number. Correct that row, or start it with # to leave it out."
    )

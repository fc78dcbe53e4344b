"""Octave's own text format, which its `save` writes unless told otherwise."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.model.files.stored import EMPTY, Address, Element, StoredArray, Tree, check_depth, held, limited

_VARIABLE = re.compile(r"^[#%] name: (.*)\n[#%] type: (?:global )?(.*)\n", re.MULTILINE)
_KEY = re.compile(r"^[#%] (\w+): *(.*)\n", re.MULTILINE)
_MATRIX = re.compile(r"(float )?(complex )?matrix|u?int\d+ matrix")


def is_octave_text(text: str) -> bool:
    return bool(_VARIABLE.search(text[:4096]))


def read_octave(path: Path, text: str) -> list[StoredArray]:
    pieces = _VARIABLE.split(text + "\n")[1:]
    items = zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True)

    def take() -> tuple[str, str, str]:
        item = next(items, None)
        if not item:
            raise EOFError("a struct or a cell is not whole")
        return item

    def walk(address: Address, kind: str, body: str) -> Iterator[StoredArray | None]:
        check_depth(path, address)
        keys = dict(_KEY.findall(body[:200]))
        numbers = _KEY.sub("", body, 3)
        if "ndims" in keys:
            sizes, _, numbers = numbers.partition("\n")
        shape = tuple(map(int, sizes.split() if "ndims" in keys else (keys.get("rows", 1), keys.get("columns", 1))))
        yield None
        if _MATRIX.fullmatch(kind):
            values = np.array(
                re.sub(r"[(),]", " ", numbers).replace("NA", "nan").split(), "f4" if "float" in kind else "f8"
            )
            values = values.view(f"c{2 * values.itemsize}") if "complex" in kind else values
            yield held(address, values.reshape(shape, order="F" if "ndims" in keys else "C"), form="octave")
        for index in range(math.prod(shape) * (kind == "cell")):
            element = Element("cell", index, shape)
            yield from walk((*address, element), *take()[1:])
        for _ in range(int(keys["length"]) if kind in ("struct", "scalar struct", "class") else 0):
            name, *field = take()
            if kind == "scalar struct":
                yield from walk((*address, name), *field)
                continue
            # Each field of a struct array is saved as a cell array.
            for stored in walk((*address, name), *field):
                if stored and isinstance(cell := stored.address[(depth := len(address)) + 1], Element):
                    steps = [cell._replace(kind="struct")] * (math.prod(cell.shape) > 1)
                    stored = replace(stored, address=(*address, *steps, name, *stored.address[depth + 2 :]))
                yield stored

    return limited(path, (stored for name, *rest in items for stored in walk((name,), *rest)))


def write_octave(path: Path, tree: Tree) -> None:
    def lines(name: str, node: Any) -> Iterator[str]:
        yield f"# name: {name}"
        if not isinstance(node, dict):
            rows = node if node.ndim == 2 else node[:, None]
            cell = "({0.real:.10g},{0.imag:.10g})"
            yield f"# type: {'complex ' * np.iscomplexobj(node)}matrix\n# rows: {len(rows)}\n# columns: {rows.shape[1]}"
            yield from (
                "".join(f" {cell if np.iscomplexobj(node) else '{0:.10g}'}".format(v) for v in row) for row in rows
            )
        elif isinstance(first := next(iter(node)), str):
            yield f"# type: scalar struct\n# ndims: 2\n 1 1\n# length: {len(node)}"
            yield from (line for item in node.items() for line in lines(*item))
        elif first.kind == "cell":
            yield f"# type: cell\n# ndims: {len(first.shape)}\n {' '.join(map(str, first.shape))}"
            for index in range(math.prod(first.shape)):
                yield from lines("<cell-element>", node.get(first._replace(position=index), EMPTY))
        else:
            fields = {key: None for each in node.values() for key in each}
            yield f"# type: struct\n# ndims: {len(first.shape)}\n {' '.join(map(str, first.shape))}"
            yield f"# length: {len(fields)}"
            for key in fields:
                yield from lines(key, {at._replace(kind="cell"): each.get(key, EMPTY) for at, each in node.items()})
        yield ""

    with path.open("w", encoding="ascii") as file:
        file.writelines(f"{line}\n" for item in tree.items() for line in lines(*item))

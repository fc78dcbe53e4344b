"""Writes the reference pages from the code. A test fails while they are out of date."""

import ast
import importlib.resources
import inspect
import json
import re
import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import fiberdpd
from fiberdpd.hdl.bus.register_map import REGISTERS
from fiberdpd.model.core.registers import VALUES_OFFSET
from fiberdpd.model.design.design_file import SECTIONS
from fiberdpd.model.design.settings import rules

PACKAGES = ("model", "luts", "hdl", "cosim", "studies", "cli")
NOTE = "Made from the code by `make reference`."


def pages() -> dict[str, str]:
    return {
        f"{name}.md": "\n\n".join([f"# {title}", NOTE, *parts]) + "\n"
        for name, title, parts in (
            ("python", "Python reference", python()),
            ("design-keys", "Design keys", design_keys()),
            ("registers", "Registers", register_table()),
            ("blocks", "Blocks of the datapath", blocks()),
        )
    }


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))


def python() -> Iterator[str]:
    yield "`Symbols` is an N × 2 complex array, and `Array` any NumPy array. `PathName` is a string or a `Path`."
    names = ", ".join(f"`{name}`" for name in fiberdpd.__all__ if name not in PACKAGES)
    yield from ("## `fiberdpd`", f"It has `__version__`, the packages below, and these names of theirs: {names}.")
    for package in PACKAGES:
        module = importlib.import_module(f"fiberdpd.{package}")
        yield from (f"## `{module.__name__}`", str(module.__doc__))
        for name in module.__all__:
            yield f"### `{name}`"
            value = getattr(module, name)
            if inspect.isclass(value):
                yield from described_class(value)
            elif callable(value):
                yield from (f"```python\n{signature(definition(value))}\n```", docstring(value))
            else:
                yield f"`{value!r}`"


def definition(value: Any) -> Any:
    return ast.parse(textwrap.dedent(inspect.getsource(value))).body[0]


def docstring(value: Any) -> str:
    text = ast.get_docstring(definition(value)) or sys.exit(f"{value.__qualname__} is public, and has no docstring")
    return with_lists(text)


def with_lists(text: str) -> str:
    """Turn a docstring's sections, such as Args and Returns, into Markdown."""

    def section(match: re.Match[str]) -> str:
        items = re.split(r"\n(?=\*?\w+: )", textwrap.dedent(match[2]).strip())
        lines = [re.sub(r"^(\*?\w+): ", r"`\1`: ", " ".join(item.split())) for item in items]
        return f"{match[1]}:\n\n" + "".join(f"- {line}\n" for line in lines)

    return re.sub(r"(?m)^(Args|Attributes|Returns|Yields|Raises):\n((?: {4}.*\n?)+)", section, text).rstrip()


def signature(function: Any) -> str:
    if any("property" in ast.unparse(decorator) for decorator in function.decorator_list):
        return f"{function.name}: {ast.unparse(function.returns)}"
    arguments = re.sub(r"^(self|cls)(, )?", "", ast.unparse(function.args))
    waits = "async " * isinstance(function, ast.AsyncFunctionDef)
    return f"{waits}{function.name}({arguments}) -> {ast.unparse(function.returns)}"


def described_class(kind: type) -> Iterator[str]:
    yield docstring(kind)
    if kind in SECTIONS.values():
        yield "Its fields are the [design keys](design-keys.md) of its section."
    members = {}
    for base in (base for base in kind.__mro__[::-1] if base.__module__.startswith("fiberdpd")):
        source_lines = inspect.getsource(base).splitlines()
        for node in definition(base).body:
            if isinstance(node, ast.AnnAssign) and kind not in SECTIONS.values():
                name = ast.unparse(node.target)
                comment = source_lines[node.lineno - 1].partition("  # ")[2]
                members[name] = f"- `{name}: {ast.unparse(node.annotation)}` {comment}".rstrip()
            elif isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef) and node.name != "elaborate":
                text = textwrap.indent(with_lists(ast.get_docstring(node) or ""), "  ").lstrip()
                members[node.name] = f"- `{signature(node)}` {text}".rstrip()
    if shown := [text for name, text in members.items() if name[0] != "_" or name in ("__init__", "__call__")]:
        yield "\n".join(shown)


def design_keys() -> Iterator[str]:
    yield "A dash is a value that is worked out, or is absent. [Designs](../designs.md) explains the file."
    for name, section in SECTIONS.items():
        defaults = vars(section())
        rows = (
            (f"`{key}`", "–" if defaults[key] is None else f"`{json.dumps(defaults[key])}`", rule.allowed, rule.meaning)
            for key, rule in rules(section).items()
        )
        yield from (f"## `[{name}]`", table(("Key", "Default", "Allowed", "Meaning"), rows))


def register_table() -> Iterator[str]:
    yield "Each has 32 bits, at a byte offset on the AXI4-Lite port. [The core](../core.md) explains them."
    rows = [
        (
            f"0x{each.offset:02X}",
            f"`{each.name}`",
            each.access,
            f"{each.meaning} ({each.only_in})" if each.only_in else each.meaning,
            ", ".join(f"`{name}` [{low + bits - 1}:{low}]" for name, low, bits in each.fields),
        )
        for each in REGISTERS.values()
    ]
    bank = (f"0x{VALUES_OFFSET:X}", "`VALUES`", "w", "the second bank, in the order of values.hex (loadable)", "")
    yield table(("Offset", "Name", "Access", "Meaning", "Fields"), [*rows, bank])


def blocks() -> Iterator[str]:
    yield (
        "Each is a file of `hdl/blocks/` with a function `latency`, in clocks, that a test checks. Its plain model "
        "and its test have the file's name. [The block graph](../block-graph.md) joins them."
    )
    for path in sorted(importlib.resources.files("fiberdpd.hdl.blocks").iterdir(), key=lambda path: path.name):
        text = ast.get_docstring(ast.parse(path.read_text("utf-8"))) if path.name.endswith(".py") else None
        if text and "Latency:" in text:
            yield from (f"## `{path.name}`", re.sub(r"(?m)^(Takes|Gives|Model|Latency):", r"- **\1:**", text))


if __name__ == "__main__":
    for name, text in pages().items():
        Path(__file__).with_name(name).write_text(text, encoding="utf-8")

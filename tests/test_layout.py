"""The tree is the design: each folder, and each part of one, names only what stands before it."""

import ast
import re
import tomllib

import pytest
from support import ROOT

LAYOUT = {
    "common": [],
    "model": ["design", "symbols", "fibre", "dsp", "transmitter", "front_end", "receiver", "stages", "files"],
    "luts": ["kernels", "schemes", "tuning"],
    "hdl": ["graph", "blocks", "stages", "bus", "board", "bundle", "synthesis"],
    "cosim": ["simulators", "benches", "regression"],
    "studies": ["pages", "link", "words", "lab", "reproduction"],
    "cli": [],
}
# A folder's own `__init__` gathers its parts, so it comes after them.
ORDER = [place for folder, parts in LAYOUT.items() for place in (*((folder, part) for part in parts), (folder,))]
SOURCES = [path.relative_to(ROOT) for folder in LAYOUT for path in sorted((ROOT / folder).rglob("*.py"))]


def rank(names):
    return ORDER.index(tuple(names[:2]) if tuple(names[:2]) in ORDER else (names[0],))


def named_modules(source):
    """By an import anywhere in the file, or in a string."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, "a relative import hides its place"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield from re.findall(rf"\bfiberdpd\.(?:{'|'.join(LAYOUT)})\b[\w.]*", node.value)
        elif isinstance(node, ast.Tuple | ast.List):
            words = [getattr(item, "value", None) for item in node.elts]
            if len(words) > 1 and all(isinstance(word, str) and word in LAYOUT for word in words):
                yield from (f"fiberdpd.{word}" for word in words)


def breaches(place, source):
    return [
        name
        for name in named_modules(source)
        if name.split(".")[0] == "optic" or (name.startswith("fiberdpd.") and rank(name.split(".")[1:]) > rank(place))
    ]


def test_every_file_names_only_what_stands_before_it():
    found = {str(path): breaches(path.parts, (ROOT / path).read_text(encoding="utf-8")) for path in SOURCES}
    assert len(found) > 100 and not {path: names for path, names in found.items() if names}


@pytest.mark.parametrize(
    "source",
    [
        "from fiberdpd.model.files import reader",
        "from fiberdpd.model import Link",
        "def f():\n    from fiberdpd import hdl",
        "import fiberdpd.luts.tuning.fit",
        "import_module('fiberdpd.cosim.benches.suite')",
        "PACKAGES = ('model', 'luts')",
        "import optic.utils",
    ],
)
def test_a_breach_is_seen_in_any_form(source):
    assert breaches(("model", "dsp"), source)


def test_every_part_is_in_the_layout_and_in_the_wheel():
    packaged = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]["packages"]
    assert {path.parent.parts for path in SOURCES} == set(ORDER) == {tuple(name.split(".")[1:]) for name in packaged}

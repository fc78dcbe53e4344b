"""A digest of the code that a result depends on, for the keys of the cache.

The digest covers one module and every module of ours that it imports, directly or through others. Comments, docstrings
and layout do not count, so editing them keeps the cached results. After any other edit, they are computed again.
"""

import ast
import functools
import hashlib
import importlib.resources
import json
import sys
from pathlib import Path
from typing import NamedTuple

from fiberdpd.common import cache

_MayHaveDocstring = ast.Module | ast.ClassDef | ast.FunctionDef | ast.AsyncFunctionDef


class _ModuleCode(NamedTuple):
    digest: str  # of the syntax tree, without docstrings
    imports: list[str]  # dotted names, each of a module or of something in one


def code_digest(module: str) -> str:
    """Return a digest of a module's code and of all our code that it imports.

    Args:
        module: A dotted name, such as `__name__`. Modules outside fiberdpd add nothing to the digest.
    """
    digests: dict[str, str] = {}
    waiting = [module]
    while waiting:
        name = waiting.pop()
        code = _find_module(name)
        if code and name not in digests:
            digests[name] = code.digest
            waiting += code.imports
    return cache.key_digest(digests)


def _find_module(name: str) -> _ModuleCode | None:
    parts = name.split(".")
    if parts[0] != "fiberdpd" or len(parts) == 1:
        return None
    return _modules_of(f"fiberdpd.{parts[1]}").get(name)


@functools.cache
def _modules_of(package: str) -> dict[str, _ModuleCode]:
    """Return the code of each module in one of our top-level packages, by dotted name."""
    root = Path(str(importlib.resources.files(package)))
    sources = {}
    for path in root.rglob("*.py"):
        parts = path.relative_to(root).with_suffix("").parts
        sources[".".join([package, *parts]).removesuffix(".__init__")] = path.read_bytes()

    def parse_all() -> bytes:
        return json.dumps({name: _parse(source) for name, source in sources.items()}).encode()

    # Parsing takes most of a second, which would be most of a command whose result is cached.
    stored = json.loads(cache.cached(cache.entry("code", sources, sys.version), parse_all))
    return {name: _ModuleCode(*code) for name, code in stored.items()}


def _parse(source: bytes) -> _ModuleCode:
    tree = ast.parse(source)
    imports = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            imports += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            imports += [f"{node.module}", *(f"{node.module}.{alias.name}" for alias in node.names)]
        elif isinstance(node, _MayHaveDocstring) and ast.get_docstring(node, clean=False) is not None:
            del node.body[0]
    return _ModuleCode(hashlib.sha256(ast.dump(tree).encode()).hexdigest(), imports)

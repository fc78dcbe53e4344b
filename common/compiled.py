"""Numba kernels, kept in our own cache, through Numba's public interface alone.

Numba's cache numbers its files without a lock, so two cold processes can leave one type's code under another's name.
It raises where no folder is writable or its index is damaged, and it does not see a helper change. So each kernel,
for each set of argument types, gets a scratch folder as Numba's cache, and ours keeps that folder's files by content.
"""

import contextlib
import functools
import inspect
import io
import sys
import tempfile
import threading
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import llvmlite.binding
import numba
import numpy as np

from fiberdpd.common import cache

_HELPERS = [Path(__file__).with_name(name) for name in ("simd.py", "own_width.py")]
_SETTING_THE_FOLDER = threading.Lock()


def kernel(**options: Any) -> Callable[[Callable[..., Any]], "Kernel"]:
    """`numba.njit` without the interpreter's lock, for Python to call.

    A kernel may call only `_HELPERS` and the `helper` functions of its own file.
    """
    return lambda function: Kernel(function, options | {"nogil": True})


def helper(**options: Any) -> Callable[[Callable[..., Any]], Any]:
    """For kernels to call. Its code is kept as part of theirs."""
    return numba.njit(**options)


class Kernel:
    def __init__(self, function: Callable[..., Any], options: dict[str, Any]) -> None:
        self._function = function
        self._options = options
        self._by_kinds: dict[tuple[Any, ...], Any] = {}
        self.compilations = 0  # in this process: the others were loaded
        functools.update_wrapper(self, function)

    def __call__(self, *arguments: Any) -> Any:
        kinds = tuple(map(_kind, arguments))
        if kinds not in self._by_kinds:
            self._by_kinds[kinds] = self._compiled(tuple(map(numba.typeof, arguments)))
        return self._by_kinds[kinds](*arguments)

    def _compiled(self, types: tuple[Any, ...]) -> Any:
        if numba.config.DISABLE_JIT:  # type: ignore[attr-defined]
            return self._function
        entry = self._entry(types)
        with contextlib.suppress(OSError, RuntimeError), cache.locked(entry):
            with tempfile.TemporaryDirectory(prefix="fiberdpd-") as scratch:
                return self._through(entry, Path(scratch), types)
        self.compilations += 1  # with no scratch folder, nothing is kept
        return numba.njit(types, **self._options)(self._function)

    def _through(self, entry: Path, scratch: Path, types: tuple[Any, ...]) -> Any:
        with _SETTING_THE_FOLDER:
            users_folder = numba.config.CACHE_DIR  # type: ignore[attr-defined]
            numba.config.CACHE_DIR = str(scratch)  # type: ignore[attr-defined]
            try:
                dispatcher = numba.njit(cache=True, **self._options)(self._function)
            finally:
                numba.config.CACHE_DIR = users_folder  # type: ignore[attr-defined]
        if not Path(dispatcher.stats.cache_path).is_relative_to(scratch):
            raise RuntimeError("Numba has chosen a folder that is not ours")
        folder = Path(dispatcher.stats.cache_path)
        stored = cache.read(entry)
        if stored:
            zipfile.ZipFile(io.BytesIO(stored)).extractall(folder)
        dispatcher.compile(types)
        dispatcher.disable_compile()
        if dispatcher.stats.cache_misses:
            self.compilations += 1
            cache.write(entry, _zipped(folder))
        return dispatcher

    def _entry(self, types: tuple[Any, ...]) -> Path:
        source = Path(inspect.getfile(self._function))
        versions = numba.__version__, llvmlite.__version__, np.__version__, sys.version
        processor = llvmlite.binding.get_host_cpu_name()
        names = self._function.__qualname__, [*map(str, types)]
        return cache.entry("compiled", _contents(source), names, versions, processor)


def _kind(argument: Any) -> Any:
    """All that decides Numba's type of it, in a tenth of the time that `numba.typeof` takes."""
    if isinstance(argument, np.ndarray):
        flags = argument.flags
        return argument.dtype, argument.ndim, flags.c_contiguous, flags.f_contiguous, flags.writeable, flags.aligned
    return tuple(map(_kind, argument)) if isinstance(argument, tuple) else type(argument)


@functools.cache
def _contents(source: Path) -> bytes:
    return b"".join(path.read_bytes() for path in (source, *_HELPERS))


def _zipped(folder: Path) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for path in folder.iterdir():
            archive.write(path, path.name)
    return data.getvalue()

"""The decorators that compile our Numba kernels, and keep their machine code in our cache.

Numba's cache is not safe to use directly. It numbers its files without a lock, so two processes that compile at once
can leave one signature's code under another's name. It raises if no folder is writable or its index is damaged, and it
does not notice when a function that a kernel calls has changed.

So each kernel, for each set of argument types, gets a scratch folder as Numba's cache. That folder's files are zipped
into one entry of `cache.py`, whose key holds the source code. Only Numba's public interface is used.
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

# Any kernel may call the functions in these files, so their source is part of every kernel's cache key.
_INTRINSIC_FILES = [Path(__file__).with_name(name) for name in ("simd.py", "wrapping_arithmetic.py")]
_NUMBA_CONFIG_LOCK = threading.Lock()


def kernel(**options: Any) -> Callable[[Callable[..., Any]], "Kernel"]:
    """Decorate a function that Python calls: like `numba.njit(nogil=True, **options)`, but kept in our cache.

    A kernel may call only the functions in `_INTRINSIC_FILES`, and the `helper` functions of its own file. The cache
    would miss a change to any other.
    """
    return lambda function: Kernel(function, options | {"nogil": True})


def helper(**options: Any) -> Callable[[Callable[..., Any]], Any]:
    """Decorate a function that only kernels call. Its machine code is cached as part of each such kernel."""
    return numba.njit(**options)


class Kernel:
    """A function that is compiled, or loaded from the cache, on its first call with each set of argument types."""

    def __init__(self, function: Callable[..., Any], options: dict[str, Any]) -> None:
        self._function = function
        self._options = options
        self._dispatchers: dict[tuple[Any, ...], Any] = {}  # by the `_type_key` of each argument
        self.compilations = 0  # how often this process had to compile, because the cache did not serve
        functools.update_wrapper(self, function)

    def __call__(self, *arguments: Any) -> Any:
        type_keys = tuple(map(_type_key, arguments))
        if type_keys not in self._dispatchers:
            self._dispatchers[type_keys] = self._make_dispatcher(tuple(map(numba.typeof, arguments)))
        return self._dispatchers[type_keys](*arguments)

    def _make_dispatcher(self, types: tuple[Any, ...]) -> Any:
        """Return the compiled function for these Numba types, through the cache if that is possible."""
        if numba.config.DISABLE_JIT:  # type: ignore[attr-defined]
            return self._function
        entry = self._cache_entry(types)
        with contextlib.suppress(OSError, RuntimeError), cache.locked(entry):
            with tempfile.TemporaryDirectory(prefix="fiberdpd-") as scratch:
                return self._load_or_compile(entry, Path(scratch), types)
        # No scratch folder could be used, so the code is compiled and not kept.
        self.compilations += 1
        return numba.njit(types, **self._options)(self._function)

    def _load_or_compile(self, entry: Path, scratch: Path, types: tuple[Any, ...]) -> Any:
        """Unzip the entry into a scratch folder for Numba to load. If Numba compiles instead, store what it wrote."""
        dispatcher = self._dispatcher_caching_in(scratch)
        numba_folder = Path(dispatcher.stats.cache_path)
        if not numba_folder.is_relative_to(scratch):
            raise RuntimeError("Numba has chosen a folder that is not ours")
        archive = cache.read(entry)
        if archive:
            zipfile.ZipFile(io.BytesIO(archive)).extractall(numba_folder)
        dispatcher.compile(types)
        dispatcher.disable_compile()
        if dispatcher.stats.cache_misses:
            self.compilations += 1
            cache.write(entry, _zip_folder(numba_folder))
        return dispatcher

    def _dispatcher_caching_in(self, folder: Path) -> Any:
        """Make a dispatcher whose cache is in this folder. Numba takes that from a global setting, as it makes one."""
        with _NUMBA_CONFIG_LOCK:
            previous_folder = numba.config.CACHE_DIR  # type: ignore[attr-defined]
            numba.config.CACHE_DIR = str(folder)  # type: ignore[attr-defined]
            try:
                return numba.njit(cache=True, **self._options)(self._function)
            finally:
                numba.config.CACHE_DIR = previous_folder  # type: ignore[attr-defined]

    def _cache_entry(self, types: tuple[Any, ...]) -> Path:
        source_file = Path(inspect.getfile(self._function))
        versions = numba.__version__, llvmlite.__version__, np.__version__, sys.version
        processor = llvmlite.binding.get_host_cpu_name()
        signature = self._function.__qualname__, [str(numba_type) for numba_type in types]
        return cache.entry("compiled", _source_with_intrinsics(source_file), signature, versions, processor)


def _type_key(argument: Any) -> Any:
    """Return all that decides an argument's Numba type, in a tenth of the time that `numba.typeof` takes."""
    if isinstance(argument, np.ndarray):
        flags = argument.flags
        return argument.dtype, argument.ndim, flags.c_contiguous, flags.f_contiguous, flags.writeable, flags.aligned
    if isinstance(argument, tuple):
        return tuple(map(_type_key, argument))
    return type(argument)


@functools.cache
def _source_with_intrinsics(source_file: Path) -> bytes:
    return b"".join(path.read_bytes() for path in (source_file, *_INTRINSIC_FILES))


def _zip_folder(folder: Path) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for path in folder.iterdir():
            archive.write(path, path.name)
    return data.getvalue()

"""Independent points of a sweep, on this machine's cores or on a Dask cluster, with the same numbers."""

import concurrent.futures
import importlib.util
import json
import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Self

from threadpoolctl import threadpool_limits

from fiberdpd.common import cache
from fiberdpd.common.errors import InputError
from fiberdpd.common.progress import progress
from fiberdpd.common.threads import thread_map


class Workers:
    """Without a scheduler the points run on threads, and nothing listens on any port."""

    def __init__(self, scheduler: str | None = None) -> None:
        self._client: Any = _connect(scheduler) if scheduler else None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._client:
            self._client.close()

    def map(
        self, function: Callable[[Any], Any], items: Iterable[Any], label: str, *, resume: bool = True
    ) -> list[Any]:
        """`function` of each item. With `resume`, each result, which must be JSON, is cached as it ends."""
        items = list(items)
        name = cache.source_digest(function.__module__), function.__module__, function.__qualname__
        entries = [cache.entry("point", name, item) for item in items] if resume else []
        results = {index: json.loads(data) for index, entry in enumerate(entries) if (data := cache.read(entry))}

        def finish(index: int, result: Any) -> None:
            if resume:
                cache.write(entries[index], data := json.dumps(result).encode())
                result = json.loads(data)
            results[index] = result

        missing = [index for index in range(len(items)) if index not in results]
        if self._client:
            for index, result in self._remote(function, items, missing, label):
                finish(index, result)
        elif len(missing) == 1:  # alone, a point may use every core itself
            finish(missing[0], _one_blas_thread(function, items[missing[0]]))
        else:
            with threadpool_limits(1):
                thread_map(lambda index: finish(index, function(items[index])), missing, label)
        return [results[index] for index in range(len(items))]

    def _remote(
        self, function: Callable[[Any], Any], items: Sequence[Any], missing: list[int], label: str
    ) -> Iterator[tuple[int, Any]]:
        import distributed

        source = cache.source_digest(function.__module__)
        # The scheduler runs a lost worker's points again elsewhere.
        futures = {
            self._client.submit(_checked, source, function, items[index], pure=False): index for index in missing
        }
        with progress(label, len(futures)) as bar:
            for future in distributed.as_completed(futures, loop=self._client.loop):
                try:
                    yield futures[future], future.result()
                except (distributed.KilledWorker, concurrent.futures.CancelledError, ImportError) as error:
                    raise InputError(
                        f"the cluster could not finish a point ({type(error).__name__}): check that its workers have "
                        "this fiberdpd and enough memory, and run the command again."
                    ) from None
                bar.update()


def _one_blas_thread(function: Callable[[Any], Any], item: Any) -> Any:
    with threadpool_limits(1):
        return function(item)


def _checked(source: str, function: Callable[[Any], Any], item: Any) -> Any:
    if source != cache.source_digest(function.__module__):
        raise InputError("a worker has another version of fiberdpd: install the same one on every worker.")
    return _one_blas_thread(function, item)


def _connect(address: str) -> Any:
    if not importlib.util.find_spec("distributed"):
        raise InputError('--scheduler needs the cluster extra: in fiberdpd\'s checkout, pip install ".[cluster]".')
    import distributed

    logging.getLogger("distributed").setLevel(logging.ERROR)
    try:
        return distributed.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError, RuntimeError, AssertionError):
        raise InputError(
            f"no Dask scheduler answers at {address}: start one with `dask scheduler`, and give its tcp://HOST:PORT."
        ) from None

"""Independent points of a sweep, on this machine's cores or on a Dask cluster, with the same numbers."""

import json
from collections.abc import Callable, Iterable
from typing import Any, Self

from threadpoolctl import threadpool_limits

from fiberdpd.common import cache
from fiberdpd.common.cluster import Cluster
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.threads import on_one_blas_thread, thread_map


class Workers:
    """Without a scheduler the points run on threads, and nothing listens on any port."""

    def __init__(self, scheduler: str | None = None) -> None:
        self._cluster = Cluster(scheduler) if scheduler else None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._cluster:
            self._cluster.close()

    def map(
        self, function: Callable[[Any], Any], items: Iterable[Any], label: str, *, resume: bool = True
    ) -> list[Any]:
        """`function` of each item. With `resume`, each result, which must be JSON, is cached as it ends."""
        items = list(items)
        name = code_digest(function.__module__), function.__module__, function.__qualname__
        entries = [cache.entry("point", name, item) for item in items] if resume else []
        results = {index: json.loads(data) for index, entry in enumerate(entries) if (data := cache.read(entry))}

        def finish(index: int, result: Any) -> None:
            if resume:
                cache.write(entries[index], data := json.dumps(result).encode())
                result = json.loads(data)
            results[index] = result

        missing = [index for index in range(len(items)) if index not in results]
        if self._cluster:
            for index, result in self._cluster.run(function, {index: items[index] for index in missing}, label):
                finish(index, result)
        elif len(missing) == 1:  # alone, a point may use every core itself
            finish(missing[0], on_one_blas_thread(function, items[missing[0]]))
        else:
            with threadpool_limits(1):
                thread_map(lambda index: finish(index, function(items[index])), missing, label)
        return [results[index] for index in range(len(items))]

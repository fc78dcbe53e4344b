"""Compute the independent points of a sweep, on this machine's threads or on a Dask cluster.

Both give the same numbers. Each point is cached as soon as it is ready, so an interrupted study resumes.
"""

import json
from collections.abc import Callable, Iterable
from typing import Any, Self

from threadpoolctl import threadpool_limits

from fiberdpd.common import cache
from fiberdpd.common.cluster import Cluster
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.threads import on_one_blas_thread, thread_map


class Workers:
    """The threads or the cluster that compute a sweep's points, for use in a `with` block.

    `scheduler` is the address of a Dask scheduler. Without one, the points run on threads, and no port is opened.
    """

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
        """Call a function on every item, and return the results in order. `label` names the progress bar.

        With `resume`, results are taken from the cache and stored there. Each item must then be able to serve as a
        cache key, and each result must convert to JSON.
        """
        items = list(items)
        function_key = code_digest(function.__module__), function.__module__, function.__qualname__
        entries = [cache.entry("point", function_key, item) for item in items] if resume else []
        results = {}
        for index, entry in enumerate(entries):
            stored = cache.read(entry)
            if stored:
                results[index] = json.loads(stored)

        def keep_result(index: int, result: Any) -> None:
            if resume:
                data = json.dumps(result).encode()
                cache.write(entries[index], data)
                result = json.loads(data)  # so that a fresh result has the same types as a cached one
            results[index] = result

        missing = {index: item for index, item in enumerate(items) if index not in results}
        if self._cluster:
            for index, result in self._cluster.run(function, missing, label):
                keep_result(index, result)
        elif len(missing) == 1:  # outside `thread_map`, a single point can use every core itself
            index, item = missing.popitem()
            keep_result(index, on_one_blas_thread(function, item))
        else:
            with threadpool_limits(1):
                thread_map(lambda index: keep_result(index, function(items[index])), missing.keys(), label)
        return [results[index] for index in range(len(items))]

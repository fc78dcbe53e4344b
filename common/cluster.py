"""A Dask cluster, checked before it is given work, and watched while it works."""

import asyncio
import concurrent.futures
import contextlib
import importlib.util
import logging
import pickle
import time
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from fiberdpd.common import cache
from fiberdpd.common.errors import InputError
from fiberdpd.common.progress import progress
from fiberdpd.common.threads import on_one_blas_thread

PATIENCE_S = 15.0  # for a scheduler to answer, or a worker to join
_SAME = "install this version of fiberdpd there, and start it again."


class Cluster:
    def __init__(self, address: str) -> None:
        if not importlib.util.find_spec("distributed"):
            raise InputError('--scheduler needs the cluster extra: in fiberdpd\'s checkout, pip install ".[cluster]".')
        import distributed

        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        self._address = address
        try:
            self._client: Any = distributed.Client(address, timeout=PATIENCE_S, set_as_default=False)
        except (OSError, ValueError, RuntimeError, AssertionError):
            raise InputError(
                f"no Dask scheduler answers at {address}: start one with `dask scheduler`, and give its tcp://HOST:PORT."
            ) from None

    def close(self) -> None:
        with contextlib.suppress(OSError):
            self._client.close(timeout=2)

    def run(self, function: Callable[[Any], Any], items: Mapping[int, Any], label: str) -> Iterator[tuple[int, Any]]:
        """Each item's key and result as it ends. The scheduler runs a lost worker's items again elsewhere."""
        import distributed

        # A local function travels whole, and bytes are not opened on the way: the scheduler needs no fiberdpd.
        def call(packed: bytes) -> Any:
            import pickle

            work, *arguments = pickle.loads(packed)
            return work(*arguments)

        source = cache.source_digest(function.__module__)
        try:
            self._check_workers(call, function.__module__, source)
            packed = {key: pickle.dumps((_checked, source, function, item)) for key, item in items.items()}
            futures = {self._client.submit(call, data, pure=False): key for key, data in packed.items()}
            with progress(label, len(futures)) as bar:
                while futures:
                    time.sleep(0.05)
                    done = [future for future in futures if future.done()]
                    if not done:
                        self._await_a_worker()
                    for future in done:
                        yield futures.pop(future), future.result()
                        bar.update()
        except distributed.KilledWorker:
            raise InputError("a point killed every worker that ran it: give the workers more memory.") from None
        except ImportError as error:
            raise InputError(f"a worker that joined late cannot import {error.name}: {_SAME}") from None
        except (OSError, concurrent.futures.CancelledError, asyncio.CancelledError, RuntimeError):
            self._workers()
            raise

    def _workers(self) -> dict[str, int]:
        with contextlib.suppress(OSError, AttributeError, RuntimeError):
            if self._client.status == "running":
                return dict(self._client.nthreads())
        raise InputError(
            f"the scheduler at {self._address} was lost: start it again, and repeat the command. "
            "Finished points are kept."
        )

    def _await_a_worker(self) -> None:
        end_s = time.monotonic() + PATIENCE_S
        while not self._workers():
            if time.monotonic() > end_s:
                raise InputError(
                    f"the scheduler at {self._address} has had no workers for {PATIENCE_S:g} s: start some with "
                    f"`dask worker {self._address}`."
                )
            time.sleep(0.2)

    def _check_workers(self, call: Callable[[bytes], Any], module: str, source: str) -> None:
        self._await_a_worker()
        found = self._client.run(call, pickle.dumps((cache.source_digest, module)), on_error="return")
        for worker, theirs in found.items():
            if theirs != source and not isinstance(theirs, OSError):  # one that is leaving does no harm
                cause = "has another version of fiberdpd" if isinstance(theirs, str) else "cannot import fiberdpd"
                raise InputError(f"the worker at {worker} {cause}: {_SAME}")


def _checked(source: str, function: Callable[[Any], Any], item: Any) -> Any:
    if source != cache.source_digest(function.__module__):
        raise InputError(f"a worker that joined late has another version of fiberdpd: {_SAME}")
    return on_one_blas_thread(function, item)

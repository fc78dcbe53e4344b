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

from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option, with_this_spelling
from fiberdpd.common.progress import progress
from fiberdpd.common.threads import on_one_blas_thread

PATIENCE_S = 15.0  # for a scheduler to answer, or a worker to join
_SAME = "install this version of fiberdpd there, and start it again."


class _Call:
    """A call that is made when it is unpickled.

    It travels as bytes that only the worker opens, so the scheduler needs no fiberdpd. The bytes name the function and
    hold none of its bytecode, which could crash a worker that joins late with another version of Python.
    """

    def __init__(self, function: Callable[..., Any], *arguments: Any) -> None:
        self._function = function
        self._arguments = arguments

    def __reduce__(self) -> tuple[Callable[..., Any], tuple[Any, ...]]:
        return self._function, self._arguments


class Cluster:
    def __init__(self, address: str) -> None:
        if not importlib.util.find_spec("distributed"):
            raise InputError(
                f"""{option("scheduler")} needs the cluster extra: in fiberdpd's checkout, pip install ".[cluster]"."""
            )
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

        source = code_digest(function.__module__)
        try:
            self._check_workers(function.__module__, source)
            checked = with_this_spelling(_checked)
            packed = {key: pickle.dumps(_Call(checked, source, function, item)) for key, item in items.items()}
            futures = {self._client.submit(pickle.loads, data, pure=False): key for key, data in packed.items()}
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
            f"the scheduler at {self._address} was lost: start it again, and repeat the study. "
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

    def _check_python_versions(self) -> None:
        """Refuse a cluster with another minor version of Python, which Dask does not support."""
        versions = self._client.get_versions()
        ours = _minor_version(versions["client"])
        members = {f"the scheduler at {self._address}": versions["scheduler"]}
        members |= {f"the worker at {address}": found for address, found in versions["workers"].items()}
        for member, found in members.items():
            if (theirs := _minor_version(found)) != ours:
                raise InputError(
                    f"{member} runs Python {theirs}, and this program runs Python {ours}: start it again with "
                    f"Python {ours}."
                )

    def _check_workers(self, module: str, source: str) -> None:
        self._await_a_worker()
        self._check_python_versions()
        found = self._client.run(pickle.loads, pickle.dumps(_Call(code_digest, module)), on_error="return")
        for worker, theirs in found.items():
            if theirs != source and not isinstance(theirs, OSError):  # one that is leaving does no harm
                cause = "has another version of fiberdpd" if isinstance(theirs, str) else "cannot import fiberdpd"
                raise InputError(f"the worker at {worker} {cause}: {_SAME}")


def _minor_version(versions: Mapping[str, Any]) -> str:
    """Return Python's version, such as 3.11, from Dask's report on one process."""
    return ".".join(versions["host"]["python"].split(".")[:2])


def _checked(source: str, function: Callable[[Any], Any], item: Any) -> Any:
    if source != code_digest(function.__module__):
        raise InputError(f"a worker that joined late has another version of fiberdpd: {_SAME}")
    return on_one_blas_thread(function, item)

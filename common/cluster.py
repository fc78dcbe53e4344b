"""Run the points of a sweep on a Dask cluster, for `workers.py`.

The cluster is checked before it gets any work: every worker must have the same Python and the same code as this
program. It is also watched while it works, so that a lost scheduler or a lack of workers gives a message, not a hang.
"""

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
from fiberdpd.common.options import option, with_current_option_names
from fiberdpd.common.progress import progress
from fiberdpd.common.threads import on_one_blas_thread

# How long to wait for the scheduler to answer, or for a worker to join. A longer wait delays the message about a wrong
# address, and a shorter one gives up on a cluster that is still starting.
PATIENCE_S = 15.0

_CLOSE_TIMEOUT_S = 2
_RESULT_POLL_S = 0.05
_WORKER_POLL_S = 0.2
_REINSTALL_CURE = "install this version of fiberdpd there, and start it again."


class _CallOnUnpickling:
    """A function call that is made when this object is unpickled.

    The call travels as bytes that only the worker unpickles, so the scheduler needs no fiberdpd. The bytes name the
    function and hold none of its bytecode, which could crash a worker that joins late with another version of Python.
    """

    def __init__(self, function: Callable[..., Any], *arguments: Any) -> None:
        self._function = function
        self._arguments = arguments

    def __reduce__(self) -> tuple[Callable[..., Any], tuple[Any, ...]]:
        return self._function, self._arguments


def _pickle_call(function: Callable[..., Any], *arguments: Any) -> bytes:
    """Return bytes for which `pickle.loads` calls the function, and returns its result."""
    return pickle.dumps(_CallOnUnpickling(function, *arguments))


class Cluster:
    """A connection to the Dask scheduler at an address such as tcp://HOST:PORT."""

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
            self._client.close(timeout=_CLOSE_TIMEOUT_S)

    def run(self, function: Callable[[Any], Any], items: Mapping[int, Any], label: str) -> Iterator[tuple[int, Any]]:
        """Call a function on each item, and yield the item's key and its result as soon as it is ready.

        `label` names the progress bar. If a worker is lost, the scheduler runs its items again elsewhere.
        """
        import distributed

        digest = code_digest(function.__module__)
        try:
            self._check_workers(function.__module__, digest)
            run_item = with_current_option_names(_run_on_worker)
            calls = {key: _pickle_call(run_item, digest, function, item) for key, item in items.items()}
            pending = {self._client.submit(pickle.loads, call, pure=False): key for key, call in calls.items()}
            with progress(label, len(pending)) as bar:
                while pending:
                    time.sleep(_RESULT_POLL_S)
                    finished = [future for future in pending if future.done()]
                    if not finished:
                        self._wait_for_a_worker()
                    for future in finished:
                        key = pending.pop(future)
                        yield key, future.result()
                        bar.update()
        except distributed.KilledWorker:
            raise InputError("a point killed every worker that ran it: give the workers more memory.") from None
        except ImportError as error:
            raise InputError(f"a worker that joined late cannot import {error.name}: {_REINSTALL_CURE}") from None
        except (OSError, concurrent.futures.CancelledError, asyncio.CancelledError, RuntimeError):
            self._count_workers()  # raises a clearer error if the cause is a lost scheduler
            raise

    def _count_workers(self) -> int:
        """Ask the scheduler how many workers it has. Raise `InputError` if it no longer answers."""
        with contextlib.suppress(OSError, AttributeError, RuntimeError):
            if self._client.status == "running":
                threads_by_worker = dict(self._client.nthreads())
                return len(threads_by_worker)
        raise InputError(
            f"the scheduler at {self._address} was lost: start it again, and repeat the study. "
            "Finished points are kept."
        )

    def _wait_for_a_worker(self) -> None:
        deadline_s = time.monotonic() + PATIENCE_S
        while self._count_workers() == 0:
            if time.monotonic() > deadline_s:
                raise InputError(
                    f"the scheduler at {self._address} has had no workers for {PATIENCE_S:g} s: start some with "
                    f"`dask worker {self._address}`."
                )
            time.sleep(_WORKER_POLL_S)

    def _check_workers(self, module: str, digest: str) -> None:
        """Refuse a cluster that has no workers, another Python, or code for `module` with another digest."""
        self._wait_for_a_worker()
        self._check_python_versions()
        # Each worker replies with its digest, or with the exception that it met.
        replies = self._client.run(pickle.loads, _pickle_call(code_digest, module), on_error="return")
        for worker, reply in replies.items():
            is_leaving = isinstance(reply, OSError)  # such a worker does no harm
            if reply != digest and not is_leaving:
                cause = "has another version of fiberdpd" if isinstance(reply, str) else "cannot import fiberdpd"
                raise InputError(f"the worker at {worker} {cause}: {_REINSTALL_CURE}")

    def _check_python_versions(self) -> None:
        """Refuse a cluster with another minor version of Python, which Dask does not support."""
        reports = self._client.get_versions()
        local_version = _python_version(reports["client"])
        remote_reports = {f"the scheduler at {self._address}": reports["scheduler"]}
        remote_reports |= {f"the worker at {address}": report for address, report in reports["workers"].items()}
        for process, report in remote_reports.items():
            remote_version = _python_version(report)
            if remote_version != local_version:
                raise InputError(
                    f"{process} runs Python {remote_version}, and this program runs Python {local_version}: start it "
                    f"again with Python {local_version}."
                )


def _python_version(report: Mapping[str, Any]) -> str:
    """Return Python's version, such as 3.11, from Dask's report on one process."""
    return ".".join(report["host"]["python"].split(".")[:2])


def _run_on_worker(digest: str, function: Callable[[Any], Any], item: Any) -> Any:
    """Call the function on one item. The code's digest is checked again, since this worker may have joined late."""
    if digest != code_digest(function.__module__):
        raise InputError(f"a worker that joined late has another version of fiberdpd: {_REINSTALL_CURE}")
    return on_one_blas_thread(function, item)

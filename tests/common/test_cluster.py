"""Each on a cluster of this process, on the loopback address."""

import subprocess
import sys
import threading
import time
from types import SimpleNamespace

import distributed
import pytest

from fiberdpd.common.errors import InputError
from fiberdpd.common.workers import Workers
from fiberdpd.model.design.physics import watts


@pytest.fixture
def local(monkeypatch):
    monkeypatch.setattr("fiberdpd.common.cluster.PATIENCE_S", 3.0)
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None, "protocol": "tcp"}
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(
        n_workers=0, scheduler_kwargs=scheduler, worker_dashboard_address="127.0.0.1:0", **options
    ) as cluster:
        yield cluster


def sweep(cluster, function=abs, items=(-1, 2)):
    with Workers(cluster.scheduler_address) as workers:
        return workers.map(function, items, "", resume=False)


def with_worker(cluster):
    cluster.scale(1)
    cluster.wait_for_workers(1)
    return cluster


@pytest.mark.slow
def test_a_cluster_with_no_workers_is_named(local):
    with pytest.raises(InputError, match=r"no workers.*dask worker tcp://127"):
        sweep(local)


def test_a_worker_without_fiberdpd_is_named(local):
    with distributed.Client(with_worker(local), set_as_default=False) as client:
        client.run(lambda: __import__("sys").modules.update({"fiberdpd.common.cache": None}))
    with pytest.raises(InputError, match=r"worker at tcp://127.*cannot import fiberdpd"):
        sweep(local)


def test_a_worker_with_another_python_is_refused_with_both_versions(local):
    def report_python_3_7():
        import distributed.node

        versions = distributed.node.get_versions()
        versions["host"]["python"] = versions["packages"]["python"] = "3.7.9.final.0"
        distributed.node.get_versions = lambda packages: versions

    with distributed.Client(with_worker(local), set_as_default=False) as client:
        client.run(report_python_3_7)
    ours = rf"{sys.version_info.major}\.{sys.version_info.minor}"
    with pytest.raises(InputError, match=rf"worker at tcp://127.* runs Python 3\.7, .* runs Python {ours}"):
        sweep(local)


@pytest.mark.slow
def test_the_scheduler_needs_no_fiberdpd_and_its_loss_is_named(monkeypatch, tmp_path):
    monkeypatch.setattr("fiberdpd.common.cluster.PATIENCE_S", 20.0)
    start = "import sys; {}from distributed.cli.dask_{} import main; main()"
    where = [
        "--host=127.0.0.1",
        "--no-dashboard",
        "--dashboard-address=127.0.0.1:0",
        f"--scheduler-file={tmp_path}/s.json",
    ]
    commands = [
        [sys.executable, "-c", start.format("sys.modules['fiberdpd'] = None; ", "scheduler"), *where, "--port=0"],
        [sys.executable, "-c", start.format("", "worker"), *where, "--no-nanny", "--nthreads=1", "--death-timeout=30"],
    ]
    scheduler, worker = (subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL) for command in commands)
    try:
        with distributed.Client(scheduler_file=tmp_path / "s.json", set_as_default=False, timeout=30) as client:
            cluster = SimpleNamespace(scheduler_address=client.scheduler.address)
        assert sweep(cluster, watts, [0, 10]) == [1e-3, 1e-2]
        threading.Timer(2, scheduler.kill).start()
        with pytest.raises(InputError, match=r"scheduler at tcp://127.* was lost"):
            sweep(cluster, time.sleep, [20, 20])
    finally:
        for process in (scheduler, worker):
            process.kill()
            process.wait()

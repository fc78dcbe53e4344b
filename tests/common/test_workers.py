import socket
import threading

import pytest
from support import small_design

from fiberdpd.common import cache
from fiberdpd.common.workers import Workers
from fiberdpd.cosim.regression.cosimulation import cosimulate
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.studies.link.evaluation import evaluate


def test_an_interrupted_sweep_keeps_its_finished_points(tmp_path, monkeypatch):
    monkeypatch.setenv("FIBERDPD_CACHE_DIR", str(tmp_path))  # the shared one has the points of an earlier run
    done, broken = [], {4}

    def point(item):
        if item in broken:
            raise KeyboardInterrupt
        done.append(item)
        return Alphabet(item % 3 + 1).peak

    with pytest.raises(KeyboardInterrupt):
        Workers().map(point, range(6), "")
    assert {0, 1, 2, 3} <= set(done)
    broken.clear()
    assert Workers().map(point, range(6), "") == [1, 3, 7, 1, 3, 7] and sorted(done) == list(range(6))


def test_nothing_listens_without_a_scheduler(monkeypatch):
    bound = []
    monkeypatch.setattr(socket.socket, "bind", lambda self, address: bound.append(address))
    assert (
        evaluate(small_design(), symbols=256, seed=77, powers_dbm=[0], reach=False, impairments=()).tables["power"]
        and not bound
    )


@pytest.mark.slow
def test_a_cluster_that_loses_a_worker_gives_the_local_numbers(small_core, tmp_path, monkeypatch):
    import distributed

    def study(**options):
        return evaluate(
            small_design(), symbols=2**12, powers_dbm=range(-4, 6), reach=False, impairments=(), **options
        ).tables

    local, seeds = study(), cosimulate(small_core, seeds=[1, 2], tests=["channel"], symbols=512).summary
    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
        "worker_dashboard_address": "127.0.0.1:0",
    }
    with distributed.LocalCluster(
        **options, scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    ) as cluster:
        address, lost, over = cluster.scheduler_address, [], threading.Event()
        remote_seeds = cosimulate(small_core, seeds=[1, 2], tests=["channel"], symbols=512, scheduler=address).summary
        # A cache with all but the finished points, so that none is taken from the local run.
        for path, _ in cache.entries():
            if not path.name.startswith("point-") and not path.suffix:
                (tmp_path / path.name).symlink_to(path)
        monkeypatch.setenv("FIBERDPD_CACHE_DIR", str(tmp_path))

        def kill_a_busy_worker():
            nanny = cluster.workers[0]
            while not lost and not over.wait(0.01):
                if len(cluster.scheduler.tasks) > 20 and cluster.scheduler.workers[nanny.worker_address].processing:
                    lost.append(nanny.process.process._process.kill())

        (killer := threading.Thread(target=kill_a_busy_worker)).start()
        try:
            remote = study(scheduler=address)
        finally:
            over.set()
            killer.join()
    assert lost and remote == local
    assert (remote_seeds["gain_db"], remote_seeds["passed"]) == (seeds["gain_db"], True)

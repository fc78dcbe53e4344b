import csv
import json
import re
import socket
import threading

import numpy as np
import pytest
from support import SET_SMALL, small_design

from fiberdpd.cosim import cosimulate
from fiberdpd.luts import gaussian_tables
from fiberdpd.model import Alphabet, load_design
from fiberdpd.model.metrics import error_db
from fiberdpd.model.paper_reference import triplet_field
from fiberdpd.model.workers import Workers
from fiberdpd.studies import Study, evaluate, paper, write_study
from fiberdpd.studies.paper_points import general_fields
from fiberdpd.studies.schemes import Point, Scheme, measure, with_spans

NOISY = ("link.spans=4", "link.span_km=130", "predistorter.runs=12")


def by(rows, key, value):
    return {row[key]: row[value] for row in rows}


def test_evaluate_ranks_the_schemes_and_writes_a_self_contained_page(cli, tmp_path):
    ran = cli(
        "evaluate",
        "balanced",
        *(f"--set={change}" for change in NOISY),
        "--symbols",
        4096,
        "-o",
        tmp_path / "out",
        "--json",
    )
    gain, reach = by(ran.json["best"], "scheme", "gain_db"), by(ran.json["reach"], "scheme", "reach_km")
    assert (
        0
        == gain["no predistortion"]
        < gain["first order"]
        < gain["second order, float"]
        < gain["back-propagation, 2 steps"]
    )
    assert gain["second order, fixed"] == pytest.approx(gain["second order, float"], abs=0.1)
    assert reach["no predistortion"] < reach["second order, fixed"] < reach["back-propagation, 2 steps"]
    longest = int(reach["no predistortion"] // 130)
    bers = [
        measure(Point(Scheme(with_spans(small_design(*NOISY), n), "no predistortion"), None, 4096, 0))["ber"]
        for n in (longest - 1, longest + 2)
    ]
    assert bers[0] < 2e-2 < bers[1]

    survives, snr = (by(ran.json["real_system"], "impairment", key) for key in ("gain_db", "snr_db"))
    assert survives["none"] == pytest.approx(gain["second order, fixed"])
    assert 0 < survives["2 WDM neighbours"] < survives["none"] and survives["transceiver SNR 20 dB"] < survives["none"]
    assert 10 ** (-snr["transceiver SNR 20 dB"] / 10) - 10 ** (-snr["none"] / 10) == pytest.approx(0.01, rel=0.15)
    assert (
        snr["none"] - 0.6
        < snr["equaliser and carrier recovery, 100 kHz lasers"]
        < snr["equaliser and carrier recovery, ideal lasers"]
    )
    assert snr["5-bit DAC"] < snr["8-bit DAC"] == pytest.approx(snr["none"], abs=0.05)

    page = (tmp_path / "out/index.html").read_text()
    assert page.count("<svg") == 6 and not re.search(r'(src|href)="(?!data:|#)', page)
    assert json.loads((tmp_path / "out/results.json").read_text())["power"] == ran.json["power"]
    assert len(list(csv.DictReader((tmp_path / "out/power.csv").read_text().splitlines()))) == len(ran.json["power"])


def test_wordlength_finds_widths_that_build_within_the_loss(cli, tmp_path):
    ran = cli(
        "wordlength",
        "balanced",
        *SET_SMALL,
        "--max-loss-db",
        0.15,
        "--budgets",
        "4,8",
        "-o",
        tmp_path / "out",
        "--json",
    )
    for word in ("operator", "output"):
        rows = [row for row in ran.json["sweep"] if (row["word"], row["rounding"]) == (word, "half_up")]
        assert rows[0]["loss_db"] > rows[-1]["loss_db"] + 0.1 and rows[0]["luts"] < rows[-1]["luts"]
    (cheapest,), (automatic,) = ran.json["cheapest"], ran.json["design"]
    assert (
        cheapest["loss_db"] <= 0.15
        and cheapest["luts"] + 140 * cheapest["dsps"] <= automatic["luts"] + 140 * automatic["dsps"]
    )
    manifest = cli("build", tmp_path / "out/design.toml", "-o", tmp_path / "core", "--json").json
    assert manifest["output_bits"] == cheapest["output_bits"] and manifest["fixed_point_loss_db"] < 0.17


def test_paper_puts_every_claim_beside_a_figure(tmp_path):
    changes = ["link.spans=3", "link.span_km=130", "predistorter.window=16", "predistorter.runs=12"]
    study = paper(symbols=2048, spans=[2, 9], presets=["balanced"], overrides=changes)
    gain = by(study.tables["best"], "scheme", "gain_db")
    assert (
        0
        < gain["paper, first order"]
        < gain["paper, second order"]
        == pytest.approx(gain["Term 1, term by term"], abs=0.05)
    )
    first = study.tables["claims"][0]
    assert (first["paper"], first["reproduces"]) == ("160,606", False) and 0 < first["ours"] < 2 * 17**3
    assert write_study(study, tmp_path / "out").read_text().count("<svg") == len(study.plots)


def test_the_general_sum_is_the_table_where_only_its_terms_exist():
    design, a = load_design("paper", ["link.spans=1"]), np.zeros((64, 2), complex)
    a[30, 0] = 1
    tables, (first, second) = gaussian_tables(design.link, design.signal, 4), general_fields(a, design)
    assert error_db(first[30], triplet_field(a, tables.first_km)[30]) < -45
    assert second[30, 0] == pytest.approx(2 * tables.term1_km2[2, 2, 2], rel=0.01)


def test_text_stays_text_on_the_page_and_in_csv(tmp_path):
    study = Study("<script>", "", {"rows": [{"name": "=1+1<b>", "value": -1.5}]}, {"rows": "Rows"})
    page = write_study(study, tmp_path / "out").read_text()
    assert "<script>" not in page and "<b>" not in page
    assert (tmp_path / "out/rows.csv").read_text() == "name,value\n'=1+1<b>,-1.5\n"


def test_an_interrupted_sweep_keeps_its_finished_points():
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


def test_a_cluster_that_loses_a_worker_gives_the_local_numbers(small_core, tmp_path, monkeypatch):
    import distributed

    def study(**options):
        return evaluate(
            small_design(), symbols=2**14, powers_dbm=range(-4, 6), reach=False, impairments=(), **options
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
        monkeypatch.setenv("FIBERDPD_CACHE_DIR", str(tmp_path))  # so that no finished point is taken from the local run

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

import csv
import json
import math
import re

import pytest
from support import by, small_runs

from fiberdpd.common.errors import InputError
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.fibre.impairments import Impairment
from fiberdpd.model.files.designs import load_design
from fiberdpd.studies.link import real_system
from fiberdpd.studies.link.evaluation import evaluate
from fiberdpd.studies.link.methods import Method, OperatingPoint, measure_point, with_spans
from fiberdpd.studies.link.reach import reach_km

NOISY = ("link.spans=4", "link.span_km=140", "predistorter.runs=12")


@pytest.mark.slow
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
    longest = int(reach["no predistortion"] // 140)
    bers = [
        measure_point(OperatingPoint(Method(with_spans(small_runs(*NOISY), n), "no predistortion"), None, 4096, 0))[
            "ber"
        ]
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


@pytest.mark.slow
def test_an_order_1_core_is_measured_as_it_was_built():
    design = small_runs("predistorter.order=1", "formats.output_bits=5")
    options = {"symbols": 4096, "powers_dbm": [0], "reach": False, "impairments": [Impairment(name="none")]}
    study = evaluate(design, **options)
    assert len(str(study.tables)) > 500_000 and len(str(study)) < 400 and "constellation (7,500)" in str(study)
    assert all(f"`{name}`" in evaluate.__doc__ for name in study.tables)
    tables, fit = study.tables, fit_design(design)
    trial, snr = Trial.draw(design.link, design.signal, 4096, 0), by(tables["best"], "scheme", "snr_db")
    built_db = trial.snr_db(fit.fixed(trial.levels, periodic=True), fit.launch_dbm)
    assert snr["first order, fixed"] == tables["real_system"][0]["snr_db"] == pytest.approx(built_db)
    assert built_db < snr["first order"] - 0.5
    stated_db, stated_dbm = map(float, re.findall(r"(\S+) dB", study.conclusion))
    assert (stated_db, stated_dbm) == pytest.approx((built_db - snr["no predistortion"], fit.launch_dbm), abs=0.006)
    clean = next(row for row in tables["best"] if row["scheme"] == "back-propagation, 2 steps")
    assert (clean["bit_errors"], clean["q_db"]) == (0, None)
    assert clean["ber_upper_bound"] == pytest.approx(3 / (8 * len(trial.levels)), rel=0.01)


def test_a_threshold_that_so_few_symbols_cannot_measure_is_refused(cli, tmp_path):
    with pytest.raises(InputError, match="symbols=25000, or reach=False"):
        evaluate(small_runs(), symbols=4096, ber_threshold=1e-4)
    command = "evaluate", "balanced", "-o", tmp_path / "out"
    cli(*command, "--symbols=4096", "--ber-threshold=1e-4").refused("--symbols 25000, or --skip reach")
    cli(*command, "--powers=0,31").refused("--powers 31 is out of range")


def test_reach_follows_the_snr_where_the_shorter_link_counted_no_error():
    # In QPSK, Q equals the SNR. Here it falls by 10 dB per decade, and passes 2e-2 (6.25 dB) at 2,371 km.
    near = {"length_km": 100, "snr_db": 20, "ber": 0, "ber_upper_bound": 1e-4, "q_db_lower_bound": 11.4}
    far = {"length_km": 10000, "snr_db": 0, "ber": math.erfc(math.sqrt(0.5)) / 2, "ber_upper_bound": None}
    assert reach_km([near, far], 2e-2) == 2370


@pytest.mark.parametrize("span_km", ["[80]", "[80,80,80]", "[50,120,70,90]", "[500]", str([80] * 35)])
@pytest.mark.parametrize("ratio", [0.8, 1.2])
def test_a_length_error_is_the_share_that_it_says(span_km, ratio):
    design = load_design("balanced", [f"link.span_km={span_km}", "link.loss_db_per_km=0.16"])
    actual = real_system.design_under_impairment(design, Impairment(name="", length_ratio=ratio))
    assert actual.link.length_km == pytest.approx(ratio * design.link.length_km)

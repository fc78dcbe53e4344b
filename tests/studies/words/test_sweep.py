import math
import tomllib

import pytest
from support import SET_SMALL_RUNS, by, small_pyramid, small_runs_transmitter, tiny_runs

from fiberdpd.luts import fit_design
from fiberdpd.model import InputWarning
from fiberdpd.studies import Impairment, TargetMissed, evaluate
from fiberdpd.studies.words.sweep import wordlength


@pytest.mark.slow
def test_wordlength_finds_widths_that_build_within_the_loss(cli, tmp_path):
    ran = cli(
        "wordlength",
        "balanced",
        *SET_SMALL_RUNS,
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
    assert cheapest["confirmed"] == (cheapest["loss_db"] + cheapest["loss_db_ci"] <= 0.15)
    assert ("too short" in ran.json["conclusion"]) != cheapest["confirmed"]
    for table in filter(lambda rows: isinstance(rows, list) and isinstance(rows[0], dict), ran.json.values()):
        losses = [column for column in table[0] if column.endswith(("loss_db", "costs_db"))]
        assert all(f"{column}_ci" in table[0] for column in losses)
    assert [row["max_runs"] for row in ran.json["pareto"]] == [4, 8]
    page = (tmp_path / "out/index.html").read_text()
    assert page.index("The cheapest words within 0.15 dB lose") < page.index("<table>") and "runs in the table" in page
    assert (tmp_path / "out/histograms.csv").exists() and "the format's range" in page
    manifest = cli("build", tmp_path / "out/design.toml", "-o", tmp_path / "core", "--json").json
    assert manifest["output_bits"] == cheapest["output_bits"] and manifest["fixed_point_loss_db"] < 0.17


@pytest.mark.slow
def test_a_pyramid_is_swept_over_its_own_word_and_its_own_budget():
    tables = wordlength(small_pyramid("predistorter.order=1"), symbols=2048, budgets=[2200, 3500]).tables
    rows = [row for row in tables["sweep"] if (row["word"], row["rounding"]) == ("decimated", "half_up")]
    assert rows[0]["loss_db"] > rows[-1]["loss_db"] + 0.05 and rows[0]["luts"] < rows[-1]["luts"]
    (decimated,) = (row for row in tables["words"] if row["word"] == "decimated")
    assert decimated["saturated_percent"] > 0 and "on purpose" in decimated["cause"]
    points = {row["fraction_bits"]: row for row in tables["binary_points"] if row["word"] == "decimated"}
    assert min(points, key=lambda point: points[point]["noise_db"]) == 0 and points[0]["as_designed"]
    assert points[2]["saturation_share_percent"] > 90 and points[-2]["saturated_values_percent"] == 0
    assert points[2]["extra_loss_db"] > points[2]["extra_loss_db_ci"] > 0
    small, large = tables["pareto"]
    assert (small["luts_per_lane"], large["luts_per_lane"]) == (2200, 3500) and small["gain_db"] < large["gain_db"]


@pytest.mark.slow
def test_a_search_keeps_a_given_point_and_tries_no_width_that_cannot_have_it():
    design = tiny_runs("formats.output_bits=10", "formats.output_fraction_bits=7")
    study = wordlength(design, symbols=1024, budgets=[1], max_loss_db=0.3)
    assert min(row["bits"] for row in study.tables["sweep"] if row["word"] == "output") == 9
    assert study.tables["cheapest"][0]["output_bits"] == 9
    assert tomllib.loads(study.files["design.toml"])["formats"]["output_fraction_bits"] == 7


@pytest.mark.slow
def test_a_transmitters_own_words_are_swept_and_its_codes_evaluated():
    design = small_runs_transmitter()
    with (
        pytest.raises(TargetMissed, match="DAC's 8 bits alone") as missed,
        pytest.warns(InputWarning, match="alone lose"),
    ):
        wordlength(design, symbols=2048, budgets=[2], max_loss_db=0.02)
    study = missed.value.study
    words = {row["word"]: row for row in study.tables["words"]}
    assert by(words.values(), "word", "bits")["spectrum"] == fit_design(design).transmit_filter.spectrum_bits
    assert words["spectrum"]["bit_less_costs_db"] > words["spectrum"]["bit_less_costs_db_ci"] > 0
    assert words["spectrum"]["saves_luts"] > 0 and not words["spectrum"]["cause"]
    assert {row["word"] for row in study.tables["sweep"]} == {*words, "hop", "weights", "clipping level"}
    assert study.tables["nearest"][0]["loss_db"] < study.tables["design"][0]["loss_db"] / 2
    used_words = set(words) - {"inner"}  # a core of the first order has none
    assert used_words <= {row["word"] for row in study.tables["statistics"]}
    assert {row["word"] for row in study.tables["binary_points"]} == used_words - {"twiddle", "dac"}
    for row in study.tables["binary_points"]:
        assert row["range"] <= 2.0 ** (row["bits"] - 1 - row["fraction_bits"])
    assert study.tables["nearest"][0]["dac_bits"] == 8 and set(study.files) == {"nearest.toml"}
    saved = by(wordlength(design, symbols=2048, budgets=[2]).tables["dac"], "dac_bits", "luts_saved")
    # A coarser DAC leaves less of the loss to the words. One of 6 bits takes more than all of it.
    assert saved[8] > saved[7] > 0 and saved[6] is None
    (chosen,) = wordlength(design, symbols=2048, budgets=[2], max_loss_db=0.5, dac_bits=[6, 10]).tables["cheapest"]
    assert chosen["dac_bits"] == 10 and chosen["loss_db"] <= 0.5
    for word in ("spectrum", "twiddle"):
        rows = [row for row in study.tables["sweep"] if row["word"] == word]
        assert rows[0]["error_db"] > rows[-1]["error_db"] + 3 and rows[0]["luts"] < rows[-1]["luts"]
    impairments = [Impairment(name="noisy", transceiver_snr_db=20)]
    tables = evaluate(design, symbols=2048, powers_dbm=[0], reach=False, impairments=impairments).tables
    snr = by(tables["best"], "scheme", "snr_db")
    assert 0.1 < snr["first order"] - snr["first order, fixed"] < 1.5
    assert tables["real_system"][0]["snr_db"] == pytest.approx(
        -10 * math.log10(0.01 + 10 ** (-snr["first order, fixed"] / 10)), abs=0.2
    )

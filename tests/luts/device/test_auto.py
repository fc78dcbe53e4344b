"""An automatic budget gives the best core that fits, and the same core through every interface."""

import re
import shutil
import warnings

import pytest
from support import FEWEST_LANES, SET_SMALL, built, small_design

from fiberdpd.hdl import build, estimate, open_core
from fiberdpd.luts import fit_design
from fiberdpd.model import InputError, load_design, override
from fiberdpd.model.design.design_file import to_dict
from fiberdpd.studies import evaluate

LINK = "link.spans=10", "signal.baud_gbd=8", "hardware.lanes=4"

pytestmark = pytest.mark.filterwarnings("ignore::fiberdpd.model.InputWarning")


def device(luts, dsps=500):
    return {"hardware": {"device": "mine", "device_luts": luts, "device_ffs": 2 * luts, "device_dsps": dsps}}


def auto_design(luts=16_000, dsps=500):
    return load_design("auto", [*LINK, {"transmitter": None}, device(luts, dsps)])


@pytest.mark.slow
def test_the_core_fits_and_no_budget_that_fits_gains_notably_more():
    figures = estimate(auto_design())
    assert 0.6 < figures.luts / 16_000 <= 0.7 and not [text for text in figures.warnings if "route" in text]
    chosen = fit_design(auto_design()).design.predistorter
    for budget, near_lags in [(chosen.budget * 3 // 4, chosen.near_lags), (chosen.budget + 250, 0)]:
        other = estimate(override(auto_design(), {"predistorter": {"luts_per_lane": budget, "near_lags": near_lags}}))
        assert other.luts > 0.7 * 16_000 or other.gain_db < figures.gain_db + 0.05


@pytest.mark.slow
def test_fit_estimate_build_a_rebuild_and_a_study_all_have_the_same_core(tmp_path):
    design = auto_design()
    core = built(design)
    assert core.fit.model == fit_design(design).model and core.figures == estimate(design)
    recorded = load_design(core.folder / "design.toml")
    recorded_keys = to_dict(recorded)
    assert (recorded_keys["predistorter"]["scheme"], recorded_keys["hardware"]["lanes"]) == ("pyramid", 4)
    assert recorded.predistorter.budget == fit_design(design).design.predistorter.budget
    assert build(recorded, tmp_path / "again").verilog() == core.verilog()
    study = evaluate(design, symbols=1024, reach=False, impairments=(), powers_dbm=[0])
    assert core.figures.launch_dbm in [row["launch_dbm"] for row in study.tables["best"]]


@pytest.mark.slow
def test_a_folder_whose_design_file_says_auto_is_not_taken_for_edited(cli, tmp_path):
    folder = shutil.copytree(built(auto_design()).folder, tmp_path / "core")
    text = re.sub(r"(?m)^luts_per_lane = \d+", 'luts_per_lane = "auto"', (folder / "design.toml").read_text("utf-8"))
    (folder / "design.toml").write_text(re.sub(r"(?m)^near_lags", "# near_lags", text), "utf-8")
    assert re.search(
        r"chosen +predistorter.luts_per_lane = \d+", cli("build", folder / "design.toml", "-o", folder).out
    )
    expected_model = fit_design(auto_design()).model
    with warnings.catch_warnings(action="error"):
        assert open_core(folder).fit.model == expected_model


@pytest.mark.slow
def test_a_device_that_is_short_of_dsps_gets_narrower_words_or_the_first_order():
    ample = estimate(auto_design())
    short, shortest = (auto_design(dsps=dsps) for dsps in (ample.dsps - 8, 16))
    assert estimate(short).dsps <= ample.dsps - 8 and estimate(shortest).dsps == 16
    assert ample.gain_db + 0.05 > estimate(short).gain_db > estimate(shortest).gain_db
    assert [fit_design(design).design.predistorter.order for design in (short, shortest)] == [2, 1]


@pytest.mark.slow
def test_the_budget_stops_growing_where_the_link_leaves_nothing_to_gain():
    design = override(auto_design(luts=2_000_000), "signal.transceiver_snr_db=12")
    assert fit_design(design).design.predistorter.budget < 5000


@pytest.mark.slow
def test_a_refusal_names_no_lower_baud_where_the_filter_would_stay_as_large():
    with pytest.raises(InputError, match=r"would fit with hardware.device = \S+, leaving out device_luts") as refusal:
        fit_design(load_design("auto", [*LINK, device(12_000)]))
    assert "baud" not in str(refusal.value)


def test_a_device_too_small_for_any_core_is_refused_by_the_fit_with_a_part_that_holds_one():
    with pytest.raises(InputError, match=r'even the smallest core .* of the LUTs .*hardware.device = "xc\w+"'):
        fit_design(auto_design(luts=1500))


@pytest.mark.slow
def test_each_change_that_a_refusal_names_gives_a_core_that_fits(tmp_path):
    design = override(auto_design(), "predistorter.luts_per_lane=5000", "predistorter.near_lags=0")
    with pytest.raises(InputError, match=r"about 1\d\d% of the LUTs of the mine") as refusal:
        build(design, tmp_path / "core")
    assert not (tmp_path / "core").exists()
    changes = [re.findall(r'[\w.]+ = "?[\w.]*\w"?', part) for part in str(refusal.value).split("; or with")]
    assert [change[0].split()[0] for change in changes] == [
        "predistorter.luts_per_lane",
        "signal.baud_gbd",
        "hardware.device",
    ]
    counts_left_out = {f"hardware.device_{resource}": None for resource in ("luts", "ffs", "dsps")}
    for change in (changes[0], changes[1], [*changes[2], counts_left_out]):
        changed = override(design, change)
        assert estimate(changed).luts <= 0.7 * changed.hardware.fpga.luts


def test_a_core_beyond_the_utilisation_only_warns():
    luts = estimate(small_design()).luts
    design = small_design(device(round(luts / 0.8)))
    assert [text for text in estimate(design).warnings if re.search("80% of the LUTs.*max_utilisation = 0.7", text)]
    assert not [text for text in estimate(override(design, "hardware.max_utilisation=0.9")).warnings if "LUTs" in text]


def test_a_dry_run_prints_the_figures_of_a_build_and_writes_nothing(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    manifest = built(small_design(FEWEST_LANES)).manifest
    dry = cli("build", "pyramid-small", *SET_SMALL, "--dry-run", "--json", "-o", "core").json
    assert dry == {key: value for key, value in manifest.items() if key != "files"}
    text = cli("build", "pyramid-small", *SET_SMALL, "--dry-run").out
    assert f"{manifest['gain_db']:.2f} ±" in text and "500 MHz, which reaches 0.5 of the 32 GBd" in text
    assert re.search(rf"about {manifest['estimated_cost']['dsps']}, which is under 1% of the VU13P's 12,288 DSPs", text)
    assert not list(tmp_path.iterdir())
    cli("build", "pyramid-small").refused("-o OUT", "--dry-run")

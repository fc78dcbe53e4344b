"""The lanes follow from the clock, and a core never asks for more than that clock."""

import pickle
import warnings
from dataclasses import replace

import pytest
from support import small_transmitter

from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts import fit_design
from fiberdpd.model import Design, InputError, InputWarning, load_design, override
from fiberdpd.model.design.design_file import design_toml
from fiberdpd.model.design.design_warnings import clock_summary


@pytest.mark.parametrize(
    ("preset", "changes", "lanes", "clock_mhz"),
    [
        ("transmitter", "", 64, 500),
        ("pyramid", "hardware.clock_mhz=250", 128, 250),
        ("auto", "signal.baud_gbd=6 hardware.clock_mhz=400", 16, 375),
        ("compact", "signal.baud_gbd=6 hardware.clock_mhz=400", 15, 400),  # runs share no logic between lanes
        ("transmitter-small", "hardware.lanes=MIN", 2, 500),
        ("subcarriers", "hardware.lanes=min", 4, 500),
        ("balanced", "", 1, 500),
        ("max", "", 1, 500),
        ("paper", "", 1, 500),
    ],
)
def test_the_lanes_and_the_clock_of_a_design(preset, changes, lanes, clock_mhz):
    design = load_design(preset, changes.split())
    assert (design.hardware.lanes, design.clock_mhz) == (lanes, clock_mhz)


@pytest.mark.parametrize("preset", ["transmitter-small", "pyramid", "subcarriers", "compact"])
def test_lanes_that_are_left_out_reach_any_baud_within_any_clock(preset):
    for baud_gbd in (1, 2.7, 6, 12.8, 25, 31.5):
        for clock_mhz in (250, 312.5, 400, 500):
            design = load_design(preset, {"signal.baud_gbd": baud_gbd, "hardware.clock_mhz": clock_mhz})
            assert design.hardware.lanes * clock_mhz >= 1e3 * baud_gbd - 1e-6
            assert design.reached_baud_gbd == baud_gbd and design.hardware.lanes % design.least_lanes == 0


@pytest.mark.slow
def test_the_chosen_lanes_take_the_least_logic_by_the_block_graph():
    design = small_transmitter("signal.baud_gbd=2.5", {"hardware.lanes": None})
    model = fit_design(design).model
    luts = {lanes: Datapath(model, replace(design.hardware, lanes=lanes)).cost.luts for lanes in (5, 6, 7, 8, 12)}
    assert design.hardware.lanes == min(luts, key=luts.get) != 5


def test_lanes_that_are_left_out_follow_every_change_and_a_number_does_not(tmp_path):
    design = pickle.loads(pickle.dumps(load_design("transmitter")))
    slower_signal = replace(design.signal, baud_gbd=8)
    assert (
        override(design, "signal.baud_gbd=8").hardware.lanes
        == replace(design, signal=slower_signal).hardware.lanes
        == 16
    )
    assert override(design, "hardware.lanes=64", "signal.baud_gbd=8").hardware.lanes == 64
    assert load_design("auto", {"signal.baud_gbd": 8, "hardware.lanes": design.hardware.lanes}).hardware.lanes == 64
    assert override(load_design("balanced"), {"transmitter.samples_per_symbol": 1.25}).hardware.lanes == 4
    (tmp_path / "d.toml").write_text(design_toml(design).replace("baud_gbd = 32.0", "baud_gbd = 8"), encoding="utf-8")
    assert load_design(tmp_path / "d.toml").hardware.lanes == 16


def test_too_few_lanes_report_the_baud_that_they_reach():
    design = load_design("transmitter", "hardware.lanes=8")
    assert (design.clock_mhz, design.reached_baud_gbd) == (500, 4)
    assert "reaches 4 of the 32 GBd; the line rate takes hardware.lanes = 64" in clock_summary(design)
    with pytest.warns(InputWarning, match="reaches 64 of the 131 GBd"):
        assert load_design("pyramid", "signal.baud_gbd=131").hardware.lanes == 128


def test_lanes_that_are_left_out_stay_within_the_limit_on_runs():
    assert override(Design(), "predistorter.runs=5000").hardware.lanes == 26


def test_a_board_gets_lanes_that_its_converters_take_and_refuses_a_clock_that_is_too_slow():
    assert load_design("zcu208", {"hardware.lanes": None, "signal.baud_gbd": 3.2}).hardware.lanes == 8
    with pytest.raises(InputError, match=r"need all 4 GBd.*clock_mhz = 400 reach 3.2"):
        load_design("zcu208", "hardware.clock_mhz=400")


def test_a_7_series_part_warns_of_a_clock_that_only_an_ultrascale_plus_reaches():
    changes = {"hardware.device": "xc7k325t", "signal.baud_gbd": 1}
    with pytest.warns(InputWarning, match="500 MHz, and by our estimate a 7 series part reaches about 250"):
        load_design("auto", changes)
    with warnings.catch_warnings(action="error"):
        assert load_design("auto", changes | {"hardware.clock_mhz": 250}).clock_mhz == 250


def test_a_clock_beyond_the_pipelining_warns_and_one_in_another_unit_is_refused():
    with pytest.warns(InputWarning, match="1,000 MHz, and it is pipelined for 500"):
        load_design("transmitter", "hardware.clock_mhz=1000")
    for change, words in [
        ("clock_mhz=0.4", "GHz: write 400"),
        ("clock_mhz=4e8", "Hz: write 400"),
        ("max_utilisation=60", "per cent: write 0.6"),
        ("lanes=auto", 'or "min"'),
    ]:
        with pytest.raises(InputError, match=words):
            load_design("transmitter", f"hardware.{change}")

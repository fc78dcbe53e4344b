"""Gains that the README states, on the paper's link. `bench/presets.py` has the presets that take longer."""

import pytest
from support import failures

from fiberdpd.cosim import cosimulate
from fiberdpd.hdl import build
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.model import load_design
from fiberdpd.model.design.hardware import Hardware


@pytest.mark.parametrize(
    ("preset", "least_db"), [("compact", 2.1), pytest.param("balanced", 2.0, marks=pytest.mark.long)]
)
@pytest.mark.slow
def test_a_preset_reaches_its_gain(preset, least_db):
    figures = assess(fit_design(load_design(preset)), 2**16)[0]
    assert figures["gain_db"] >= least_db and figures["fixed_point_loss_db"] <= 0.1


@pytest.mark.icarus
@pytest.mark.parametrize("preset", ["compact", "pyramid-small"])
@pytest.mark.long
def test_a_presets_verilog_agrees(preset, tmp_path):
    core = build(load_design(preset), tmp_path / "core")
    assert not failures(cosimulate(core, tests=["channel"], symbols=256, simulator="icarus"))


@pytest.mark.parametrize(
    ("preset", "least_db", "share"),
    [pytest.param("pyramid", 3.0, 0.55, marks=pytest.mark.long), ("pyramid-small", 2.55, 0.27)],
)
@pytest.mark.slow
def test_a_pyramid_preset_reaches_its_gain_within_its_share_of_a_vu13p(preset, least_db, share):
    fit = fit_design(load_design(preset))
    figures, cost = assess(fit, 2**16)[0], Datapath(fit.fixed, Hardware(lanes=64)).cost
    assert figures["gain_db"] >= least_db and figures["fixed_point_loss_db"] <= 0.05
    assert max(cost.luts / 1_728_000, cost.ffs / 3_456_000, cost.dsps / 12_288) <= share

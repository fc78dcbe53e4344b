"""Gains that the README states, on the paper's link. `bench/presets.py` measures more, and runs two on Icarus."""

import pytest

from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.model import load_design
from fiberdpd.model.design.hardware import Hardware


@pytest.mark.slow
@pytest.mark.parametrize(
    ("preset", "min_gain_db", "max_loss_db"),
    [("transmitter", 2.9, 0.05), ("pyramid-small", 2.55, 0.05), ("compact", 2.1, 0.1)],
)
def test_a_preset_reaches_its_gain(preset, min_gain_db, max_loss_db):
    figures = assess(fit_design(load_design(preset)), 2**16)[0]
    assert figures["gain_db"] >= min_gain_db and figures["fixed_point_loss_db"] <= max_loss_db


@pytest.mark.slow
def test_pyramid_small_keeps_to_its_share_of_a_vu13p():
    cost = Datapath(fit_design(load_design("pyramid-small")).fixed, Hardware(lanes=64, dies=1)).cost
    assert max(cost.luts / 1_728_000, cost.ffs / 3_456_000, cost.dsps / 12_288) <= 0.27

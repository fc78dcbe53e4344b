import json

import pytest
from recipes import follow
from support import small_runs_transmitter, tiny_runs

from fiberdpd.model.design.design_file import design_toml


@pytest.mark.slow
@pytest.mark.parametrize(
    "design",
    [
        tiny_runs(),
        small_runs_transmitter("transmitter.samples_per_symbol=1.5", "hardware.lanes=2", "transmitter.hop=4"),
    ],
    ids=["behind the predistorter", "behind the DAC"],
)
def test_the_manuals_recipe_for_a_new_stage_reaches_the_models_the_verilog_and_the_registers(design, tmp_path):
    files, run = follow("Add a stage", tmp_path)
    assert files == ["model/core/offset.py", "hdl/stages/offset.py", "model/core/order.py", "hdl/stages/registry.py"]
    (tmp_path / "design.toml").write_text(design_toml(design), encoding="utf-8")
    assert json.loads(run("build", "design.toml", "-o", "core", "--json"))["offset_loss_db"] == 0
    header = (tmp_path / "core/include/fiberdpd_regs.h").read_text()
    assert "FIBERDPD_OFFSET 0xF0u" in header and "FIBERDPD_SATURATED_OFFSET 0xF4u" in header
    summary = json.loads(run("cosim", "core", "--test=channel,settings,registers", "--symbols=512", "--json"))
    assert [test["failure"] for test in summary["tests"]] == [None] * 3 and summary["error_vs_float_db"] < -20

"""Verilator's -Wall and slang's -Weverything find nothing. `bench/lint.py` checks the presets at their full size."""

import re

import pytest
from linting import slang_findings, verilator_findings
from support import built, fit_of, random_model, random_pyramid, small_board, unmeasured_core

from fiberdpd.hdl.folder.paths import VERILOG
from fiberdpd.luts import fit_design
from fiberdpd.model import PRESETS, load_design

pytestmark = pytest.mark.slow

# Once shrunk, these differ only in their tables from `transmitter`, `compact` or `pyramid`.
ALIKE_WHEN_SHRUNK = {"auto", "balanced", "max", "pyramid-direct"}


def shrunk(preset):
    """Return a preset with all its stages and ports, on a short link and with a small budget."""
    design = load_design(preset)
    is_pyramid = design.predistorter.scheme == "pyramid"
    changes = ["link.spans=3", "predistorter.luts_per_lane=2200" if is_pyramid else "predistorter.runs=6"]
    if design.hardware.lanes > 8:
        changes.append("hardware.lanes=min")
    if design.predistorter.scheme == "paper":
        changes.append("predistorter.window=16")
    if design.transmitter:
        changes += ["signal.roll_off=0.25", "transmitter.hop=8"]
        if design.transmitter.weights != "loadable":
            changes.append("transmitter.filter_loss_db=1")
    return load_design(preset, changes)


def assert_clean(core):
    assert verilator_findings(core.folder / VERILOG) == ""
    assert slang_findings(core.folder / VERILOG) == ""


@pytest.mark.parametrize("preset", [preset for preset in PRESETS if preset not in ALIKE_WHEN_SHRUNK])
def test_a_preset_draws_no_warning(preset, tmp_path):
    assert_clean(unmeasured_core(fit_design(shrunk(preset)), tmp_path / "core"))


@pytest.mark.parametrize(
    ("model", "changes"),
    [
        (random_model(2), ["hardware.lanes=3", "hardware.integrate=last", "hardware.prefix=east_"]),
        (random_model(4), ["hardware.coefficients=loadable", "hardware.flow=free_running"]),
        (random_pyramid(0), ["hardware.lanes=4", "hardware.dies=3", "hardware.register_clock=own"]),
        (random_pyramid(1), ["hardware.lanes=2", "hardware.coefficients=loadable", "hardware.output_word_bits=16"]),
    ],
    ids=["integrated last", "loadable and free-running", "three dies", "loadable pyramid"],
)
def test_a_random_core_draws_no_warning(model, changes, tmp_path):
    assert_clean(unmeasured_core(fit_of(model, *changes), tmp_path / "core"))


def test_both_linters_see_a_wrong_width_and_an_unused_wire(small_core, tmp_path):
    text = small_core.verilog().decode()
    for name, edited in {
        "width": text.replace("moving <= step;", "moving <= steps_to_wait;"),
        "unused": text.replace("\nendmodule", "\n    wire spare = aclk;\nendmodule", 1),
    }.items():
        (tmp_path / "edited.v").write_text(edited)
        assert name in verilator_findings(tmp_path / "edited.v").lower()
        assert name in slang_findings(tmp_path / "edited.v")


def test_only_the_file_name_is_waived_throughout_and_any_other_waiver_covers_one_statement():
    text = built(small_board()).verilog().decode()
    assert (
        re.findall(r"verilator lint_off (\w+)", text)
        == ["DECLFILENAME"]
        == re.findall(r"verilator lint_on (\w+)", text)
    )
    waived = re.findall(r"(?s)slang lint_off \S+ \*/  // \w[^\n]*\n(.*?)/\* slang lint_on", text)
    assert len(waived) == text.count("slang lint_off") and all(statement.count(";") == 1 for statement in waived)

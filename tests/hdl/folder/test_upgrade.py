# amaranth: UnusedElaboratable=no
"""Folders of older formats describe the hardware that they hold, whatever today's defaults are."""

import shutil
import warnings

import pytest
from support import DATA, small_board

from fiberdpd.hdl import open_core
from fiberdpd.hdl.bus.component import CoreComponent
from fiberdpd.hdl.folder.upgrade import upgrade
from fiberdpd.model import Hardware, InputError, InputWarning, load_design


@pytest.mark.parametrize("name", ["format-1-loadable", "format-3", "format-6", "format-7"])
def test_the_component_of_a_stored_folder_has_its_latency_and_its_address_width(name):
    core = open_core(DATA / name)
    component = core.component()
    assert component.interface.latency_clocks == core.manifest["latency_clocks"]
    assert len(component.registers.awaddr) == core.manifest["address_bits"]


def test_the_component_of_an_old_folder_with_constant_runs_still_integrates_last():
    core = open_core(DATA / "format-1")
    last, first = (CoreComponent(core.fit.fixed, Hardware(integrate=form)).interface for form in ("last", "first"))
    found = core.component().interface
    assert found.latency_clocks == last.latency_clocks != first.latency_clocks
    assert (found.address_bits, last.address_bits) == (8, 12)


def test_a_component_whose_addresses_are_too_narrow_is_refused():
    fit = open_core(DATA / "format-1-loadable").fit
    with pytest.raises(InputError, match=r"8 address bits.*use 9"):
        CoreComponent(fit.fixed, fit.design.hardware, address_bits=8)


def test_only_a_folder_before_format_7_integrates_last_or_has_a_board_with_one_clock():
    runs = load_design("compact")
    assert [upgrade(runs, version).design.hardware.integrates_first for version in (6, 7)] == [False, True]
    board = load_design("rfsoc", ["hardware.board=zcu208", "hardware.pattern_symbols=64"])
    assert [upgrade(board, version).design.hardware.has_register_clock for version in (6, 7)] == [False, True]
    for design in (load_design("pyramid"), load_design("compact", ["hardware.integrate=first"]), small_board()):
        assert upgrade(design, 6).design == design


def test_an_old_design_file_draws_a_warning_only_if_an_edit_changes_its_hardware(tmp_path):
    folder = shutil.copytree(DATA / "format-1", tmp_path / "core")
    original = (folder / "design.toml").read_text()

    def open_with(line):
        (folder / "design.toml").write_text(original.replace('# integrate = "last"', line))
        open_core(folder)

    with warnings.catch_warnings(action="error"):
        open_with("# a remark")
        open_with('integrate = "last"')
    with pytest.warns(InputWarning, match="hardware.integrate"):
        open_with('integrate = "first"')

# amaranth: UnusedElaboratable=no
"""Folders of older formats describe the hardware that they hold, whatever today's defaults are."""

import copy
import json
import shutil
import tomllib
import warnings

import pytest
from support import DATA, small_board

from fiberdpd.cosim.regression import jobs
from fiberdpd.cosim.regression.planning import make_jobs
from fiberdpd.hdl import open_core, synthesise
from fiberdpd.hdl.bus.component import CoreComponent
from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.hdl.folder.module_list import read_module_list
from fiberdpd.hdl.folder.upgrade import StoredJson, upgrade, upgrade_design
from fiberdpd.model import Hardware, InputError, InputWarning, load_design, override, read_table


def stored_files(version):
    names = "manifest.json", "tables/fit.json", "interface.json"
    return StoredJson(*(json.loads((DATA / f"format-{version}" / name).read_text()) for name in names))


@pytest.mark.parametrize("version", range(1, 11))
def test_an_upgrade_gives_every_format_the_keys_of_todays_and_changes_no_stored_value(version):
    stored = stored_files(version)
    untouched = copy.deepcopy(stored)
    upgraded = upgrade(stored)
    assert stored == untouched
    assert upgraded.interface.keys() == stored_files(9).interface.keys() and "alphabet" in upgraded.fit
    assert upgraded.manifest | stored.manifest == upgraded.manifest
    assert upgraded.interface["cancels_failed_writes"] == (version >= 7)


@pytest.mark.parametrize("version", range(1, 11))
def test_a_folder_of_any_format_has_typed_figures_and_its_own_manifest(version):
    core = open_core(DATA / f"format-{version}")
    assert core.manifest == stored_files(version).manifest
    assert (core.figures.gain_db, core.figures.luts) == (
        core.manifest["gain_db"],
        core.manifest["estimated_cost"]["luts"],
    )
    assert core.figures.clock_mhz == 1e3 * core.figures.reached_baud_gbd / core.manifest["lanes"]
    assert core.figures.reached_baud_gbd == {9: 0.8, 10: 0.5}.get(version, core.fit.design.signal.baud_gbd)


@pytest.mark.parametrize("version", range(1, 11))
def test_a_folder_of_any_format_lists_its_modules_with_their_instances_and_inputs(version):
    core = open_core(DATA / f"format-{version}")
    modules = {module.name: module for module in read_module_list(core.folder / "rtl/fiberdpd.v")}
    assert len(modules) == core.verilog().count(b"\nendmodule")
    assert set(modules["fiberdpd"].inputs) == {port.name for port in top_ports(core.interface) if port.is_input}
    output = modules["fiberdpd_output" if version < 8 else "fiberdpd_predistorted"]
    assert output.instances == core.interface.lanes and "gain" in output.inputs
    assert modules["fiberdpd"].is_wiring and not output.is_wiring


def test_a_changed_list_of_modules_is_refused_and_a_copy_of_the_verilog_has_none(folder, tmp_path):
    assert read_module_list(shutil.copy(folder / "rtl/fiberdpd.v", tmp_path / "copy.v")) == ()
    (folder / "rtl/modules.json").write_text("[]")
    with pytest.raises(InputError, match=r"damaged: rtl/modules.json"):
        read_module_list(folder / "rtl/fiberdpd.v")


@pytest.mark.parametrize(
    ("version", "simulator"),
    [pytest.param(1, "icarus", marks=pytest.mark.icarus), pytest.param(7, "verilator", marks=pytest.mark.slow)],
)
def test_a_long_frame_runs_through_the_harness_on_a_stored_folder(version, simulator):
    core = open_core(DATA / f"format-{version}")
    symbols = 10_000 if simulator == "verilator" else 2000
    (job,) = make_jobs(core, ["channel"], [0], symbols=symbols, simulator=simulator, use_harness=True)
    result = jobs.run_job(job)
    assert [outcome.failure for outcome in result.outcomes] == [None] and result.compared_symbols >= symbols


@pytest.mark.slow
def test_yosys_counts_the_estimate_of_a_stored_folder():
    core = open_core(DATA / "format-7")
    report = synthesise(core)
    assert report.dsps == core.figures.dsps and report.luts == pytest.approx(core.figures.luts, rel=0.25)


def test_a_filter_of_format_3_is_checked_before_its_graphs_are_built():
    stored = stored_files(3)
    stored.fit["transmit_filter"]["twiddle_bits"] = 19
    with pytest.raises(ValueError, match="the transmit filter is out of range"):
        upgrade(stored)


@pytest.mark.parametrize("name", ["format-1-loadable", "format-3", "format-6", "format-7"])
def test_the_component_of_a_stored_folder_has_its_latency_and_its_address_width(name):
    core = open_core(DATA / name)
    component = core.component()
    assert component.interface.latency_clocks == core.manifest["latency_clocks"]
    assert f"latency {core.manifest['latency_clocks']} clocks" in repr(component)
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
    assert [upgrade_design(runs, version).hardware.integrates_first for version in (6, 7)] == [False, True]
    board = load_design("rfsoc", ["hardware.board=zcu208", "hardware.pattern_symbols=64"])
    assert [upgrade_design(board, version).hardware.has_register_clock for version in (6, 7)] == [False, True]
    for design in (load_design("pyramid"), load_design("compact", ["hardware.integrate=first"]), small_board()):
        assert upgrade_design(design, 6) == override(design, "hardware.dies=1")


@pytest.mark.filterwarnings("ignore::fiberdpd.model.InputWarning")
@pytest.mark.parametrize("folder", sorted(path.parent.name for path in DATA.glob("format-*/design.toml")))
def test_the_design_file_of_a_stored_folder_keeps_its_scheme_its_budget_and_its_lanes(folder):
    written = tomllib.loads((DATA / folder / "design.toml").read_text(encoding="utf-8"))
    design = load_design(DATA / folder / "design.toml")
    settings = design.predistorter
    assert (settings.scheme, design.hardware.lanes) == (written["predistorter"]["scheme"], written["hardware"]["lanes"])
    assert settings.budget == written["predistorter"][settings.budget_key]
    assert design.hardware.dies == written["hardware"].get("dies", None if folder in ("format-9", "format-10") else 1)


def test_an_earlier_design_file_that_names_a_device_and_no_budget_keeps_the_fixed_one(tmp_path):
    text = (DATA / "format-8/design.toml").read_text(encoding="utf-8")
    text = text.replace('"unitary"', '"pyramid"').replace("runs = 2", "").replace("# device =", "device =")
    (tmp_path / "earlier.toml").write_text(text, encoding="utf-8")
    (tmp_path / "typed.toml").write_text(text.partition("\n")[2], encoding="utf-8")
    with warnings.catch_warnings(action="ignore"):  # two lanes do not reach the line rate
        earlier, typed = (load_design(tmp_path / name) for name in ("earlier.toml", "typed.toml"))
    assert earlier.predistorter.budget == 13_500 and typed.predistorter.has_auto_budget
    assert upgrade_design(typed, 8) == earlier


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


def test_a_stored_folder_keeps_the_users_table_and_binary_points():
    core = open_core(DATA / "format-10")
    design = core.fit.design
    assert design.predistorter.triplets == read_table(core.folder / "tables/own_triplets.npz")
    assert len(design.predistorter.triplets) == core.manifest["table"]["own_triplets"]["entries"] > 100
    assert core.fit.fixed.formats.correction.fraction_bits == design.formats.correction_fraction_bits

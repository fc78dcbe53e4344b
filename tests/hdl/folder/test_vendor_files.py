"""What a vendor's flow reads. No vendor's tool runs here: these show only that the files are well formed."""

import itertools
import json
import os
import re
import subprocess
from collections import Counter, defaultdict
from dataclasses import replace

import numpy as np
import pytest
from support import DATA, module_text, small_design, small_pyramid

from fiberdpd.common.errors import InputError
from fiberdpd.hdl.folder.building import build
from fiberdpd.hdl.folder.device_capacity import capacity_warnings
from fiberdpd.hdl.folder.opening import open_core
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.hdl.synthesis.programs import find_yosys
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.model.files.designs import load_design

STAND_INS = """
proc unknown {args} { puts [join $args |]; return [lindex $args end] }
proc read_xdc {args} { source [lindex [lindex $args end] 0] }
proc write_checkpoint {args} {
    if {[file exists [lindex $args end]] && "-force" ni $args} { error "the checkpoint exists" }
    close [open [lindex $args end] w]
}
proc get_property {name paths} { expr {$paths eq $::env(FAILING) ? -0.1 : 0.1} }
proc get_sites {args} { lsearch -all -inline $::env(SITES) [lindex $args end] }
source $::env(SCRIPT)
"""


@pytest.fixture(scope="module")
def split(tmp_path_factory):
    design = small_pyramid(
        "predistorter.luts_per_lane=3000",
        "hardware.lanes=8",
        "hardware.dies=3",
        "hardware.device=VU9P",
        "signal.pilot_period=8",
        "signal.pilot_amplitude=3",
        "signal.pilots_predistorted=false",
    )
    return build(design, tmp_path_factory.mktemp("split") / "a [b] $c")


@pytest.mark.icarus
def test_the_vivado_script_runs_twice_under_stand_ins_and_checks_hold(split, tmp_path):
    (tmp_path / "run.tcl").write_text(STAND_INS)

    def run(failing, sites="BUFGCTRL_X0Y0 BUFGCE_X0Y0"):
        script = str(split.folder / "scripts/vivado.tcl")
        environment = os.environ | {"FAILING": failing, "SITES": sites, "SCRIPT": script}
        return subprocess.run(["tclsh", "run.tcl"], cwd=tmp_path, env=environment, capture_output=True, text=True)

    first, second = run("none"), run("none")
    assert (first.returncode, second.returncode) == (0, 0), first.stderr + second.stderr
    for command in (
        "set_property|HD.CLK_SRC|BUFGCE_X0Y0|aclk",
        "-add|SLR2",
        "get_cells|die2",
        "-part|xcvu9p-",
    ):
        assert command in first.stdout
    assert "HD.CLK_SRC|BUFGCTRL_X0Y0|aclk" in run("none", sites="BUFGCTRL_X0Y0").stdout  # as in the 7 series
    for path in (r"-from\|[^|]*s_axis_tdata[^|]*\|-to\|aclk", r"-from\|aclk\|-to\|[^|]*m_axis_tdata[^|]*"):
        assert re.search(rf"set_max_delay\|-datapath_only\|{path}\|", first.stdout)
    assert not re.search(
        "set_(in|out)put_delay", first.stdout + (split.folder / "constraints/fiberdpd.sdc").read_text()
    )
    assert re.search(r"^    fiberdpd_die2 die2 ", split.verilog().decode(), re.MULTILINE)
    assert "misses hold" in run("-hold").stderr and "misses setup" in run("-setup").stderr


def yosys(folder, *script):
    find_yosys().run(["-q", "-p", "; ".join(script)], folder)


def as_a_vendor_reads_it(verilog, folder):
    """Return the flat netlist, with equal registers merged unless their own declaration says `dont_touch`."""
    only_regs = re.sub(r'\(\* keep = "true" \*\) (?=always)', "", verilog)
    (folder / "core.v").write_text(only_regs)
    yosys(
        folder,
        "read_verilog core.v; hierarchy -top fiberdpd; proc; setattr -set keep 1 a:dont_touch %ci1:+[Q] t:$dff %i",
        "flatten; setattr -unset keep w:*; opt_merge -share_all; opt_clean -purge; write_json flat.json",
    )
    return json.loads((folder / "flat.json").read_text())["modules"]["fiberdpd"]


def bits_of(cell, direction):
    pins = (pin for pin in cell["connections"] if cell["port_directions"][pin] == direction and "CLK" not in pin)
    return [bit for pin in pins for bit in cell["connections"][pin] if not isinstance(bit, str)]


def most_enabled_bits(netlist):
    """On any one register that selects between words. A shift register in LUTs has far fewer loads than bits."""
    cells = netlist["cells"]
    in_luts = {net["bits"][0] for name, net in netlist["netnames"].items() if name.endswith("shift_register.words")}
    registers = {bit for cell in cells.values() if cell["type"] == "$dff" for bit in bits_of(cell, "output")}
    loads = Counter()
    for pins in (cell["connections"] for cell in cells.values() if cell["type"] == "$mux"):
        loads[pins["S"][0]] += 0 if pins["A"][0] in in_luts else len(pins["Y"])
    return max(count for bit, count in loads.items() if bit in registers)


@pytest.mark.slow
def test_copies_and_crossings_survive_when_a_flat_netlists_equal_registers_are_merged(split, tmp_path):
    netlist = as_a_vendor_reads_it(split.verilog().decode(), tmp_path)
    cells = netlist["cells"]
    die = {name: int((re.search(r"\bdie(\d)\.", name) or (0, 0))[1]) for name in cells}
    drivers, crossing = {bit: name for name, cell in cells.items() for bit in bits_of(cell, "output")}, defaultdict(set)
    for name, cell in cells.items():
        for bit in bits_of(cell, "input"):
            if bit in drivers and die[drivers[bit]] != die[name]:
                crossing[bit].add(name)
    assert len(crossing) > 0.8 * sum(split.manifest["estimated_die_crossings"]) > 500
    for bit, readers in crossing.items():
        (reader,) = readers
        assert cells[drivers[bit]]["type"] == "$dff" and "keep" in cells[drivers[bit]]["attributes"]
        assert abs(die[reader] - die[drivers[bit]]) == 1
    bare = as_a_vendor_reads_it(split.verilog().decode().replace("dont_touch", "ignored"), tmp_path)
    assert most_enabled_bits(bare) > 2000 and most_enabled_bits(netlist) <= 512


@pytest.mark.slow
def test_each_mark_is_there_for_both_vendors(split):
    declared = re.findall(r"(?m)^ +\(\* (?!use_dsp)(.*) \*\)\n +(?:output )?reg ", split.verilog().decode())
    assert any("user_sll_reg" in each for each in declared) and any("shreg_extract" in each for each in declared)
    for attributes in declared:
        assert ("dont_touch" in attributes and "dont_merge" in attributes) or (
            "shreg_extract" in attributes and "AUTO_SHIFT_REGISTER_RECOGNITION OFF" in attributes
        )


def pblocks(core):
    text = (core.folder / "constraints/fiberdpd_dies.xdc").read_text()
    return {die: cells.split() for cells, die in re.findall(r"get_cells \{(.*)\}\]\n.* -add (SLR\d)", text)}


def instances(core):
    return re.findall(r"(?m)^    fiberdpd_\w+ (?:#\(.*\) )?(\w+) \($", module_text(core, "fiberdpd"))


@pytest.mark.slow
def test_the_projects_constraints_name_every_instance_once_and_only_dies_that_exist(split, tmp_path):
    assert (
        sorted(itertools.chain(*pblocks(split).values())) == sorted(instances(split))
        and "places" in pblocks(split)["SLR0"]
    )
    assert "pblock" not in (split.folder / "constraints/fiberdpd.xdc").read_text()
    eight = build(small_pyramid("predistorter.luts_per_lane=3000", "hardware.dies=8"), tmp_path / "core")
    assert (
        sorted(itertools.chain(*pblocks(eight).values())) == sorted(instances(eight))
        and "frame" in pblocks(eight)["SLR0"]
    )
    assert set(pblocks(eight)) <= {"SLR0", "SLR1", "SLR2", "SLR3"} and "VU13P has 4" in eight.manifest["warnings"][-1]
    with pytest.raises(InputError, match="dies is 4, and the VU9P has 3"):
        small_pyramid("hardware.dies=4", "hardware.device=xcvu9p")


def test_no_input_reaches_an_output_in_one_clock_and_tready_goes_straight_to_registers(small_core, tmp_path):
    (tmp_path / "core.v").write_bytes(small_core.verilog())
    script = [
        "read_verilog core.v; hierarchy -top fiberdpd; proc; flatten; opt_clean",
        "select -set inputs i:* i:aclk %d; select -assert-none @inputs %co*:-$dff,$memwr_v2,$memrd,$memrd_v2 o:* %i",
        "select -assert-none i:m_axis_tready %a %co1 t:* %i t:$dff %d; "
        "select -assert-any i:m_axis_tready %a %co1 t:$dff %i",
    ]
    yosys(tmp_path, *script)


@pytest.mark.slow
def test_a_core_that_is_unlikely_to_fit_or_to_cross_is_said_to_be():
    def warned(preset, *changes):
        design = load_design(preset, ["hardware.lanes=64", *changes])
        return " ".join(capacity_warnings(Datapath(fit_design(design).fixed, design.hardware)))

    assert "hardware.dies = 4" in warned("compact", "hardware.dies=1")
    on_four_dies = warned("compact")
    assert "wires cross" in on_four_dies and "of one die" not in on_four_dies and "unlikely to fit" not in on_four_dies
    assert not warned("compact", "hardware.dies=4", "hardware.integrate=last")
    too_large = warned("compact", "hardware.device=xczu48dr")
    assert re.search(r"[12]\d\d% of the LUTs .* of the XCZU48DR, and does not fit", too_large)
    assert "wires cross" in warned("compact", "hardware.dies=4", "hardware.lanes=128", "hardware.integrate=last")


def test_each_component_can_have_a_word_of_its_own(tmp_path):
    interface = replace(open_core(DATA / "format-1").interface, lanes=1, output_bits=10, output_word_bits=16)
    assert interface.pack_output(np.array([[1, -1, 511, -512]])).view("<i2").tolist() == [[64, -64, 32704, -32768]]
    with pytest.raises(InputError, match=r"output_word_bits is 6.*formats.output_bits"):
        build(small_design("hardware.output_word_bits=6"), tmp_path / "core")

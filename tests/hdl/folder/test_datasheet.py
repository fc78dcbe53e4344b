"""The datasheet, held against the Verilog beside it: its ports, its registers and its two diagrams."""

import re
import subprocess
from collections import Counter

import pytest
from lxml import html
from support import built, module_text, small_board, small_design, tiny_runs

from fiberdpd.hdl.bus.common_registers import BANK, BUS_RULES
from fiberdpd.hdl.bus.port_declarations import PORT_RULES, PORTS
from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.hdl.bus.register_map import REGISTERS
from fiberdpd.hdl.folder.timing_diagram import stream_waves
from fiberdpd.model.core.features import Feature

FILES_WITH_REGISTERS = ("datasheet.html", "include/fiberdpd_regs.h", "include/fiberdpd_regs_pkg.sv", "ip/component.xml")
STAGE_TITLES = {
    "Test source": "source",
    "Mapper": "mapper",
    "Pattern memory": "pattern",
    "Predistorter": "predistorter",
    "Transmit filter": "filter",
    "Modulator correction": "sine",
    "DAC codes": "dac",
    "Test tone": "tone",
}


@pytest.fixture(params=["plain", "board"])
def core(request, small_core):
    return small_core if request.param == "plain" else built(small_board())


def text_of(core, path):
    return (core.folder / path).read_text(encoding="utf-8")


def page_of(core):
    return html.fromstring(text_of(core, "datasheet.html"))


def test_it_opens_with_the_gain_and_the_logic_of_the_manifest(small_core):
    opening = page_of(small_core).xpath("//h1/following-sibling::*[1]")[0].text_content()
    manifest = small_core.manifest
    assert f"{manifest['gain_db']:.2f} ± {manifest['gain_db_ci']:.2f} dB" in opening
    assert f"{manifest['estimated_cost']['luts']:,} LUTs" in opening and not re.search(r"\. ", opening)


def test_its_ports_are_those_of_the_verilog_each_on_the_clock_that_the_constraints_give_it(core):
    declared = re.findall(r"(?m)^ +(input|output) +\w+ +(?:\[(\d+):0\])? *(\w+)", module_text(core, "fiberdpd"))
    rows = [[cell.text_content() for cell in row] for row in page_of(core).xpath("//table[@class='ports']/tbody/tr")]
    assert [row[:3] for row in rows] == [[name, way, str(int(top or 0) + 1)] for way, top, name in declared]
    on_register_clock = {name for name, _, _, clock, _ in rows if clock == "s_axil_aclk"}
    bus_ports = {name for _, _, name in declared if re.match("s_axil_(?!aclk)", name)}
    assert on_register_clock == (bus_ports if "s_axil_aclk" in text_of(core, "constraints/fiberdpd.sdc") else set())
    assert f"low for {core.interface.clear_clocks} clocks" in {row[0]: row[4] for row in rows}["s_axis_tready"]


@pytest.mark.parametrize("path", FILES_WITH_REGISTERS)
def test_a_file_names_only_the_registers_and_the_bits_that_its_core_has(small_core, path):
    optional = ["SWAP", "SWAPPING", "SWITCHING", "VALUES", "LOAD_HASH", "SOURCE", "PRBS7", "TONE", "LEVEL", "CLOCK"]
    plain, board = (text_of(core, path) for core in (small_core, built(small_board())))
    assert [name for name in optional if name in plain] == [] and all(name in board for name in optional)
    assert "CLEAR_COUNTERS" in plain and "`" not in plain and "_clocks" not in plain + board


@pytest.mark.slow
def test_a_test_source_offers_no_tone_without_a_dac():
    core = built(tiny_runs("hardware.flow=free_running", "hardware.pattern_symbols=8"))
    for path in (*FILES_WITH_REGISTERS, "driver/fiberdpd_driver.py"):
        facts = text_of(core, path).partition("class DriverError")[0]  # the driver's methods are the same for any core
        assert "SWITCHING" in facts and "PRBS7" in facts and not re.search("TONE|SWAP", facts), path


def test_every_description_is_sentences_in_ascii_and_every_feature_has_words():
    registers = [*REGISTERS.values(), BANK]
    described = [*registers, *PORTS.values()]
    parts = [part for register in registers for part in (*register.fields, *register.choices) if part.name != "VALUE"]
    rules = [*BUS_RULES, *PORT_RULES, *(rule for item in described for rule in item.rules)]
    for text in (*(item.meaning for item in (*described, *parts)), *(rule.text for rule in rules)):
        assert text.isascii() and text[0].isupper() and text.endswith(".") and text.count("`") % 2 == 0, text
    assert len({feature.in_words for feature in Feature}) == len(Feature)


def figures_of(element):
    texts = {name: element.xpath(f".//text[@class='{name}']/text()") for name in ("clocks", "luts", "ffs", "dsps")}
    return Counter({name: int(found[0].replace(",", "")) for name, found in texts.items() if found})


def diagram_of(core):
    """Return the figures that are printed beside each block, by its title."""
    return {block.xpath("string(text)"): figures_of(block) for block in page_of(core).xpath("//g[@class='block']")}


def multipliers_in(core, module):
    """Count the products that the Verilog asks a DSP for, in a module and in all below it."""
    text = module_text(core, module)
    children = Counter(re.findall(r"(?m)^    (fiberdpd_\w+) \w+ \($", text))  # only delay lines have parameters
    products = "".join(re.findall(r"use_dsp.*\n(.*;)", text)).count("_product")
    return products + sum(count * multipliers_in(core, child) for child, count in children.items())


def test_the_block_diagram_adds_up_to_the_manifest_and_its_stages_are_those_of_the_verilog(core):
    blocks = diagram_of(core)
    totals = Counter(clocks=core.manifest["latency_clocks"], **core.manifest["estimated_cost"])
    assert sum(blocks.values(), Counter()) == totals == figures_of(page_of(core).find(".//g[@class='total title']"))

    stages = {STAGE_TITLES[title]: figures for title, figures in blocks.items() if title in STAGE_TITLES}
    assert set(stages) == set(re.findall(r"(?m)^module fiberdpd_(\w+)_stage ", core.verilog().decode()))
    for name, figures in stages.items():
        assert figures["dsps"] == multipliers_in(core, f"fiberdpd_{name}_stage"), name


def test_each_stage_ends_where_its_probe_in_the_verilog_says(core):
    """A probe's name ends in the clocks from there to the datapath's end. `cosim` finds the model's words by them."""
    probes = dict(re.findall(r"\bprobe_([a-z]+)_xi_(\d+)\b", core.verilog().decode()))
    clocks_to_go = core.interface.latency_clocks - (2 if core.interface.backpressure else 1)  # less the output's
    for title, figures in diagram_of(core).items():
        clocks_to_go -= figures["clocks"]
        if STAGE_TITLES.get(title) in probes:
            assert clocks_to_go == int(probes.pop(STAGE_TITLES[title])), title
    assert not probes


def simulate(core, waves, folder):
    """Drive the Verilog's inputs as the waves show, and return its handshake outputs just before each edge."""
    ports = top_ports(core.interface)
    inputs = [port.name for port in ports if port.is_input and port.name in waves and "tdata" not in port.name]
    outputs = ["s_axis_tready", "m_axis_tvalid", "m_axis_tlast"]
    lines = ["`timescale 1ns / 1ps", "module bench;"]
    lines += [
        f"reg {port.range} {port.name} = 0;" if port.is_input else f"wire {port.range} {port.name};" for port in ports
    ]
    lines += [f"fiberdpd core ({', '.join(f'.{port.name}({port.name})' for port in ports)});", "initial begin"]
    lines += ["#1 aclk = 1; #1 aclk = 0;"]  # one more clock of the reset, so that the first that is shown is defined
    for values in zip(*(waves[name] for name in inputs), strict=True):
        lines += [f"{name} = {value:d};" for name, value in zip(inputs, values, strict=True)]
        lines += [f'#1 $display("%b %b %b", {", ".join(outputs)}); aclk = 1; #1 aclk = 0;']
    (folder / "bench.v").write_text("\n".join([*lines, "end", "endmodule", ""]))
    subprocess.run(["iverilog", "-s", "bench", "bench.v", core.folder / "rtl/fiberdpd.v"], cwd=folder, check=True)
    rows = [line.split() for line in subprocess.check_output(["vvp", "a.out"], cwd=folder, text=True).splitlines()]
    return {name: [bit == "1" for bit in bits] for name, bits in zip(outputs, zip(*rows, strict=True), strict=True)}


@pytest.mark.icarus
@pytest.mark.parametrize(
    "design",
    [small_design("hardware.lanes=2"), tiny_runs("hardware.flow=free_running", "hardware.pattern_symbols=8")],
    ids=["back-pressure", "free-running"],
)
def test_the_verilog_does_clock_for_clock_what_the_timing_diagram_shows(design, tmp_path):
    core = built(design)
    waves = stream_waves(core.interface).values
    seen = simulate(core, waves, tmp_path)
    seen["m_axis_tlast"] = [
        last and valid for last, valid in zip(seen["m_axis_tlast"], seen["m_axis_tvalid"], strict=True)
    ]
    assert seen == {name: waves[name] for name in seen}


def test_the_timing_diagram_draws_each_beat_under_the_number_of_its_clock(small_core):
    (drawing,) = page_of(small_core).xpath("//svg[@class='timing']")
    clock_at = {label.get("x"): label.text for label in drawing.xpath("text[@class='small']")}
    beats = {row.xpath("string(text)"): row.xpath("text")[1:] for row in drawing.xpath("g")}
    latency = small_core.manifest["latency_clocks"]
    assert [clock_at[beat.get("x")] for beat in beats["s_axis_tdata"]] == ["0", "1", "2"]
    first, _, last = beats["m_axis_tdata"]  # the second is stalled, and spans two clocks
    assert [clock_at[beat.get("x")] for beat in (first, last)] == [str(latency), str(latency + 3)]
    assert f"gap: {small_core.manifest['gap_clocks']} clocks" in drawing.text_content()

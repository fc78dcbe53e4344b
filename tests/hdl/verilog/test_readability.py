"""What a reviewer of the Verilog relies on, in cores that have every kind of module between them."""

import importlib
import json
import re

import pytest
from support import built, small_board, small_pyramid, small_runs, small_transmitter

from fiberdpd.hdl.bus.core import VerilogTop
from fiberdpd.hdl.verilog.export import write_modules
from fiberdpd.hdl.verilog.layout import LINE_LENGTH

DESIGNS = {
    "runs": lambda: small_runs("hardware.lanes=2"),
    "pyramid": lambda: small_pyramid("hardware.lanes=2", "hardware.dies=2"),
    "transmitter": lambda: small_transmitter("front_end.drive_v_pi=1"),
    "board": small_board,
}


@pytest.fixture(
    scope="module", params=["runs", *(pytest.param(name, marks=pytest.mark.slow) for name in [*DESIGNS][1:])]
)
def core(request):
    return built(DESIGNS[request.param]())


@pytest.fixture(scope="module")
def modules(core):
    """Return the comment and the text of each module, by its name."""
    found = re.findall(r"(?ms)((?:^//[^\n]*\n)*)^module (\w+) (.*?^endmodule)", core.verilog().decode())
    return {name: (comment, text) for comment, name, text in found}


def instances_in(text):
    return re.findall(r"(?m)^    (fiberdpd_\w+) (?:#\(.*\) )?(\w+) \($", text)


def instance_counts(modules, name="fiberdpd"):
    counts = {name: 1}
    for module, _ in instances_in(modules[name][1]):
        for inner, count in instance_counts(modules, module).items():
            counts[inner] = counts.get(inner, 0) + count
    return counts


def test_every_module_says_what_it_computes_how_late_and_what_made_it(modules):
    for name, (comment, _) in modules.items():
        parts = re.fullmatch(
            r"(?s)// [A-Z].*\.\n//\n(//   \S.*)\n//\n// Latency: .*\.\n// Source: (\S+)\.py, (.*)\.\n", comment
        )
        assert parts, name
        source = importlib.import_module("fiberdpd." + parts[2].replace("/", "."))
        assert hasattr(source, parts[3].removeprefix("class ").removesuffix("()")), name


def test_the_header_and_the_folder_list_every_module_with_its_instances(core, modules):
    in_the_header = re.findall(r"(?m)^//   (fiberdpd\w*) +(\d+)  [A-Z]", core.verilog().decode())
    in_the_folder = json.loads((core.folder / "rtl/modules.json").read_text())
    assert {name: int(count) for name, count in in_the_header} == instance_counts(modules)
    assert {module["name"]: module["instances"] for module in in_the_folder} == instance_counts(modules)
    for module in in_the_folder:
        assert module["inputs"] == re.findall(r"(?m)^    input .*? (\w+),?(?: +//.*)?$", modules[module["name"]][1])
    assert list(modules) == [name for name, _ in in_the_header]


def test_the_top_holds_the_bus_and_the_stages_and_a_stage_holds_its_blocks(core, modules):
    holders = [
        name for name, (_, text) in modules.items() if any(each.startswith("u_") for _, each in instances_in(text))
    ]
    assert all(name.endswith(("_stage", "_control")) for name in holders)
    stages = {re.fullmatch(r"fiberdpd_(?:die\d_)?(\w+)_stage", name)[1] for name in holders if name.endswith("_stage")}
    assert stages >= {stage.name for stage in core.fit.model.stages}
    assert [name for name in modules if re.search("delay|line", name)] == ["fiberdpd_delay"]


def test_every_name_is_its_authors_and_none_is_escaped_or_only_a_number(core):
    top = VerilogTop(core.fit.model, core.fit.design.hardware)
    assert {module.name: module.renamed for module in write_modules(top, "fiberdpd") if module.renamed} == {}
    code = re.sub(r"//.*|\(\*.*?\*\)|\d+'s?[bdh]\w+", "", core.verilog().decode())
    assert re.findall(r"\\\S*|\b_\w*|\b[a-z]\d+\b|\$(?!signed|unsigned|clog2)\w*", code) == []


def test_the_text_is_ascii_in_lines_that_fit(core):
    lines = core.verilog().decode("ascii").splitlines()
    body = lines[lines.index("`timescale 1ns / 1ps") :]
    assert [line for line in body if len(line) > LINE_LENGTH and not line.endswith("*)")] == []


def test_every_signed_value_has_its_format_and_the_format_has_its_width(modules):
    declarations = [
        line for _, text in modules.values() for line in re.findall(r"(?m)^(.*\n)(.*(?:wire|reg) +signed .*)$", text)
    ]
    assert len(declarations) > 100
    for before, line in declarations:
        bits = int(re.search(r"\[(\d+):0\]", line)[1]) + 1
        assert f"// s{bits}." in line or before.strip().startswith(f"// s{bits}."), line


def test_exactly_the_products_that_the_estimate_counts_ask_for_a_dsp(core, modules):
    marked = 0
    for name, count in instance_counts(modules).items():
        text = modules[name][1]
        for names in re.findall(r'\(\* use_dsp = "yes" \*\)\n.*\] +(.*);', text):
            assert all(re.search(rf"\b{product} <=[^;]* \* ", text) for product in names.split(", "))
            marked += count * len(names.split(", "))
    assert marked == core.figures.dsps > 0


def test_no_register_of_a_block_has_an_initial_value(core, modules):
    blocks = {module for _, text in modules.values() for module, name in instances_in(text) if name.startswith("u_")}
    with_one = {name for name in blocks if re.search(r"\binitial\b|reg .*\w = ", re.sub("//.*", "", modules[name][1]))}
    assert with_one <= {"fiberdpd_delay", "fiberdpd_pattern_memory"} and len(blocks) > 10

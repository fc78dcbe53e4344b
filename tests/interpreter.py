"""Exported Verilog, simulated with no compiler: Yosys reads it into cells, and each cell becomes a line of Python.

It has two states and one clock. A cell that it does not know is an error. (Yosys's own `sim` is not in its wheel.)
"""

import graphlib
import itertools
import json

from fiberdpd.hdl.synthesis.programs import find_yosys

_FORMULAS = {
    "$add": "{A} + {B}",
    "$sub": "{A} - {B}",
    "$mul": "{A} * {B}",
    "$neg": "-{A}",
    "$pos": "{A}",
    "$and": "{A} & {B}",
    "$or": "{A} | {B}",
    "$xor": "{A} ^ {B}",
    "$not": "~{A}",
    "$eq": "{A} == {B}",
    "$ne": "{A} != {B}",
    "$lt": "{A} < {B}",
    "$le": "{A} <= {B}",
    "$gt": "{A} > {B}",
    "$ge": "{A} >= {B}",
    "$shr": "{A} >> {B}",
    "$logic_not": "not {A}",
    "$reduce_or": "{A} != 0",
    "$reduce_bool": "{A} != 0",
    "$reduce_and": "{A} == {ones}",
    "$mux": "{B} if {S} else {A}",
}


def interpret(folder, verilog, top, stimulus, ports):
    """For each clock, the signed words at `ports` just before its edge. `stimulus` has each input's words."""
    module = read_cells(folder, verilog, top)
    cells = {f"cell{index}": cell for index, cell in enumerate(module["cells"].values())}
    registers = {name: cell["connections"] for name, cell in cells.items() if cell["type"] == "$dff"}
    logic = {name: cell for name, cell in cells.items() if cell["type"] not in ("$dff", "$scopeinfo")}
    driven = {name: module["ports"][name]["bits"] for name in stimulus}
    driven |= {name: pins["Q"] for name, pins in registers.items()}
    driven |= {name: cell["connections"]["Y"] for name, cell in logic.items()}
    sources = {bit: (name, place) for name, bits in driven.items() for place, bit in enumerate(bits)}

    starts = starting_bits(module)
    lines = [f"{name} = {word([starts.get(bit, '0') for bit in pins['Q']], {})}" for name, pins in registers.items()]
    lines += [f"for {', '.join(stimulus)}, in rows:"]
    lines += [f"    {name} = {formula(logic[name], sources)}" for name in in_order(logic, sources)]
    lines += [f"    yield [{', '.join(word(module['ports'][port]['bits'], sources, True) for port in ports)}]"]
    lines += [f"    next_{name} = {word(pins['D'], sources)}" for name, pins in registers.items()]
    lines += [f"    {name} = next_{name}" for name in registers]
    names = {}
    exec("def run(rows):\n    " + "\n    ".join(lines), names)
    return list(names["run"](zip(*(words.tolist() for words in stimulus.values()), strict=True)))


def read_cells(folder, verilog, top):
    (folder / "top.v").write_text(verilog)
    # Without opt_reduce, each bit of a memory would get a write enable of its own, and so ten times the cells.
    passes = "proc -norom; pmuxtree; opt_reduce; opt_clean; flatten; memory_collect; memory_map; opt_clean"
    script = f"read_verilog top.v; hierarchy -top {top}; {passes}; write_json top.json"
    find_yosys().run(["-q", "-p", script], folder)
    return json.loads((folder / "top.json").read_text())["modules"][top]


def starting_bits(module):
    nets = [net for net in module["netnames"].values() if "init" in net["attributes"]]
    return {bit: value for net in nets for bit, value in zip(net["bits"], net["attributes"]["init"][::-1], strict=True)}


def in_order(logic, sources):
    def read_by(cell):
        bits = (bit for pin, bits in cell["connections"].items() if pin != "Y" for bit in bits)
        return {sources[bit][0] for bit in bits if bit in sources} & logic.keys()

    return graphlib.TopologicalSorter({name: read_by(cell) for name, cell in logic.items()}).static_order()


def formula(cell, sources):
    pins = cell["connections"]
    operands = {
        pin: word(bits, sources, int(cell["parameters"].get(f"{pin}_SIGNED", "0"), 2))
        for pin, bits in pins.items()
        if pin != "Y"
    }
    assert not (cell["type"] in ("$shr", "$reduce_and") and int(cell["parameters"]["A_SIGNED"], 2))
    return f"({_FORMULAS[cell['type']].format(**operands, ones=2 ** len(pins['A']) - 1)}) & {2 ** len(pins['Y']) - 1}"


def word(bits, sources, signed=False):
    """Return an expression for those bits, lowest first. One that nothing drives, such as the reset, is 0."""
    terms = [str(sum(1 << index for index, bit in enumerate(bits) if bit == "1"))]
    placed = [(*sources[bit], index) for index, bit in enumerate(bits) if bit in sources]
    for _, group in itertools.groupby(placed, lambda each: (each[0], each[1] - each[2])):
        group = list(group)
        name, place, index = group[0]
        mask = sum(1 << (each - index) for _, _, each in group)
        terms.append(f"({name} >> {place} & {mask}) << {index}".replace(" >> 0 ", " ").removesuffix(" << 0"))
    text = f"({' | '.join(terms[1:] if terms[0] == '0' and terms[1:] else terms)})"
    return f"(({text} ^ {2 ** (len(bits) - 1)}) - {2 ** (len(bits) - 1)})" if signed else text

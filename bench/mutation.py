"""Can the regression fail? Mutates a small core's Verilog and counts what `cosim` catches. Needs Icarus.

A mutant meets a short regression on Icarus, then the default one on Verilator. A survivor is run beside the
original on long random stimulus, with every port driven and compared. One that differs there is a miss. One
that does not is counted apart: it is not proven equivalent. The handshake and the registers are a small part
of the text, so they are sampled on their own. Wires that nothing reads are not sampled.

    python bench/mutation.py [MUTANTS_OF_EACH_KIND [SEED [runs | pyramid | transmitter | weights]]]

`runs` is a constant core. `pyramid` is a loadable one. `transmitter` has a transmit filter and a DAC, and
`weights` is one whose filter is loadable, behind a front end.
"""

import os
import random
import re
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from fiberdpd.common.threads import thread_map
from fiberdpd.cosim import cosimulate, run_tests
from fiberdpd.cosim.regression.jobs import run_job
from fiberdpd.cosim.regression.planning import Job, make_jobs
from fiberdpd.hdl import BuiltCore, build
from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.hdl.folder.module_list import ListedModule
from fiberdpd.model import CheckError, load_design

DESIGNS = {
    "runs": ("balanced", ["link.spans=3", "predistorter.runs=4", "hardware.lanes=2"]),
    "pyramid": (
        "pyramid",
        ["link.spans=3", "predistorter.luts_per_lane=1500", "hardware.lanes=2", "hardware.coefficients=loadable"],
    ),
    "transmitter": (
        "compact",
        [
            *("link.spans=3", "predistorter.runs=2", "predistorter.order=1", "signal.roll_off=0.25"),
            *("hardware.lanes=2", "transmitter.hop=8", "transmitter.filter_loss_db=1"),
        ],
    ),
}
DESIGNS["weights"] = (
    "compact",
    [
        *DESIGNS["transmitter"][1],
        *("transmitter.hop=4", "transmitter.weights=loadable", "transmitter.weights_per_bin=2"),
        *("transmitter.mirror_weights_per_bin=1", "front_end.skew_ps=[0,2,6,4]", "front_end.drive_v_pi=0.8"),
    ],
)


class Base(NamedTuple):
    radix: int
    letter: str  # for Python's `format`


BASES = {"b": Base(2, "b"), "d": Base(10, "d"), "h": Base(16, "x")}
SWAPS = {"+": "-", "-": "+", "&": "|", "|": "&", "^": "|", "*": "+", "==": "!=", "!=": "==", "~": " "}
TOKEN = re.compile(
    r"(?P<operator>(?<=\s)(?:[=!]=|[-+&|^*])(?= )|~)"
    r"|(?P<bits>\d+)'s?(?P<base>[bdh])(?P<digits>[0-9a-f]+)\b"
    r"|\[(?P<high>\d+)(?::(?P<low>\d+))?\]"
)
CONTROL = re.compile(r"fiberdpd(_shell|_queue\w*|_registers|_frame\w*|_control|_bank\w+)?")
CLOCKS = 3_000_000
SIDE_BY_SIDE = f"""
import cocotb.clock, cocotb.triggers

@cocotb.test
async def agree(dut):
    cocotb.clock.Clock(dut.aclk, 2, "ns", impl="gpi").start()
    for _ in range({CLOCKS} // 1000):
        await cocotb.triggers.Timer(2000, "ns")
        assert not dut.differs.value, "the outputs differ"
"""


Site = tuple[int, int, str]  # where the text changes, and to what


def mutants(text: str, modules: Sequence[ListedModule]) -> dict[str, list[Site]]:
    """Return the possible changes by their kind, and by whether they lie in the control or in the datapath."""
    kinds = defaultdict(list)
    for module, start in module_starts(text, modules).items():
        body = without_remarks(text[start : text.index("\nendmodule", start)])
        place = "control" if CONTROL.fullmatch(module) else "the datapath"
        for kind, (first, last, new) in (*changed_expressions(body), *lost_registers(body)):
            kinds[f"{kind} in {place}"].append((start + first, start + last, new))
    return kinds


def module_starts(text: str, modules: Sequence[ListedModule]) -> dict[str, int]:
    return {module.name: text.index(f"\nmodule {module.name} ") for module in modules}


def without_remarks(text: str) -> str:
    """Blank out comments, attributes, and statements that drive nothing. All positions stay as they are."""
    remarks = r"//[^\n]*|/\*.*?\*/|\(\*.*?\*\)|(?:assign \w+_unused|initial \w+|\bprobe_\w+) =[^;]*;"
    return re.sub(remarks, lambda remark: " " * len(remark[0]), text, flags=re.DOTALL)


def changed_expressions(body: str) -> Iterator[tuple[str, Site]]:
    """Yield changes to right-hand sides, to conditions, and to the connections of instances."""
    for expression in re.finditer(
        r"(?<= <=)\s[^;]*|(?<= =)\s[^;]*|(?<=\bif )\([^;\n]*?\) (?=\w)|(?<= \.clk)\([^;]*", body
    ):
        for token in TOKEN.finditer(body, *expression.span()):
            if token["operator"]:
                yield "operator", (*token.span(), SWAPS[token[0]])
            elif token["digits"]:
                base = BASES[token["base"]]
                flipped = int(token["digits"], base.radix) ^ 1 << random.randrange(int(token["bits"]))
                yield "constant", (*token.span("digits"), format(flipped, base.letter))
            elif int(token["low"] or token["high"]):
                lower = ":".join(str(int(index) - 1) for index in token.group("high", "low") if index)
                yield "bit index", (*token.span(), f"[{lower}]")


def lost_registers(body: str) -> Iterator[tuple[str, Site]]:
    """Yield changes that turn a register with an enable into a wire from its input."""
    for process in re.finditer(r"(?s)(always @\(posedge clk\) if \(enable_copy\d+\) begin)\n.*?\n    end\n", body):
        for update in re.finditer(r"(\w+) <=\s([^;]+);", process[0]):
            start, end = (process.start() + at for at in update.span())
            yield "register", (start, end, f"end always @* {update[1]} = {update[2]}; {process[1]}")


def differs(core: BuiltCore, mutant: str) -> bool:
    """Whether any output tells the mutant from the original."""
    members = {port.name: port for port in top_ports(core.interface) if not port.is_clock}
    inputs = [name for name, port in members.items() if port.is_input]
    outputs = [name for name in members if name not in inputs]
    lines = ["module compare(input aclk, output reg differs = 0); integer t = 0;"]
    lines += [f"reg [{members[name].bits - 1}:0] {name} = 0;" for name in inputs]
    for side, module in (("a", "fiberdpd"), ("b", "mutant")):
        lines += [f"wire [{members[name].bits - 1}:0] {side}_{name};" for name in outputs]
        wires = [f".{name}({name})" for name in ("aclk", *inputs)] + [f".{name}({side}_{name})" for name in outputs]
        lines += [f"{module} {side} ({', '.join(wires)});"]
    drive = dict.fromkeys(inputs, "$random") | {
        "aresetn": "$random % 1500 != 0",
        "s_axis_tdata": "t[10:9] == 3 ? $random : "
        "32'h11111111 | (t[9] ? $random & 32'h44444444 ^ 32'h22222222 & {32{t[7]}} : $random)",
        "s_axis_tvalid": "$random % 8 != 0",
        "s_axis_tlast": "$random % 200 == 0",
        "m_axis_tready": "t[6] || $random % 3 == 0",
        "s_axil_awaddr": "$random & (t[11] ? 8'h3c : t[12] ? 8'hfc : 32'hfffffffc)",
        "s_axil_araddr": "$random & (t[11] ? 8'h3c : 8'hfc)",
    }
    # A request is held until it is taken, and a payload counts only while its valid is high.
    held = {
        "s_axil_aw": "s_axil_awvalid && !a_s_axil_awready",
        "s_axil_w": "s_axil_wvalid && !a_s_axil_wready",
        "s_axil_ar": "s_axil_arvalid && !a_s_axil_arready",
    }
    lines += ["always @(posedge aclk) begin t <= t + 1;"]
    for name, value in drive.items():
        hold = next((condition for prefix, condition in held.items() if name.startswith(prefix)), "0")
        lines += [f"if (!({hold})) {name} <= {value};"]
    for name in outputs:
        valid = "1" if name.endswith(("valid", "ready")) else "a_" + re.sub(r"(data|last|user|resp)$", "valid", name)
        lines += [f"if ({valid} && a_{name} !== b_{name}) differs <= 1;"]
    lines += ["end endmodule", core.verilog().decode(), mutant.replace("fiberdpd", "mutant")]
    with tempfile.TemporaryDirectory() as scratch:
        (verilog := Path(scratch, "all.v")).write_text("\n".join(lines))
        (module := Path(scratch, "side_by_side.py")).write_text(SIDE_BY_SIDE)
        try:
            run_tests([verilog], "compare", module, simulator="verilator", output=Path(scratch, "results"), waves=False)
        except CheckError as error:
            if "the outputs differ" not in str(error):
                raise
            return True
    return False


def failures(jobs: list[Job], verilog: str) -> list[str]:
    """The failed tests of the first job that has any."""
    for job in jobs:
        if failed := [
            o.name
            for o in run_job(replace(job, verilog=verilog.encode(), diagnose_failures=False)).outcomes
            if o.failure
        ]:
            return failed
    return []


def main(count: int = 30, seed: int = 0, kind: str = "runs") -> None:
    random.seed(seed)
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["FIBERDPD_CACHE_DIR"] = str(Path(scratch, "cache"))
        core = build(load_design(*DESIGNS[kind]), Path(scratch, "core"))
        text = core.verilog().decode()
        (short,) = make_jobs(core, None, [0], simulator="icarus", symbols=512, patience_s=20)
        jobs = [replace(short, tests=("worst_case",)), short, *make_jobs(core, None, [0], simulator="verilator")]
        if failures(jobs, text) or differs(core, text) or not differs(core, text.replace(" - ", " + ")):
            sys.exit("the unchanged core fails, or the comparison is blind")
        print("coverage:", cosimulate(core, coverage=True).summary["coverage"], flush=True)

        def judge(change: tuple[str, Site]) -> tuple[str, str]:
            kind, (start, stop, new) = change
            mutant = text[:start] + new + text[stop:]
            if failed := failures(jobs, mutant):
                return kind, "does not compile" if failed == ["compile"] else "caught"
            verdict = "missed" if differs(core, mutant) else "no difference found"
            line = mutant[mutant.rfind("\n", 0, start) : mutant.find("\n", start)].strip()
            module = [name for name, at in module_starts(text, short.modules).items() if at < start][-1]
            print(f"{verdict}: {module}: {text[start:stop]} -> {new} in {line[:140]}", flush=True)
            return kind, verdict

        verdicts = thread_map(
            judge,
            [
                (kind, site)
                for kind, sites in mutants(text, short.modules).items()
                for site in random.sample(sites, min(count, len(sites)))
            ],
        )
    print(sorted(Counter(verdicts).items()))
    total = Counter(verdict for _, verdict in verdicts)
    caught = total["caught"]
    print(f"{dict(total)}: {caught / (caught + total['missed']):.1%} of those that change behaviour are caught")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:3]), *sys.argv[3:])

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
from dataclasses import replace
from pathlib import Path

from fiberdpd.common.threads import thread_map
from fiberdpd.cosim import cosimulate, run_tests
from fiberdpd.cosim.regression.jobs import Job, make_jobs, run_job
from fiberdpd.hdl import BuiltCore, build
from fiberdpd.hdl.bus.port_list import top_ports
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
SWAPS = {"+": "-", "-": "+", "&": "|", "|": "&", "^": "|", "*": "+", "==": "!=", ">>": "<<", "~": " "}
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


def is_read(text: str, position: int) -> bool:
    """False in an assignment that reaches no register, instance or port: Amaranth leaves many as aliases."""
    module = text[text.rfind("\nmodule ", 0, position) : text.index("\nendmodule", position)]
    lines = [line for line in module.splitlines() if not line.lstrip().startswith("wire ")]

    def reaches(line: str) -> bool:
        if not (target := re.match(r" +assign \\?([\w$]+) +=", line)):
            return True
        name = re.compile(rf"(?<![\w$.]){re.escape(target[1])}(?![\w$])")
        return any(reaches(other) for other in lines if other != line and name.search(other))

    return reaches(text[text.rfind("\n", 0, position) + 1 : text.index("\n", position)])


def mutants(text: str) -> dict[str, list[tuple[int, int, str]]]:
    """By kind: where the text changes, and to what."""
    found: dict[str, list[tuple[int, int, str]]] = {"operator": [], "constant": [], "bit index": [], "register": []}
    for statement in re.finditer(r"^ +(?:assign \w+ =|\w+ <=|\.\w+\()(.*)$", text, re.MULTILINE):
        body, at = statement[1], statement.start(1)
        for match in re.finditer(r"(?<= )(==|>>|[-+&|^*~])(?= )", body):
            found["operator"].append((at + match.start(), at + match.end(), SWAPS[match[0]]))
        for match in re.finditer(r"(\d+)'h([0-9a-f]+)\b", body):
            flipped = int(match[2], 16) ^ 1 << random.randrange(int(match[1]))
            found["constant"].append((at + match.start(2), at + match.end(2), f"{flipped:x}"))
        for match in re.finditer(r"\[(\d+)(?::(\d+))?\]", body):
            if int(match[2] or match[1]):
                lower = ":".join(str(int(index) - 1) for index in match.groups() if index)
                found["bit index"].append((at + match.start(), at + match.end(), f"[{lower}]"))
    # A register with an enable becomes a wire from its input.
    for process in re.finditer(r"(always @\(posedge clk\) if \(\w+_copy\w+\) begin)\n(?s:.*?)\n  end\n", text):
        for match in re.finditer(r"(\w+) <= (.+);", process[0]):
            start, end = (process.start() + at for at in match.span())
            found["register"].append((start, end, f"end always @* {match[1]} = {match[2]}; {process[1]}"))
    kinds = defaultdict(list)
    for kind, sites in found.items():
        for site in sites:
            control = re.fullmatch(r"fiberdpd(_shell.*|_registers|_frame|_bank\d+)?", module_at(text, site[0]))
            if is_read(text, site[0]):
                kinds[f"{kind} in {'control' if control else 'the datapath'}"].append(site)
    return kinds


def module_at(text: str, position: int) -> str:
    start = text.rfind("\nmodule ", 0, position) + len("\nmodule ")
    return text[start : text.index("(", start)]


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
            o.name for o in run_job(replace(job, verilog=verilog.encode(), explains=False)).outcomes if o.failure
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

        def judge(change: tuple[str, tuple[int, int, str]]) -> tuple[str, str]:
            kind, (start, stop, new) = change
            mutant = text[:start] + new + text[stop:]
            if failed := failures(jobs, mutant):
                return kind, "does not compile" if failed == ["compile"] else "caught"
            verdict = "missed" if differs(core, mutant) else "no difference found"
            line = mutant[mutant.rfind("\n", 0, start) : mutant.find("\n", start)].strip()
            print(f"{verdict}: {module_at(text, start)}: {text[start:stop]} -> {new} in {line[:110]}", flush=True)
            return kind, verdict

        verdicts = thread_map(
            judge,
            [
                (kind, site)
                for kind, sites in mutants(text).items()
                for site in random.sample(sites, min(count, len(sites)))
            ],
        )
    print(sorted(Counter(verdicts).items()))
    total = Counter(verdict for _, verdict in verdicts)
    caught = total["caught"]
    print(f"{dict(total)}: {caught / (caught + total['missed']):.1%} of those that change behaviour are caught")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:3]), *sys.argv[3:])

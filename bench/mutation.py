"""Test the regression itself: mutate a small core's Verilog, and count the mutants that `cosim` catches.

A mutant meets a short regression on Icarus, and then the default one on Verilator, so both must be installed. A
survivor is run beside the original on long random stimulus, with every port driven and compared. If it differs there,
the regression has missed it. If not, it is counted apart, since it is not proven equivalent. The handshake and the
registers are a small part of the text, so they are sampled on their own. Wires that nothing reads are not sampled.
Each mutant has one changed operator, constant or bit index, or one dropped register.

    python bench/mutation.py [MUTANTS_OF_EACH_KIND [SEED [runs | pyramid | transmitter | weights]]]

`runs` is a constant core, and `pyramid` a loadable one. `transmitter` has a transmit filter and a DAC. `weights` is a
transmitter with a loadable filter, behind a front end.
"""

import functools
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

from side_by_side import outputs_differ

from fiberdpd.common.threads import thread_map
from fiberdpd.cosim import cosimulate
from fiberdpd.cosim.regression.jobs import run_job
from fiberdpd.cosim.regression.planning import Job, make_jobs
from fiberdpd.hdl import BuiltCore, build
from fiberdpd.hdl.folder.module_list import ListedModule
from fiberdpd.model import load_design

# The preset and the overrides of each core that can be mutated.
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


class NumberBase(NamedTuple):
    radix: int
    format_letter: str  # for Python's `format`


NUMBER_BASES = {"b": NumberBase(2, "b"), "d": NumberBase(10, "d"), "h": NumberBase(16, "x")}  # by Verilog's letter
OPERATOR_SWAPS = {"+": "-", "-": "+", "&": "|", "|": "&", "^": "|", "*": "+", "==": "!=", "!=": "==", "~": " "}

CONTROL_MODULE = re.compile(r"fiberdpd(_shell|_queue\w*|_registers|_frame\w*|_control|_bank\w+)?")
INERT_TEXT = re.compile(
    r"//[^\n]*|/\*.*?\*/"  # a comment
    r"|\(\*.*?\*\)"  # an attribute
    r"|(?:assign \w+_unused|initial \w+|\bprobe_\w+) =[^;]*;",  # unread bits, a value at power-up, or a probe
    re.DOTALL,
)
EXPRESSION = re.compile(
    r"(?<= <=)\s[^;]*|(?<= =)\s[^;]*"  # a right-hand side
    r"|(?<=\bif )\([^;\n]*?\) (?=\w)"  # a condition
    r"|(?<= \.clk)\([^;]*"  # the connections of an instance
)
TOKEN = re.compile(
    r"(?P<operator>(?<=\s)(?:[=!]=|[-+&|^*])(?= )|~)"
    r"|(?P<bits>\d+)'s?(?P<base>[bdh])(?P<digits>[0-9a-f]+)\b"  # a constant, such as 8'sd3
    r"|\[(?P<high>\d+)(?::(?P<low>\d+))?\]"  # a selection of bits, such as [7] or [7:4]
)
# An `always` block of the pipeline that has an enable. The group is its first line.
ENABLED_PROCESS = re.compile(r"(?s)(always @\(posedge clk\) if \(enable_copy\d+\) begin)\n.*?\n    end\n")
REGISTER_UPDATE = re.compile(r"(\w+) <=\s([^;]+);")


class Mutation(NamedTuple):
    """One change to a Verilog text, which replaces the characters from `start` up to `stop`."""

    kind: str
    start: int
    stop: int
    replacement: str


def possible_mutations(verilog: str, modules: Sequence[ListedModule]) -> dict[str, list[Mutation]]:
    """Return all mutations by their kind, which also says whether they lie in the control or in the datapath."""
    mutations_by_kind = defaultdict(list)
    for module_name, module_start in module_starts(verilog, modules).items():
        body = blank_inert_text(verilog[module_start : verilog.index("\nendmodule", module_start)])
        region = "control" if CONTROL_MODULE.fullmatch(module_name) else "the datapath"
        for change, start, stop, replacement in (*expression_mutations(body), *register_mutations(body)):
            kind = f"{change} in {region}"
            mutations_by_kind[kind].append(Mutation(kind, module_start + start, module_start + stop, replacement))
    return mutations_by_kind


def module_starts(verilog: str, modules: Sequence[ListedModule]) -> dict[str, int]:
    """Return the position of each module in the text, by its name."""
    return {module.name: verilog.index(f"\nmodule {module.name} ") for module in modules}


def blank_inert_text(verilog: str) -> str:
    """Replace the text that is not to be mutated by spaces, so that all positions stay as they are."""
    return INERT_TEXT.sub(lambda match: " " * len(match[0]), verilog)


def expression_mutations(body: str) -> Iterator[Mutation]:
    """Yield mutations that swap an operator, flip a random bit of a constant, or move a selection down one bit."""
    for expression in EXPRESSION.finditer(body):
        for token in TOKEN.finditer(body, *expression.span()):
            if token["operator"]:
                yield Mutation("operator", *token.span(), OPERATOR_SWAPS[token[0]])
            elif token["digits"]:
                base = NUMBER_BASES[token["base"]]
                flipped_bit = 1 << random.randrange(int(token["bits"]))
                value = int(token["digits"], base.radix) ^ flipped_bit
                yield Mutation("constant", *token.span("digits"), format(value, base.format_letter))
            elif int(token["low"] or token["high"]) > 0:
                lowered_indices = ":".join(str(int(index) - 1) for index in token.group("high", "low") if index)
                yield Mutation("bit index", *token.span(), f"[{lowered_indices}]")


def register_mutations(body: str) -> Iterator[Mutation]:
    """Yield mutations that turn a register with an enable into a wire from its input."""
    for process in ENABLED_PROCESS.finditer(body):
        opening = process[1]
        for update in REGISTER_UPDATE.finditer(body, *process.span()):
            register, value = update.groups()
            # This ends the clocked block before the update, and opens it again after it.
            yield Mutation("register", *update.span(), f"end always @* {register} = {value}; {opening}")


def failed_tests(jobs: list[Job], verilog: str) -> list[str]:
    """Run the jobs on this Verilog until one fails, and return the names of that job's failed tests."""
    for job in jobs:
        result = run_job(replace(job, verilog=verilog.encode(), diagnose_failures=False))
        names = [outcome.name for outcome in result.outcomes if outcome.failure]
        if names:
            return names
    return []


def regression_jobs(core: BuiltCore) -> list[Job]:
    """Return the jobs that a mutant must pass to survive, the quickest first."""
    (short_job,) = make_jobs(core, tests=None, seeds=[0], simulator="icarus", symbols=512, patience_s=20)
    default_jobs = make_jobs(core, tests=None, seeds=[0], simulator="verilator")
    return [replace(short_job, tests=("worst_case",)), short_job, *default_jobs]


def judge_mutant(core: BuiltCore, jobs: list[Job], mutation: Mutation) -> str:
    """Run the regression on one mutant, and return the outcome. Print the changed line of a mutant that survives."""
    _, start, stop, replacement = mutation
    original = core.verilog().decode()
    mutant = original[:start] + replacement + original[stop:]
    failures = failed_tests(jobs, mutant)
    if failures:
        return "does not compile" if failures == ["compile"] else "caught"

    outcome = "missed" if outputs_differ(core, mutant) else "no difference found"
    line = mutant[mutant.rfind("\n", 0, start) : mutant.find("\n", start)].strip()
    earlier_modules = [name for name, position in module_starts(original, jobs[0].modules).items() if position < start]
    print(f"{outcome}: {earlier_modules[-1]}: {original[start:stop]} -> {replacement} in {line[:140]}", flush=True)
    return outcome


def main(mutants_per_kind: int, seed: int, design_name: str) -> None:
    random.seed(seed)
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["FIBERDPD_CACHE_DIR"] = str(Path(scratch, "cache"))
        core = build(load_design(*DESIGNS[design_name]), Path(scratch, "core"))
        verilog = core.verilog().decode()
        jobs = regression_jobs(core)
        broken_verilog = verilog.replace(" - ", " + ")
        if failed_tests(jobs, verilog) or outputs_differ(core, verilog) or not outputs_differ(core, broken_verilog):
            sys.exit("the unchanged core fails, or the comparison is blind")
        print("coverage:", cosimulate(core, coverage=True).summary["coverage"], flush=True)

        mutations = []
        for candidates in possible_mutations(verilog, jobs[0].modules).values():
            mutations += random.sample(candidates, min(mutants_per_kind, len(candidates)))
        outcomes = thread_map(functools.partial(judge_mutant, core, jobs), mutations)

    kinds = [mutation.kind for mutation in mutations]
    print(sorted(Counter(zip(kinds, outcomes, strict=True)).items()))
    totals = Counter(outcomes)
    caught_share = totals["caught"] / (totals["caught"] + totals["missed"])
    print(f"{dict(totals)}: {caught_share:.1%} of those that change behaviour are caught")


if __name__ == "__main__":
    arguments = sys.argv[1:]
    main(
        mutants_per_kind=int(arguments[0]) if arguments else 30,
        seed=int(arguments[1]) if len(arguments) > 1 else 0,
        design_name=arguments[2] if len(arguments) > 2 else "runs",
    )

"""Streams of a block graph, tapped in its exported Verilog, beside the plain model's values at the same places."""

import functools
import inspect
import itertools
import json
import re
import subprocess
import tempfile
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from amaranth.hdl import Module, Signal, signed
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from interpreter import interpret
from support import random_model, random_pyramid

from fiberdpd.common import cache
from fiberdpd.common.arrays import components
from fiberdpd.cosim.benches.stimuli import worst_cases
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.marks import annotate
from fiberdpd.hdl.graph.netlist import Netlist
from fiberdpd.hdl.graph.placing import InstancePlacer
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.hdl.verilog.export import to_verilog
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.predistorter import reference

WORD_BITS = 40
UNKNOWN = 2**50  # beyond every word: X, which a simulator may give until the pipeline has filled
GAIN = 1500
TRIAL = describe("Serves a test.")


class Probed(wiring.Component):
    def __init__(self, network, inputs, outputs):
        self.network = network
        self.inputs = {s: [f"in{i}_{lane}" for lane in range(network.lanes_of(s))] for i, s in enumerate(inputs)}
        self.outputs = {s: [f"out{i}_{lane}" for lane in range(network.lanes_of(s))] for i, s in enumerate(outputs)}
        super().__init__(
            {name: In(stream.bounds.bits) for stream, names in self.inputs.items() for name in names}
            | {name: Out(signed(WORD_BITS)) for names in self.outputs.values() for name in names}
        )

    def elaborate(self, platform):
        m = Module()
        for node in self.network.nodes:
            node.die = 0  # crossings are registers like any others
        inputs = {stream: [getattr(self, name) for name in names] for stream, names in self.inputs.items()}
        phase = annotate(Signal(range(self.network.period), name="phase", reset_less=True), power_up=True)
        m.d.sync += phase.eq(phase + 1)
        netlist = Netlist(self.network, m, InstancePlacer(), inputs, step=None, phase=phase)
        for stream, names in self.outputs.items():
            m.d.comb += [getattr(self, name).eq(netlist.read(stream, lane)) for lane, name in enumerate(names)]
        return m


def run_network(network, inputs, outputs, edit=lambda verilog: verilog, simulate=interpret):
    """Each output's words from the first on. `inputs` has words, or one for all time, for each of its streams."""
    network.schedule(outputs)
    top = Probed(network, inputs, outputs)
    beats = max(np.size(words) // network.lanes_of(stream) for stream, words in inputs.items())
    stimulus = {}
    for stream, names in top.inputs.items():
        words = np.broadcast_to(inputs[stream], beats * len(names)).astype(int) % 2**stream.bounds.bits
        for lane, name in enumerate(names):
            stimulus[name] = np.pad(words[lane :: len(names)], (0, network.latency), "edge")
    ports = [*itertools.chain(*top.outputs.values())]
    verilog = edit(to_verilog(top, "probed"))

    def recorded():
        with tempfile.TemporaryDirectory() as folder:
            return json.dumps(simulate(Path(folder), verilog, "probed", stimulus, ports)).encode()

    # Kept by content, so that the workers of one run share a simulation.
    entry = cache.entry("probe", verilog, stimulus, Path(inspect.getfile(simulate)).read_bytes())
    rows = json.loads(cache.cached(entry, recorded))[network.latency :]
    columns = dict(zip(ports, np.array(rows).T, strict=True))
    return {
        stream: np.stack([columns[name] for name in names], axis=1)[:: network.period_at(stream.stride)].ravel()
        for stream, names in top.outputs.items()
    }


def on_icarus(folder, verilog, top, stimulus, ports):
    """`interpret`, with four states."""
    rows = ["".join(f"{word:016x}" for word in row) for row in zip(*stimulus.values(), strict=True)]
    (folder / "stimulus.hex").write_text("\n".join(rows))
    wiring = [f".{name}(given[{64 * index} +: 64])" for index, name in enumerate(reversed(stimulus))]
    wiring += [f".{name}({name})" for name in ports]
    (folder / "bench.v").write_text(f"""{verilog}
module bench;
  reg [{64 * len(stimulus) - 1}:0] stimulus [0:{len(rows) - 1}];
  initial $readmemh("stimulus.hex", stimulus);
  reg clk = 0;
  always #1 clk = !clk;
  initial #{2 * len(rows)} $finish;
  reg [31:0] clock = 0;
  always @(posedge clk) clock <= clock + 1;
  wire [{64 * len(stimulus) - 1}:0] given = stimulus[clock];
  wire signed [{WORD_BITS - 1}:0] {", ".join(ports)};
  {top} {top}(.clk(clk), {", ".join(wiring)});
  always @(posedge clk) $display("row{" %0d" * len(ports)}", {", ".join(ports)});
endmodule
""")
    subprocess.run(["iverilog", "-g2005", "-s", "bench", "bench.v"], cwd=folder, check=True, capture_output=True)
    printed = re.findall(r"(?m)^row (.*)$", subprocess.check_output(["vvp", "-n", "a.out"], cwd=folder, text=True))
    assert len(printed) == len(rows)
    return [[UNKNOWN if word.isalpha() else int(word) for word in line.split()] for line in printed]


@functools.cache
def probed(form):
    """One run of a random datapath, which the tests of all its blocks share."""
    model = random_pyramid(2) if form == "pyramid" else random_model({"last": 3, "first": 2}[form])
    path = Datapath(model, Hardware(flow="free_running", lanes=2, integrate="last" if form == "last" else None))
    quiet, stage = 160, path.logic["predistorter"]
    levels = np.concatenate([model.alphabet.draw(150, 0), worst_cases(model, np.random.default_rng(0), 600)])
    levels = np.pad(levels, ((quiet, quiet - len(levels) % 8), (0, 0)))
    entries = [
        s for matrix in stage.matrices.values() for entry in matrix.entries.values() for s in vars(entry).values() if s
    ]
    if form == "pyramid":
        exact = [
            *stage.filters.words[0].values(),
            *(stream for (own,) in stage.filters.sums.values() for stream in own),
        ]
    else:
        exact = [s for node in path.network.nodes if node.name.startswith("matrix") for s, _ in node.reads.values()]
    streams = [
        *stage.filters.pairs.values(),
        *exact,
        *entries,
        *stage.first,
        *stage.inner[0],
        *stage.correction,
        *path.output,
    ]
    clear = np.arange(len(levels) // 2) < quiet // 2 - 10  # as after a reset, it starts the running sums
    found = run_network(
        path.network,
        {path.inputs.symbols: codes(levels, model.alphabet), path.inputs.clear: clear, path.settings["GAIN"]: GAIN},
        [*dict.fromkeys(streams)],
        simulate=on_icarus if form == "first" else interpret,
    )

    def check(streams, expected):
        """Equal bits once the pipeline has filled, on data that is not trivial."""
        assert any(np.ptp(each) for each in expected)
        for stream, each in zip(streams, expected, strict=True):
            assert np.array_equal(found[stream][(first := quiet // 2 // stream.stride) :], each[first:]), stream.name

    stages = reference.stages(levels, model.tables, model.alphabet, GAIN, model.formats)
    return SimpleNamespace(
        model=model, stage=stage, output=path.output, levels=levels, stages=stages, found=found, check=check
    )


def codes(levels, alphabet):
    """Symbols as they travel inside the core."""
    values = components(levels).astype(int)
    return (values[:, 0] & 1) + (values >> 1 & alphabet.peak) @ (2 << alphabet.digits * np.arange(4))


_RUN_FORMS = ["last", pytest.param("first", marks=pytest.mark.icarus)]
both_forms = pytest.mark.parametrize("form", _RUN_FORMS)
every_form = pytest.mark.parametrize("form", [*_RUN_FORMS, "pyramid"])

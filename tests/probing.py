"""Streams of a block graph, tapped in its exported Verilog, beside the plain model's values at the same places."""

import functools
import itertools
import json
import tempfile
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from amaranth.hdl import Module, Signal, signed
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from support import random_model, random_pyramid

from fiberdpd.cosim.benches.patterns import worst_cases
from fiberdpd.cosim.simulators.runner import run_tests
from fiberdpd.hdl.bundle.export import to_verilog
from fiberdpd.hdl.graph.netlist import Netlist
from fiberdpd.hdl.graph.placing import instances
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model.design.sections import Hardware
from fiberdpd.model.dsp import reference
from fiberdpd.model.symbols.alphabet import components

GAIN = 1500


class Probed(wiring.Component):
    def __init__(self, network, inputs, outputs):
        self.network = network
        self.inputs = {s: [f"in{i}_{lane}" for lane in range(network.lanes_of(s))] for i, s in enumerate(inputs)}
        self.outputs = {s: [f"out{i}_{lane}" for lane in range(network.lanes_of(s))] for i, s in enumerate(outputs)}
        super().__init__(
            {name: In(stream.bounds.bits) for stream, names in self.inputs.items() for name in names}
            | {name: Out(signed(40)) for names in self.outputs.values() for name in names}
        )

    def elaborate(self, platform):
        m = Module()
        for node in self.network.nodes:
            node.die = 0  # crossings are registers like any others
        inputs = {stream: [getattr(self, name) for name in names] for stream, names in self.inputs.items()}
        m.d.sync += (phase := Signal(range(self.network.period))).eq(phase + 1)
        netlist = Netlist(self.network, m, instances("probed"), inputs, None, phase)
        for stream, names in self.outputs.items():
            m.d.comb += [getattr(self, name).eq(netlist.read(stream, lane)) for lane, name in enumerate(names)]
        return m


def run_network(network, inputs, outputs, edit=lambda verilog: verilog, simulator=None):
    """Each output's words from the first on. `inputs` has words, or one for all time, for each of its streams."""
    network.schedule(outputs)
    top, beats = Probed(network, inputs, outputs), max(map(np.size, inputs.values())) // network.lanes
    job = {"clocks": beats + network.latency, "inputs": {}, "outputs": [*itertools.chain(*top.outputs.values())]}
    for stream, names in top.inputs.items():
        words = np.broadcast_to(inputs[stream], beats * len(names)).astype(int) % 2**stream.bounds.bits
        for lane, name in enumerate(names):
            job["inputs"][name] = np.pad(words[lane :: len(names)], (0, network.latency), "edge").tolist()
    with tempfile.TemporaryDirectory() as name:
        (verilog := Path(name, "probed.v")).write_text(edit(to_verilog(top, "probed", lambda: network.blocks)))
        Path(name, "stimulus.json").write_text(json.dumps(job))
        bench = Path(__file__).with_name("probe_bench.py")
        run_tests([verilog], "probed", bench, simulator=simulator, environment={"PROBE_FOLDER": name})
        recorded = np.array(json.loads(Path(name, "recorded.json").read_text()))[network.latency :]
    columns = dict(zip(job["outputs"], recorded.T, strict=True))
    return {
        stream: np.stack([columns[name] for name in names], axis=1)[:: network.period_at(stream.stride)].ravel()
        for stream, names in top.outputs.items()
    }


@functools.cache
def probed(form):
    """One run of a random datapath, which the tests of all its blocks share."""
    model = random_pyramid(2) if form == "pyramid" else random_model({"last": 3, "first": 2}[form])
    path = Datapath(model, Hardware(flow="free_running", lanes=2, integrate="first" if form == "first" else None))
    quiet, stage = 160, path.predistorter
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
    found = run_network(
        path.network,
        {path.inputs.symbols: codes(levels, model.alphabet), path.inputs.clear: 0, stage.gain: GAIN},
        [*dict.fromkeys(streams)],
        simulator="icarus" if form == "first" else None,
    )

    def check(streams, expected):
        """Equal bits once the pipeline has filled, on data that is not trivial."""
        assert any(np.ptp(each) for each in expected)
        for stream, each in zip(streams, expected, strict=True):
            assert np.array_equal(found[stream][(first := quiet // 2 // stream.stride) :], each[first:]), stream.name

    stages = reference.stages(levels, model.tables, model.alphabet, GAIN, model.formats)
    return SimpleNamespace(model=model, stage=stage, levels=levels, stages=stages, found=found, check=check)


def codes(levels, alphabet):
    """Symbols as they travel inside the core."""
    values = components(levels).astype(int)
    return (values[:, 0] & 1) + (values >> 1 & alphabet.peak) @ (2 << alphabet.digits * np.arange(4))


_RUN_FORMS = ["last", pytest.param("first", marks=pytest.mark.icarus)]
both_forms = pytest.mark.parametrize("form", _RUN_FORMS)
every_form = pytest.mark.parametrize("form", [*_RUN_FORMS, "pyramid"])

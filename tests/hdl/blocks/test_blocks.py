"""Each block's output, tapped in exported Verilog, against the plain model's value at the same place."""

import json
from pathlib import Path

import numpy as np
import pytest
from amaranth.hdl import Const, Module, signed
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from support import random_model

from fiberdpd.cosim import run_tests
from fiberdpd.cosim.benches.patterns import worst_cases
from fiberdpd.hdl.blocks.datapath import Datapath
from fiberdpd.hdl.bundle.export import to_verilog
from fiberdpd.model import Hardware
from fiberdpd.model.dsp import reference
from fiberdpd.model.symbols.alphabet import components, from_components

LANES, GAIN = 2, 1500


class Probed(wiring.Component):
    def __init__(self, datapath, streams):
        self.datapath, self.streams = datapath, streams
        datapath.network.schedule(streams)
        self.names = [f"probe{index}" for index in range(len(streams) * LANES)]
        super().__init__(
            {"symbols": In(LANES * datapath.symbols.bounds.bits), "clear": In(1)}
            | {name: Out(signed(40)) for name in self.names}
        )

    def elaborate(self, platform):
        m, path = Module(), self.datapath
        lanes = [self.symbols.word_select(lane, path.symbols.bounds.bits) for lane in range(LANES)]
        path.network.elaborate(
            m, "probed", None, {path.symbols: lanes, path.clear: [self.clear], path.gain: [Const(GAIN, 12)]}
        )
        for index, name in enumerate(self.names):
            m.d.comb += getattr(self, name).eq(path.network.read(self.streams[index // LANES], index % LANES))
        return m


def expectations(model, path, levels):
    """By block: its streams, and what each must carry."""
    tables, formats, energy = model.tables, model.formats, model.alphabet.energy

    def narrowed(place, values):
        words = components(values).astype(np.int64)
        return from_components(getattr(formats, place).narrow(words, formats.exact_fraction_bits(place))[0])

    blocks = {"pairs": [], "run filters": []}
    for (source, plane), stream in path.pairs.items():
        q = reference.pair_products(levels, source, energy)
        channel = [q[:, 0, 0] + q[:, 1, 1], q[:, 0, 0] - q[:, 1, 1], 2 * q[:, 0, 1], 2 * q[:, 1, 0]][plane // 2]
        blocks["pairs"].append((stream, channel.imag if plane % 2 else channel.real))
    matrices = {}
    for (index, lag), matrix in path.matrices.items():
        h = matrices[index, lag] = narrowed(
            "operator", reference.operator_matrices(tables.operators[index], levels, energy)[lag]
        )
        if (1, 0) not in matrix.entries:
            h[:, 1, 0] = h[:, 0, 1].conj()
        for (row, column), entry in matrix.entries.items():
            u, v = h[:, row, column].real, h[:, row, column].imag
            blocks["run filters"] += zip(vars(entry).values(), (u, v, u + v, u - v), strict=True)
    first = sum(reference.apply(matrices, terms, levels) for terms in tables.first)
    ((weighted, outer),) = tables.branches
    inner = narrowed(
        "inner", GAIN * sum(weight * reference.apply(matrices, terms, levels) for terms, weight in weighted)
    )
    correction = narrowed(
        "correction", 1j * first * 2**formats.inner.fraction_bits + reference.apply(matrices, outer, inner)
    )
    output = reference.predistort(levels, tables, model.alphabet, GAIN, formats)
    stages = {
        "triplets": (path.first, first),
        "inner": (path.inner[0], inner),
        "quintuplets": (path.correction, correction),
        "output": (path.output, output),
    }
    return blocks | {
        name: list(zip(streams, components(values).T, strict=True)) for name, (streams, values) in stages.items()
    }


@pytest.mark.parametrize(("seed", "integrate"), [(3, "last"), (2, "first")])
def test_every_block_equals_its_model(seed, integrate, tmp_path):
    model = random_model(seed)
    path, quiet = Datapath(model, Hardware(lanes=LANES, flow="free_running", integrate=integrate)), 60 * LANES
    levels = np.concatenate([model.alphabet.draw(150, 0), worst_cases(model, np.random.default_rng(0), 600)])
    levels = np.pad(levels, ((quiet, 3 * quiet - len(levels) % LANES), (0, 0)))
    blocks = expectations(model, path, levels)
    top = Probed(path, [stream for pairs in blocks.values() for stream, _ in pairs])
    (tmp_path / "probed.v").write_text(to_verilog(top, "probed", path.network.blocks))

    digits, values = model.alphabet.digits, components(levels).astype(int)
    codes = (values[:, 0] & 1) + (values >> 1 & 2**digits - 1) @ (2 << digits * np.arange(4))
    words = codes.reshape(-1, LANES) @ (1 << path.symbols.bounds.bits * np.arange(LANES))
    (tmp_path / "stimulus.json").write_text(json.dumps({"words": words.tolist(), "outputs": top.names}))
    run_tests(
        [tmp_path / "probed.v"],
        "probed",
        Path(__file__).with_name("probe_bench.py"),
        environment={"PROBE_FOLDER": str(tmp_path)},
    )

    recorded = np.array(json.loads((tmp_path / "recorded.json").read_text()))[path.network.latency :]
    streams = iter(recorded.reshape(len(recorded), -1, LANES).transpose(1, 0, 2).reshape(len(top.streams), -1))
    for name, pairs in blocks.items():
        assert any(np.ptp(expected) for _, expected in pairs)
        for (stream, expected), found in zip(pairs, streams, strict=False):
            assert np.array_equal(found[quiet // 2 :], expected[quiet // 2 : len(found)]), f"{name}: {stream.name}"

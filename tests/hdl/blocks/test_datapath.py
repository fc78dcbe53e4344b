"""Upsets: the bits of registers are flipped in the exported Verilog, and the output must become the model's again."""

import re

import numpy as np
import pytest
from probing import codes, run_network
from support import random_model, random_pyramid

from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model.design.hardware import Hardware

UPSET_CLOCK = 200
CHECKED_CLOCKS = 500
FLUSH_CLOCKS = 60


def with_upsets(verilog, register_pattern, draw_mask):
    """Return the Verilog with each matching register below the top XORed once with a mask."""
    top, below = verilog.split("endmodule", 1)

    def upset(statement):
        flipped = f"{statement[1]} <= {statement[1]} ^ 1024'h{draw_mask():x};"
        return f"begin {statement[0]} if (now == {UPSET_CLOCK}) {flipped} end"

    below, count = re.subn(rf"(?s)(?<= )({register_pattern}) <=\s.*?;", upset, below)
    assert count
    counter = "integer now = 0; always @(posedge clk) now <= now + 1;"
    return top + "endmodule" + re.sub(r"(?ms)^module [^;]*? clk,.*?^\);", rf"\g<0> {counter}", below)


def recovers(model, hardware, register_pattern, draw_mask):
    """Return whether the upset, which must show, has left the output after the latency and the filters' reach."""
    path = Datapath(model, hardware)
    levels = model.alphabet.draw((CHECKED_CLOCKS + 100) * hardware.lanes, 0)
    levels[: (FLUSH_CLOCKS + 20) * hardware.lanes] = 0
    clear = np.arange(CHECKED_CLOCKS + 100) < FLUSH_CLOCKS
    inputs = {path.inputs.symbols: codes(levels, model.alphabet), path.inputs.clear: clear, path.settings["GAIN"]: 1024}
    words = run_network(path.network, inputs, path.output, lambda text: with_upsets(text, register_pattern, draw_mask))
    is_wrong = (model.words(levels) != np.array([*words.values()]).T).reshape(-1, 4 * hardware.lanes).any(axis=1)
    wrong_clocks = np.flatnonzero(is_wrong[:CHECKED_CLOCKS]) + path.network.latency
    assert wrong_clocks[wrong_clocks > 100].min() > UPSET_CLOCK
    return wrong_clocks.max() <= UPSET_CLOCK + path.network.latency + model.tables.reach


@pytest.mark.parametrize(
    ("model", "lanes"),
    [(random_pyramid(3), 1), (random_model(3), 1), (random_model(3), 3)],
    ids=["pyramid", "runs", "runs in three lanes"],
)
@pytest.mark.slow
def test_by_default_the_datapath_recovers_from_random_flips_in_every_register(model, lanes):
    rng = np.random.default_rng(0)
    every_target = r"\w+|\{[\w, ]+\}"
    hardware = Hardware(lanes=lanes, flow="free_running")
    assert recovers(model, hardware, every_target, lambda: int.from_bytes(rng.bytes(128)) | 1)


@pytest.mark.slow
@pytest.mark.parametrize(("integrate", "expected"), [(None, True), ("last", False)])
def test_one_flipped_bit_in_each_running_sum_stays_only_if_the_filters_integrate_last(integrate, expected):
    hardware = Hardware(lanes=2, flow="free_running", integrate=integrate)
    assert recovers(random_model(3), hardware, "total", lambda: 1 << 5) == expected

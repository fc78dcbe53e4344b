"""The output queue after an upset and in a long stall, on its exported Verilog."""

import re

import numpy as np
import pytest
from interpreter import interpret

from fiberdpd.hdl.bus.queue import QueueSlice
from fiberdpd.hdl.bus.shell import StreamShell
from fiberdpd.hdl.verilog.export import to_verilog


@pytest.mark.parametrize("pointer", ["write_row", "read_row"])
def test_a_flipped_pointer_spoils_only_the_beats_that_are_in_the_queue(pointer, tmp_path):
    verilog = to_verilog(QueueSlice(8, 8), "queue")
    verilog = verilog.replace("\n);", "\n); integer now = 0; always @(posedge clk) now <= now + 1;")
    verilog, count = re.subn(rf"\b{pointer} <= (.*);", rf"{pointer} <= (\1) ^ (now == 30 ? 3'd2 : 3'd0);", verilog)
    assert count == 1
    clocks = np.arange(80)
    stimulus = {"given": clocks, "arrives": np.minimum(clocks, 1), "ready": np.ones_like(clocks)}
    data, valid = np.array(interpret(tmp_path, verilog, "queue", stimulus, ["data", "valid"])).T
    wrong_clocks = clocks[3:][data[3:] != clocks[3:] - 2]
    assert valid[3:].all() and set(wrong_clocks) <= {32, 33}


@pytest.mark.parametrize(("lead_clocks", "depth"), [(0, 8), (2, 8), (4, 32)])
def test_a_long_stall_fills_the_queue_but_for_one_place(lead_clocks, depth, tmp_path):
    """It has the memory's rows and two registers. A later stop would use up the margin, and change no data."""
    verilog = to_verilog(
        StreamShell(8, 8, clear_steps=6, gap_steps=2, backpressure=True, lead_clocks=lead_clocks), "shell"
    )
    always = np.ones(100, int)
    stimulus = {"s_valid": always, "result_tags": always, "m_ready": 0 * always}
    given = np.array(interpret(tmp_path, verilog, "shell", stimulus, ["result_taken"]))
    assert np.count_nonzero(given) == depth + 2 - 1

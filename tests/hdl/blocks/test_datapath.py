import re

import numpy as np
import pytest
from probing import codes, run_network
from support import random_model, random_pyramid

from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model.design.hardware import Hardware


@pytest.mark.parametrize(
    ("model", "heals"), [(random_pyramid(3), True), (random_model(3), False)], ids=["pyramid", "runs"]
)
def test_an_upset_of_every_data_register_leaves_a_pyramid_without_a_reset(model, heals):
    """Run filters that integrate last keep it, which shows that the test can fail."""
    path, levels, clock = Datapath(model, Hardware(flow="free_running")), model.alphabet.draw(600, 0), 200

    def upset(verilog):
        top, blocks = verilog.split("endmodule", 1)
        blocks = re.sub(r"^    (\w+) <= (.*);$", rf"    \1 <= now == {clock} ? ~(\2) : \2;", blocks, flags=re.MULTILINE)
        counter = "\n  integer now = 0; always @(posedge clk) now <= now + 1;"
        return f"{top}endmodule" + re.sub(r"^  input clk;", rf"\g<0>{counter}", blocks, flags=re.MULTILINE)

    inputs = {path.inputs.symbols: codes(levels, model.alphabet), path.inputs.clear: 0, path.settings["GAIN"]: 1024}
    found = np.array([*run_network(path.network, inputs, path.output, upset).values()]).T
    wrong_clocks = np.flatnonzero((found != model.words(levels)).any(axis=1)[:500]) + path.network.latency
    assert wrong_clocks[wrong_clocks > 100].min() in (clock + 1, clock + 2)
    assert (wrong_clocks.max() <= clock + path.network.latency + model.tables.reach) == heals

import numpy as np
import pytest
from probing import codes, run_network

from fiberdpd.hdl.blocks.pattern import pattern_memory_streams
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model import Alphabet
from fiberdpd.model.core.pattern import PatternStage
from fiberdpd.model.core.row_format import port_format

CLOCKS_A_WRITE = 4  # the fewest that the register bus leaves


@pytest.mark.parametrize("lanes", [1, 3])
def test_what_the_fastest_bus_writes_is_played_in_a_loop_and_nothing_is_stored_past_the_end(lanes):
    alphabet, network = Alphabet(2), Network(lanes, False)
    settings = {name: Stream(name.lower(), Range.unsigned(20), rate="beat") for name in ("SOURCE", "PATTERN_LAST")}
    writes = {f"PATTERN_{name}": Stream(name.lower(), Range.unsigned(33), rate="direct") for name in ("BEAT", "X", "Y")}
    pattern = pattern_memory_streams(
        network, PatternStage(port_format(alphabet), alphabet, 4 * lanes), settings, writes
    )
    levels = alphabet.draw(6 * lanes, 0)
    halves = levels.view(float).astype(int).reshape(-1, 2, 2) % 2**16 @ [1, 2**16]
    pairs = [[("PATTERN_X", x), ("PATTERN_Y", y)] for x, y in halves]
    script = [("PATTERN_BEAT", 0), *(write for pair in pairs[:lanes] for write in pair)]
    script += [("PATTERN_BEAT", 1), *(write for pair in pairs[lanes:] for write in pair)]

    first = CLOCKS_A_WRITE * (len(script) + 1)
    inputs = {stream: np.zeros(first + 10, int) for stream in writes.values()}
    for index, (name, word) in enumerate(script):
        inputs[writes[name]][CLOCKS_A_WRITE * index] = 1 + 2 * word
    inputs |= {settings["SOURCE"]: np.arange(first + 10) >= first, settings["PATTERN_LAST"]: 3}
    found = run_network(network, inputs, list(pattern))
    assert np.array_equal(
        found[pattern.symbols][first * lanes :], np.resize(codes(levels[: 4 * lanes], alphabet), 10 * lanes)
    )
    assert (np.flatnonzero(found[pattern.starts]) - first).tolist() == [0, 4, 8]

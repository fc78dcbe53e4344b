import numpy as np
from probing import codes, run_network

from fiberdpd.hdl.blocks.gate import gate_symbols, negated_flags
from fiberdpd.hdl.blocks.symbol import symbol_range
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model import Alphabet
from fiberdpd.model.transmitter import reference


def test_gate_keeps_silence_silent_and_negates_by_its_pattern():
    rng, alphabet, pattern = np.random.default_rng(0), Alphabet(2), [False, True, True, False]
    levels = alphabet.draw(200, 0) * (rng.random((200, 1)) < 0.7)
    words = rng.integers(-16, 16, (200, 4))
    network, symbols = Network(2, False), Stream("a", symbol_range(alphabet))
    given = [Stream(f"word{index}", Range.signed(5)) for index in range(4)]
    field = gate_symbols(network, given, symbols, negated_flags(network, pattern), Range(-16, 16))
    found = run_network(network, {symbols: codes(levels, alphabet), **dict(zip(given, words.T, strict=True))}, field)
    assert np.array_equal([*found.values()], reference.gate(words, levels, np.tile(pattern, 50)).T)

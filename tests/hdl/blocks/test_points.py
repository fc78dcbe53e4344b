import numpy as np
import pytest
from probing import run_network

from fiberdpd.hdl.blocks.gearbox import Slots
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.points import map_to_symbols
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG
from fiberdpd.model import Alphabet
from fiberdpd.model.design.signal import MODULATIONS
from fiberdpd.model.symbols.mapper import Mapper


@pytest.mark.parametrize("modulation", MODULATIONS)
def test_each_label_gives_its_point_from_its_top_bit_on(modulation):
    alphabet = Alphabet.of(modulation)
    mapper, network, is_data = Mapper(alphabet), Network(1, False), Stream("is_data", FLAG)
    given = Inputs.of(alphabet).with_a_mapper(mapper, 1, port_has_bits=True)
    result = map_to_symbols(network, mapper, Slots(given.bits, is_data), given)
    pairs = np.stack([np.arange(count := len(alphabet.points)), np.arange(count)[::-1]], axis=1)
    texts = ["".join(f"{label:0{alphabet.label_bits}b}" for label in pair) for pair in alphabet.labels[pairs]]
    inputs = {given.bits: [*(int(text[::-1], 2) for text in texts), 1], is_data: [1] * count + [0]}
    found = run_network(network, inputs, [each for each in result[:2] if not each.bounds.zero])

    digits, fine_bits = alphabet.digits, alphabet.fraction_bits + 1
    codes = found[result.symbols][:, None] >> 1 + digits * np.arange(4) & 2**digits - 1
    fine = (
        found[result.fine_bits][:, None] >> fine_bits * np.arange(4) & 2**fine_bits - 1 if alphabet.fraction_bits else 1
    )
    expected = np.rint(alphabet.points[pairs].view(float) * 2**alphabet.fraction_bits) % 2 ** (digits + fine_bits)
    assert np.array_equal((codes << fine_bits | fine)[:-1], expected)
    assert (found[result.symbols][:-1] & 1).all() and found[result.symbols][-1] == 0

import itertools

import numpy as np
import pytest
from probing import run_network

from fiberdpd.hdl.blocks.framing import Framing, beat_plans
from fiberdpd.hdl.blocks.gearbox import make_room_for_pilots
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model import Alphabet


@pytest.mark.parametrize(("lanes", "period", "rows"), [(1, 3, 1), (5, 2, 1), (8, 32, 1), (21, 5, 3), (16, 3, 2)])
def test_no_bit_is_lost_or_repeated_around_the_pilots(lanes, period, rows):
    alphabet = Alphabet(2, pilots=(1 + 1j,), pilot_period=period, pilot_rows=rows)
    network, bits, framing = Network(lanes, False), Stream("bits", Range.unsigned(8)), Framing.of(alphabet, lanes)
    slots = make_room_for_pilots(network, alphabet, bits, framing)
    takes, _, left, first_pilot, pilots = np.array(beat_plans(lanes // rows, period) * 12).T
    words = np.random.default_rng(0).integers(256, size=(len(takes), lanes))
    numbers = np.cumsum(pilots) - pilots
    inputs = dict(zip(framing, (takes, takes, 1, left, first_pilot, numbers, 0), strict=True))
    inputs = {stream: value for stream, value in inputs.items() if not stream.bounds.constant}
    found = run_network(network, inputs | {bits: words.ravel()}, list(slots))

    data = iter(words[takes == 1].ravel())
    for index in range(words.size):
        number, place = divmod(index // rows, period)
        assert found[slots.is_pilot][index] == (place == 0)
        if place:
            assert (found[slots.is_data][index], found[slots.bits][index]) == (1, next(data))
        else:
            assert found[slots.pilot][index] == number % 32 + 32 * (index % rows)
    assert not list(itertools.islice(data, 1))

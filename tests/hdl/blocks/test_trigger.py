import numpy as np
from probing import run_network

from fiberdpd.hdl.blocks.trigger import stretch_trigger
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Range
from fiberdpd.model.core.source import SourceStage


def test_it_is_high_for_8_beats_rests_as_long_and_starts_afresh_with_each_frame():
    network = Network(1, False)
    flag, source = Stream("flag", FLAG, rate="beat"), Stream("source", Range.unsigned(6), rate="beat")
    trigger = stretch_trigger(network, [flag], source)
    periods = 1, 7, 16, 17
    starts = np.concatenate([np.append(np.arange(38) % period == 0, 0) for period in periods])
    found = run_network(network, {flag: starts, source: np.tile([1] * 38 + [3], 4)}, [trigger])[trigger]
    high = [np.flatnonzero(frame).tolist() for frame in found.reshape(4, -1)]
    assert high == [SourceStage.trigger_beats(period, 38) for period in periods]
    assert high[1] == [*range(8), *range(21, 29)]

from fractions import Fraction

import numpy as np
from probing import run_network

from fiberdpd.hdl.blocks.dac import dac_codes
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.transmitter import reference


def test_dac_equals_the_model_while_its_settings_change_in_every_beat():
    design, rng = DacStage(RowFormat(Fraction(1), 9, 3), 5), np.random.default_rng(0)
    samples, level, channels = (
        rng.integers(-256, 256, (500, 4)),
        rng.integers(4096, size=500),
        rng.integers(64, size=500),
    )
    axes = [Stream(name, Range.signed(9)) for name in ("i", "q")]
    settings = [Stream(name, Range.unsigned(bits), rate="beat") for name, bits in (("level", 12), ("channels", 6))]
    network = Network(1, False)
    codes, count = dac_codes(network, design, 1, axes, level=settings[0], channels=settings[1])
    inputs = dict(zip([*axes, *settings], [*samples.T[2:], level, channels], strict=True))
    *found, counted = run_network(network, inputs, [*codes, count]).values()
    expected, clipped = reference.dac(samples, 13, 5, level, channels)
    assert np.array_equal(found, expected.T[2:]) and np.array_equal(counted, clipped[:, 2:].sum(axis=1))
    assert (expected.min(), expected.max()) == (-15, 15)

from fractions import Fraction

import numpy as np
import pytest
from probing import run_network

from fiberdpd.hdl.blocks.tone import tone_codes
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.tone import ToneStage


@pytest.mark.parametrize(
    ("lanes", "rate", "step", "amplitude"), [(1, 2, 0, -32768), (8, 2, 12345, 32767), (4, Fraction(5, 4), 768, -9000)]
)
def test_it_is_a_cosine_to_within_its_tables_step(lanes, rate, step, amplitude):
    network, stage = Network(lanes, False), ToneStage(RowFormat(Fraction(rate), 14, 0))
    bits = {"SOURCE": 6, "TONE": 18, "TONE_AMPLITUDE": 16}
    settings = {name: Stream(f"{name.lower()}_word", Range.unsigned(bits[name]), rate="beat") for name in bits}
    tone = tone_codes(network, "tone", stage, settings)
    inputs = dict(zip(settings.values(), ([3] + [2] * 60, step, amplitude), strict=True))
    found = run_network(network, inputs, [tone])[tone][int(lanes * rate) :]
    assert np.array_equal(found, stage.codes(len(found), 0, step, amplitude)[:, 0])
    exact = 8191 * amplitude / 32768 * np.cos(2 * np.pi * step / 65536 * np.arange(len(found)))
    assert np.abs(found - exact).max() <= 1 + 8191 * 2 * np.pi / 256 * bool(step % 256)

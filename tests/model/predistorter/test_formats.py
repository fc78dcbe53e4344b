import numpy as np
import pytest
from fxpmath import Fxp

from fiberdpd.model import Format
from fiberdpd.model.design.word_lengths import ROUNDINGS
from fiberdpd.model.predistorter.requantiser import requantise_planes


@pytest.mark.parametrize(
    ("rounding", "expected"),
    [
        ("half_up", [-8, -2, -1, 0, 1, 2, 3, 7]),
        ("half_even", [-8, -2, -2, 0, 0, 2, 2, 7]),
        ("floor", [-8, -3, -2, -1, 0, 1, 2, 7]),
    ],
)
def test_fxp_gives_the_cores_bits_at_ties_also_after_assigning_and_computing(rounding, expected):
    word, quarters = Format(4, 1, rounding), np.array([-99, -5, -3, -1, 1, 3, 5, 15])
    assert word.narrow(quarters, 2)[0].tolist() == word.fxp(quarters / 4).val.tolist() == expected

    for assigned in (quarters / 4, Format(9, 2).fxp(quarters / 4)):
        array = word.fxp(np.zeros(8, int))
        array[:] = assigned
        assert array.val.tolist() == expected and (array() * 2).tolist() == expected
    assert (word.fxp(quarters[1:-1] / 2) * 0.5).val.tolist() == expected[1:-1]


@pytest.mark.parametrize("rounding", ROUNDINGS)
@pytest.mark.parametrize(
    ("wide", "bits", "dropped"),
    [
        (9, 4, 3),
        (9, 8, 1),
        (8, 6, 0),
        (8, 9, -2),
        (16, 9, 1),
        (16, 2, 14),
        (32, 2, 30),
        (32, 28, 3),
        (44, 36, 5),
        (50, 33, 14),
    ],
)
def test_requantising_equals_fxpmath(rounding, wide, bits, dropped):
    word, top = Format(bits, 4, rounding), 1 << wide - 1
    edges = [
        centre + step
        for centre in (0, word.lowest << max(dropped, 0), word.highest << max(dropped, 0))
        for step in range(-40, 41)
    ]
    ties = [(2 * odd + 1) << dropped - 1 for odd in range(-6, 6)] if dropped > 0 else []
    values = np.array([-top, top - 1, *edges, *ties, *np.random.default_rng(wide).integers(-top, top, 300)])
    # Half-up is the floor of half a place more.
    real = values / 2.0 ** (4 + dropped) + (rounding == "half_up" and dropped > 0) / 32
    mode = "around" if rounding == "half_even" else "floor"
    expected = Fxp(real, True, bits, 4, rounding=mode, overflow="saturate").val.astype(np.int64)
    unclipped = Fxp(real, True, 56, 4, rounding=mode).val.astype(np.int64)

    result, saturated = word.narrow(values, 4 + dropped)
    assert np.array_equal(result, expected) and np.array_equal(saturated, expected != unclipped)
    assert result.min() == word.lowest and saturated.any()

    for dtype in (dtype for dtype in (np.int64, np.int32, np.int16) if wide <= np.iinfo(dtype).bits):
        inside = np.abs(values + 0.5) < np.iinfo(dtype).max + 1
        planes, marks = np.array([0 * values, values], dtype)[:, inside].copy(), np.zeros(inside.sum(), bool)
        out = 0 * planes[:1]
        requantise_planes(planes, [1], word, dropped, out=out, saturated=marks)
        assert np.array_equal(out[0], expected[inside]) and np.array_equal(marks, saturated[inside])

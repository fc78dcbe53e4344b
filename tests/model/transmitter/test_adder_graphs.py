import numpy as np
import pytest

from fiberdpd.model.predistorter.digits import digit_counts, signed_digits
from fiberdpd.model.transmitter import reference
from fiberdpd.model.transmitter.graph_builder import GraphBuilder
from fiberdpd.model.transmitter.transforms import Transform


def transform(size, direction, twiddle_bits, finest):
    builder = GraphBuilder([(-128, 127)] * 2 * size)
    points = list(zip(builder.inputs[::2], builder.inputs[1::2], strict=True))
    bins = Transform(builder, direction, twiddle_bits, lambda points: finest)(points)
    return builder.graph([axis for z in bins for axis in z])


def values(graph, inputs):
    scales = np.array([[value.sign * 2.0**value.exponent] for value in graph.outputs])
    return reference.adders(graph, inputs)[0] * scales


@pytest.mark.parametrize("size", [2, 3, 5, 7, 8, 12, 20, 30, 64])
@pytest.mark.parametrize("direction", [1, -1])
def test_a_transform_of_any_size_is_numpys(size, direction):
    x = np.random.default_rng(size).integers(-128, 128, (2 * size, 50))
    found, z = values(transform(size, direction, 14, -8), x), x[::2] + 1j * x[1::2]
    expected = np.fft.fft(z, axis=0) if direction < 0 else size * np.fft.ifft(z, axis=0)
    assert np.abs(found[::2] + 1j * found[1::2] - expected).max() < 1e-3 * 128 * size**0.5


def test_the_worst_input_for_each_output_comes_near_its_range_and_never_passes_it():
    graph = transform(16, -1, 7, 0)
    signs = np.sign(values(graph, 127 * np.eye(32, dtype=int))).T
    worst = np.hstack([np.where(signs > 0, 127, -128), np.where(signs > 0, -128, 127)])
    peaks = np.abs(reference.adders(graph, worst)[0]).max(axis=1)
    limits = np.array([graph.ranges[value.slot][1] for value in graph.outputs])
    assert np.all(peaks <= limits) and np.all(peaks > 0.97 * limits)


def test_rounding_keeps_silence_silent_and_has_little_bias():
    graph, exact = transform(32, 1, 8, 1), transform(32, 1, 8, -30)
    assert not values(graph, np.zeros((64, 1), int)).any()
    x = np.random.default_rng(0).integers(-128, 128, (64, 4000))
    error = values(graph, x) - values(exact, x)
    assert np.mean(error.mean(axis=1) ** 2) < 0.6 * np.mean(error**2)


def test_signed_digits_add_up_and_are_few():
    assert list(signed_digits(-0.875)) == [(-1, 0), (1, -3)]
    assert all(sum(sign * 2**power for sign, power in signed_digits(number)) == number for number in range(-300, 300))
    assert digit_counts(np.arange(-300, 300)).tolist() == [len([*signed_digits(n)]) for n in range(-300, 300)]

import numpy as np
import pytest

from fiberdpd.luts.filter_design.filter_spec import FilterSpec
from fiberdpd.luts.filter_design.filter_weights import fit_weights
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.reference import overlap_save


@pytest.mark.parametrize(
    ("roll_off", "spread", "rate", "hop", "centres"),
    [
        (0.1, -184, 2, 32, (0,)),
        (0.1, 0, 1.5, 16, (0,)),
        (0.25, 40, 1.25, 16, (0,)),
        (1.0, -3, 2, 8, (0,)),
        (0.01, -20, 4, 32, (0,)),
        pytest.param(0.1, -1500, 1.5, 128, (0,), marks=pytest.mark.slow),
        (0.1, -60, 2, 16, (-9, 9)),
        (0.1, 90, 1.5, 24, (-18, 0, 18)),
    ],
)
def test_the_weights_give_the_ideal_waveform_within_the_error_that_they_claim(roll_off, spread, rate, hop, centres):
    wanted = FilterSpec(roll_off, spread, 0.8, rate, hop, centres)
    weights, error = fit_weights(wanted, 2e-4)
    words = dict.fromkeys(("input_bits", "spectrum_bits", "spectrum_limit", "twiddle_bits", "dac_bits"), 8)
    design = TransmitFilter(
        samples_per_symbol=rate, hop=hop, lead=wanted.lead, centres=centres, weights=weights, output_exponent=0, **words
    )
    count, own = 6144 // len(centres), len(centres)
    symbols = np.random.default_rng(0).standard_normal((6144, 4)).view(complex)
    found = np.fft.fft(overlap_save(design, symbols) / design.points, axis=0, norm="forward")

    ideal, bins = np.zeros_like(found), np.arange(-count, count)
    edge = np.clip((np.abs(bins) / count - (1 - roll_off) / 2) / roll_off, 0, 1)
    for subcarrier, centre in enumerate(centres):
        at = bins + centre * 6144 // (2 * hop)
        response = 0.8 * np.cos(np.pi / 2 * edge) * np.exp(-1j * np.pi * spread * (at / 6144) ** 2)
        spectrum = np.fft.fft(symbols[subcarrier::own], axis=0, norm="forward")
        np.add.at(ideal, at % len(ideal), response[:, None] * spectrum[bins % count])
    assert np.sum(np.abs(found - ideal) ** 2) / np.sum(np.abs(ideal) ** 2) == pytest.approx(error, rel=0.25)
    assert error <= 2e-4

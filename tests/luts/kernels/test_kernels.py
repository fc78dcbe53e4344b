import json

import numpy as np
import pytest
from support import DATA

from fiberdpd.luts import gaussian_tables, rrc_kernel
from fiberdpd.luts.kernels.rrc import cross_kernels
from fiberdpd.luts.schemes.paper_coefficients import distinct_coefficients, round_table, truncate_table
from fiberdpd.model import Link, Signal

REFERENCE = json.loads((DATA / "reference-values.json").read_text())
UNEVEN = Link(span_km=[60, 35], precompensation=0.3, beta2_ps2_per_km=15)
TIME = np.arange(-512, 512) / 8
OMEGA = 2 * np.pi * np.fft.fftfreq(len(TIME), 1 / 8)


def slices(count=600):
    """Dispersion and weight of equal slices of the uneven link."""
    z = (np.arange(count) + 0.5) * 95 / count
    edges = np.round(60 / 95 * count)
    assert edges == pytest.approx(60 / 95 * count)
    return 15 * 0.032**2 * (z - 0.3 * 95), 10 ** (-0.02 * np.where(z < 60, z, z - 60)) * 95 / count


def dispersed(pulse, dispersion):
    return np.fft.ifft(np.fft.fft(pulse) * np.exp(0.5j * np.multiply.outer(dispersion, OMEGA**2)))


def at(pulses, symbol):
    return np.roll(pulses, 8 * symbol, axis=-1)


@pytest.mark.slow
def test_gaussian_tables_are_the_reference_values():
    tables = gaussian_tables(Link(), Signal())
    names = ("gaussian_first_order_km", "gaussian_term1_km2", "gaussian_term2_km2")
    for name, table in zip(names, vars(tables).values(), strict=True):
        for row in REFERENCE[name]:
            assert table[tuple(row[index] + 50 for index in "mnk" if index in row)] == pytest.approx(
                complex(*row["value"]), abs=1e-3
            )


def test_rrc_kernel_is_the_reference_values():
    kernel = rrc_kernel(Link(), Signal(), 4, 1)
    for row in REFERENCE["rrc_first_order_km"]:
        m, n, d = (row[index] * (1 if row["n"] >= 0 else -1) for index in "mnd")
        assert kernel[n, d + 1, m + kernel.shape[2] // 2] == pytest.approx(complex(*row["value"]), abs=1e-3)


@pytest.mark.parametrize("roll_off", [0.2, 1.0])
def test_rrc_kernel_is_the_overlap_integral(roll_off):
    t, (dispersion, weights) = TIME + 1e-7, slices(190)
    pulse = np.sin(np.pi * t * (1 - roll_off)) + 4 * roll_off * t * np.cos(np.pi * t * (1 + roll_off))
    g, kernel = (
        dispersed(pulse / (np.pi * t * (1 - (4 * roll_off * t) ** 2)), dispersion),
        rrc_kernel(UNEVEN, Signal(roll_off=roll_off), 3, 2),
    )
    for m, n, d in [(0, 0, 0), (2, 1, 0), (-3, 1, 1), (1, 2, -2), (4, 0, 1)]:
        overlap = weights @ np.sum(g.conj() * at(g, m) * at(g, n) * at(g, m + n + d).conj(), axis=1) / 8
        assert kernel[n, d + 2, m + kernel.shape[2] // 2] == pytest.approx(overlap, abs=3e-3)


@pytest.mark.parametrize("apart", [1, -2])
def test_the_cross_kernel_is_the_overlap_with_a_pulse_that_walks_off(apart):
    t, (dispersion, weights) = TIME + 1e-7, slices(380)
    pulse = (np.sin(np.pi * t * 0.8) + 0.8 * t * np.cos(np.pi * t * 1.2)) / (np.pi * t * (1 - (0.8 * t) ** 2))
    carrier = np.exp(2j * np.pi * 1.25 * apart * TIME)
    g, other = dispersed(pulse, dispersion), dispersed(pulse * carrier, dispersion) / carrier
    signal = Signal(roll_off=0.2, baud_gbd=96, subcarriers=3, subcarrier_spacing=1.25)
    kernel = cross_kernels(UNEVEN, signal, 3, 2, apart)["scalar"]
    for m, n, d in [(0, 0, 0), (2, 1, 0), (-3, 1, 1), (1, 2, -2), (4, 0, 1)]:
        overlap = weights @ np.sum(g.conj() * at(g, n) * at(other, m) * at(other, m + n + d).conj(), axis=1) / 8
        assert kernel[n, d + 2, m + kernel.shape[2] // 2] == pytest.approx(overlap, abs=5e-3)


@pytest.mark.parametrize(("m", "n", "k"), [(0, 0, 0), (1, -1, 2), (2, 1, -1), (0, 2, 1)])
def test_gaussian_tables_are_the_overlap_integrals(m, n, k):
    dispersion, weights = slices(380)
    g, tables = dispersed(np.exp(-2 * TIME**2), dispersion), gaussian_tables(UNEVEN, Signal(), 6)
    sources = weights[:, None] * dispersed(at(g, m) * at(g, n) * at(g, m + n).conj(), -dispersion)
    ghost = 1j * dispersed(np.cumsum(sources, axis=0) - sources / 2, dispersion)

    def sampled(field):
        return 1j * weights @ dispersed(field, -dispersion)[:, 512]

    assert tables.first_km[m + 3, n + 3] == pytest.approx(sources[:, 512].sum(), rel=1e-3)
    assert tables.term1_km2[m + 3, n + 3, k + 3] == pytest.approx(sampled(np.abs(at(g, k)) ** 2 * ghost), rel=2e-3)
    assert tables.term2_km2[m + 3, n + 3, k + 3] == pytest.approx(
        sampled(at(g, k) * at(g, -k) * ghost.conj()), rel=2e-3
    )


def test_truncating_rounding_and_combining():
    table = np.array([[0.19, 3.4 + 1j, 0], [2.6 + 0.8j, 20, -0.21], [1, 1.2, 0.7j]])
    assert np.count_nonzero(truncate_table(table, -40)) == 7
    values, counts = distinct_coefficients(round_table(truncate_table(table, -40)))
    assert dict(zip(values, counts, strict=True)) == {1j: 1, 1: 2, 3 + 1j: 2, 20: 1}
    assert np.array_equal(round_table(table / 8), round_table(table) / 8)

import itertools

import numpy as np
import pytest
from support import fit_of, random_pyramid, random_subcarriers

from fiberdpd.cosim.benches.stimuli import worst_cases
from fiberdpd.model.predistorter import reference
from fiberdpd.model.predistorter.table_entries import Tap
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import error_db


@pytest.mark.parametrize("seed", range(12))
def test_compiled_pyramids_equal_the_plain_one(seed):
    fixed = random_pyramid(seed)
    floating, rng = fit_of(fixed).floating, np.random.default_rng(seed)
    levels = np.concatenate([worst_cases(fixed, rng, 900), np.zeros((40, 2)), fixed.alphabet.draw(5000, seed)])[:5120]
    expected = reference.stages(levels, fixed.tables, fixed.alphabet, 1331, fixed.formats).output
    assert np.array_equal(
        fixed(levels, 1331 / 1024, periodic=True, check=False) * 2**fixed.formats.output.fraction_bits, expected
    )
    expected = reference.stages(levels, floating.scaled_tables, fixed.alphabet, 1.3).output
    assert error_db(floating(levels, 1.3, periodic=True, check=False), expected) < -200


def test_the_plain_pyramid_is_the_formula_term_by_term():
    tap, a = Tap(3, -1, "vector", 4, 2, True, 0.7j), Alphabet(2).draw(64, 0)
    found = reference.pyramid_matrices(Tables((Operator((), True, (), (tap,)),)), a, 20, None)[0, 3]
    for t in range(20, 24):
        expected = 0
        for b, i in itertools.product(range(3, 9), range(-3, 4)):
            at = 4 * (b + 2) + i + 1
            q = np.outer(a[at], a[at - 1].conj())
            expected += max(1 - abs(t + 1 - 4 * b) / 4, 0) * 0.7j * (1 - abs(i) / 4) * (2 * q - np.trace(q) * np.eye(2))
        assert np.allclose(found[t], expected)


@pytest.mark.parametrize("seed", range(3))
def test_pieces_of_any_length_give_the_bits_of_the_whole(seed):
    model = random_pyramid(seed)
    levels = model.alphabet.draw(40_003, seed)
    cuts = [0, 1, 1, 3, *np.sort(np.random.default_rng(seed).integers(3, 40_000, 12))]
    assert np.array_equal(np.concatenate(list(model.stream(np.split(levels, cuts)))), model(levels))
    assert np.array_equal(np.concatenate(list(model.stream([levels[:3]]))), model(levels[:3]))


def test_position_counts_from_the_first_symbol_modulo_the_coarsest_stride():
    model = random_pyramid(0)
    levels, period = model.alphabet.draw(203, 0), model.tables.period
    later = {lead: model(np.pad(levels, ((lead, 99), (0, 0))))[lead:-99] for lead in (1, period)}
    assert np.array_equal(later[period], model(levels)) and not np.array_equal(later[1], model(levels))


@pytest.mark.parametrize(("seed", "count"), [(0, 2), (1, 3), (6, 4), (3, 8)])
def test_compiled_subcarriers_equal_the_plain_ones(seed, count):
    fixed = random_subcarriers(seed, count)
    levels = fixed.alphabet.draw(640 * count, seed)
    expected = reference.stages(levels, fixed.tables, fixed.alphabet, 1331, fixed.formats).output
    found = fixed(levels, 1331 / 1024, periodic=True, check=False)
    assert np.array_equal(found * 2**fixed.formats.output.fraction_bits, expected)

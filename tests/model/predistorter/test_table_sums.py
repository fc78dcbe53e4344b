"""The exact sums of a table, against the sums as the manual writes them, entry by entry."""

import numpy as np
import pytest

from fiberdpd.model import Alphabet, CoefficientTable
from fiberdpd.model.predistorter.table_sums import TripletOperator, term1_field

SYMBOLS = Alphabet(2).draw(96, 0) / 10**0.5


def at(offset):
    return np.roll(SYMBOLS, -offset, axis=0)


def inner(left, right):
    return (left.conj() * right).sum(axis=1, keepdims=True)


def random_table(order, seed):
    rng = np.random.default_rng(seed)
    indices = np.unique(rng.integers(-3, 4, (150, 3)), axis=0)
    return CoefficientTable(indices, rng.normal(size=(len(indices), 2)) @ [1, 1j], order)


@pytest.mark.parametrize("seed", range(3))
def test_the_operator_gives_the_sum_of_triplets_of_a_table_with_no_symmetry(seed):
    table = random_table(1, seed)
    entries = zip(table.indices, table.values, strict=True)
    expected = sum(value * inner(at(m + n + d), at(m)) * at(n) for (m, n, d), value in entries)
    assert np.allclose(TripletOperator(table, SYMBOLS, keeps_mean=True)(SYMBOLS), expected)


def test_dropping_the_mean_takes_away_only_a_multiple_of_the_symbols():
    table = random_table(1, 0)
    kept, dropped = (TripletOperator(table, SYMBOLS, keeps_mean=keeps)(SYMBOLS) for keeps in (True, False))
    factors = (kept - dropped) / SYMBOLS
    assert abs(factors[0, 0]) > 0.1 and np.allclose(factors, factors[0, 0])


def test_term_1_is_the_sum_of_quintuplets():
    table = random_table(2, 0)
    entries = zip(table.indices, table.values, strict=True)
    expected = sum(2 * value * inner(at(k), at(k)) * inner(at(m + n), at(m)) * at(n) for (m, n, k), value in entries)
    assert np.allclose(term1_field(table, SYMBOLS), expected)

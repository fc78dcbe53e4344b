import itertools
from dataclasses import replace

import numpy as np
import pytest
from support import fit_of, random_model, random_pyramid

from fiberdpd.common.arrays import components
from fiberdpd.cosim.benches.stimuli import worst_cases
from fiberdpd.luts.schemes.paper import factor_term1
from fiberdpd.model import Alphabet, InputError
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.predistorter import reference
from fiberdpd.model.predistorter.formats import QUANTISATION_POINTS
from fiberdpd.model.predistorter.paper_reference import factored_term1, quintuplet_fields, triplet_field
from fiberdpd.model.symbols.snr import error_db


@pytest.mark.parametrize("seed", range(12))
def test_compiled_models_equal_the_plain_one(seed):
    fixed = random_model(seed)
    floating, levels = fit_of(fixed).floating, fixed.alphabet.draw(5000, seed)
    levels[100:140] = 0
    expected = reference.stages(levels, fixed.tables, fixed.alphabet, 1331, fixed.formats).output
    found = fixed(levels, 1331 / 1024, periodic=True, check=False)  # these random words are meant to saturate
    assert np.array_equal(found * 2**fixed.formats.output.fraction_bits, expected)
    expected = reference.stages(levels, floating.scaled_tables, fixed.alphabet, 1.3).output
    assert error_db(floating(levels, 1.3, periodic=True), expected) < -200


@pytest.mark.parametrize("seed", range(3))
def test_no_value_overflows_on_either_side_of_32_bits(seed):
    model, types = random_model(seed), set()
    levels = worst_cases(model, np.random.default_rng(seed), 600)
    for more in range(0, 16, 3):
        words = {place: getattr(model.formats, place) for place in QUANTISATION_POINTS}
        words = {p: replace(w, bits=w.bits + more, fraction_bits=w.fraction_bits + more // 2) for p, w in words.items()}
        wider = replace(model, formats=replace(model.formats, **words))
        expected = reference.stages(levels, wider.tables, wider.alphabet, 4095, wider.formats).output
        assert np.array_equal(
            wider(levels, 4095 / 1024, periodic=True, check=False) * 2 ** words["output"].fraction_bits, expected
        )
        types.add(wider.engine.dtype)
    assert types == {np.int32, np.int64}


@pytest.mark.parametrize("seed", range(4))
def test_a_stream_in_pieces_gives_the_bits_of_the_whole(seed):
    model = random_model(seed)
    levels = model.alphabet.draw(40_000, seed)  # several of the model's own blocks
    cuts = [0, 1, 1, 3, *np.sort(np.random.default_rng(seed).integers(3, 40_000, 12))]
    assert np.array_equal(np.concatenate(list(model.stream(np.split(levels, cuts)))), model(levels))
    assert np.array_equal(np.concatenate(list(model.stream([levels[:2]]))), model(levels[:2]))


def test_silence_surrounds_a_block():
    model = random_model(2)
    levels = model.alphabet.draw(50, 0)
    assert np.array_equal(model(np.pad(levels, ((99, 99), (0, 0))), periodic=True)[99:-99], model(levels))


def test_a_swap_leaves_all_but_its_neighbourhood_exactly_old_or_new():
    old = random_model(0)
    new = replace(old, tables=replace(old.tables, operators=(old.tables.operators[0].scaled(-1),)))
    levels, near = old.alphabet.draw(300, 0), old.tables.product_reach
    words = old.words_across_swap(levels, new, 128)
    assert np.array_equal(words[: 128 - near], old.words(levels)[: 128 - near])
    assert np.array_equal(words[128 + near :], new.words(levels)[128 + near :])


@pytest.mark.parametrize("bad", [2 + 1j, 0.5 + 1j, 9 + 1j, 1j, np.nan, 257 + 1j])
def test_levels_off_the_alphabet_are_refused(bad):
    levels = Alphabet(1).draw(9, 0)
    levels[4, 0] = bad
    with pytest.raises(InputError, match="symbol 4"):
        random_model(0)(levels)


def test_the_papers_sums_equal_a_loop_over_every_term_and_full_rank_equals_them():
    rng, a = np.random.default_rng(0), Alphabet(2).draw(24, 0) / 20**0.5
    term1, term2 = rng.standard_normal((2, 5, 5, 10)).view(complex)
    expected = np.zeros((3, 2), complex)
    for m, n, k in itertools.product(range(-2, 3), repeat=3):
        triplet = np.vdot(a[10 + m + n], a[10 + m]) * a[10 + n]
        expected[0] += 2 * term1[m + 2, n + 2, k + 2] * triplet * np.vdot(a[10 + k], a[10 + k])
        expected[1] += term2[m + 2, n + 2, k + 2] * triplet.conj() * (a[10 + k] @ a[10 - k])
        expected[2] += (k == 0) * term1[m + 2, n + 2, 0] * triplet
    first, second = quintuplet_fields(a, term1, term2)
    assert np.allclose([first[10], second[10], triplet_field(a, term1[..., 0])[10]], expected)
    assert np.allclose(factored_term1(a, factor_term1(term1, 5)), first)
    assert not np.allclose(factored_term1(a, factor_term1(term1, 4)), first)


@pytest.mark.parametrize("make", [random_model, random_pyramid])
def test_off_the_grid_with_unchanged_pilots_the_compiled_model_equals_the_plain_one_and_streams(make):
    alphabet = Alphabet.of(Signal(modulation="8qam", pilot_period=5, pilots_predistorted=False, grid_digits=2))
    model, levels = replace(make(1), alphabet=alphabet), alphabet.draw(40_000, 0)
    scale = 2**model.formats.output.fraction_bits
    expected = reference.stages(levels[:2000], model.tables, alphabet, 1024, model.formats).output
    assert np.array_equal(model(levels[:2000], periodic=True) * scale, expected)
    whole = model(levels)
    assert np.array_equal(np.concatenate(list(model.stream(np.split(levels, [7, 1003, 20_001])))), whole)
    assert np.abs(components(whole - levels))[::5].max() <= 1 / scale < np.abs(whole - levels).max()

import itertools

import numpy as np
import pytest
from support import small_runs_transmitter

from fiberdpd.studies.words.changes import pin_sweep_parameters
from fiberdpd.studies.words.points import WordTask, measure_words
from fiberdpd.studies.words.search import CombinationSearch, Score


def searched_and_best(scores, own, limit):
    """Run the search, which sees the sweep around `own` and what else it asks for, and an exhaustive one."""
    base = scores[own]
    sizes = np.max(list(scores), axis=0) + 1
    steps = [
        [scores[(*own[:word], at, *own[word + 1 :])].plus(base, -1) for at in range(size)]
        for word, size in enumerate(sizes)
    ]
    search = CombinationSearch(base, steps, lambda choices: [scores[choice] for choice in choices])
    found = search.cheapest(limit)
    assert len(search.measured) <= 12
    return found and scores[found], min((each for each in scores.values() if each.error <= limit), default=None)


@pytest.mark.parametrize("seed", range(10))
def test_the_search_is_near_an_exhaustive_one_where_words_do_not_quite_add(seed):
    rng = np.random.default_rng(seed)
    prices, errors = rng.uniform(0.005, 0.06, 5), rng.uniform(0.3, 3, 5)
    scores = {
        choice: Score(np.prod(1 + prices * bits), errors @ 4.0**-bits + 0.1 * 2.0 ** -(bits[0] + bits[1]))
        for choice in itertools.product(range(5), repeat=5)
        for bits in [np.subtract(choice, 2)]
    }
    found, best = searched_and_best(scores, (2,) * 5, rng.uniform(2, 30))
    assert found.price <= 1.005 * best.price
    assert searched_and_best(scores, (2,) * 5, 0.01) == (None, None)


@pytest.mark.slow
def test_the_search_finds_what_an_exhaustive_one_finds_on_a_small_transmitter():
    design = small_runs_transmitter("transmitter.hop=4")
    own = {
        f"formats.{word}_bits": getattr(pin_sweep_parameters(design).formats, f"{word}_bits")
        for word in ("output", "spectrum", "twiddle")
    }
    scores = {}
    for choice in itertools.product(range(3), repeat=3):
        changes = {key: bits + at - 1 for (key, bits), at in zip(own.items(), choice, strict=True)}
        row = measure_words(WordTask(design, changes, 2048, 0))
        scores[choice] = Score(row["luts"], 10 ** (row["predicted_loss_db"] / 10) - 1)
    for limit in np.quantile([each.error for each in scores.values()], [0.1, 0.3, 0.5, 0.8]):
        found, best = searched_and_best(scores, (1, 1, 1), limit)
        assert found == best

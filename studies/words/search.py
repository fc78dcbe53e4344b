"""The search for the cheapest combination of one option for each word, within a limit on the error.

The words' errors and prices nearly add, so a sweep of one word at a time ranks every combination. They do not add
exactly, so the most promising combinations are then measured whole, and each measurement corrects the sums near it.

A combination's *sums* are the design's own price and error, plus what each of its options adds when tried alone.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

Combination = tuple[int, ...]  # for each word, the index of its option

# A combination leaves the ranking once this many others are both cheaper and better by the sums. A larger number slows
# the ranking, and a smaller one may drop a combination that would measure better than its sums.
_MAX_RIVALS = 4
# The ratio by which an expected error may be wrong. A larger one spends measurements on combinations that fail, and a
# smaller one overlooks some that would pass.
_ERROR_TOLERANCE = 1.1
_MAX_ROUNDS = 6  # of measurements in one search; more take longer, and fewer may stop short of the cheapest
_MEASUREMENTS_PER_ROUND = 2  # they run side by side


class Score(NamedTuple):
    """A price and an error, each in any unit that adds. Scores sort by price first."""

    price: float
    error: float

    def plus(self, other: "Score", sign: int = 1) -> "Score":
        """Return the sum of two scores or, with a sign of −1, their difference."""
        return Score(self.price + sign * other.price, self.error + sign * other.error)


class CombinationSearch:
    """A search that ranks all combinations by their sums, and measures a few. Later calls reuse its measurements."""

    def __init__(
        self,
        base: Score,
        increments: Sequence[Sequence[Score]],
        measure_scores: Callable[[list[Combination]], list[Score]],
    ) -> None:
        """Rank the combinations, without measuring any yet.

        Args:
            base: The score with no word changed.
            increments: For each word and each of its options, what that option alone adds to `base`.
            measure_scores: A function that measures whole combinations.
        """
        self._measure_scores = measure_scores
        self._summed_scores = _rank_by_sums(base, increments)
        self.measured: dict[Combination, Score] = {}

    @property
    def min_summed_error(self) -> float:
        """The smallest error that any combination has by the sums."""
        return min(score.error for score in self._summed_scores.values())

    def cheapest_summed_score(self, max_error: float) -> Score | None:
        """Return the cheapest score within the limit by the sums alone, or None if there is none."""
        return min((score for score in self._summed_scores.values() if score.error <= max_error), default=None)

    def cheapest(self, max_error: float) -> Combination | None:
        """Measure promising combinations, and return the cheapest that is within the limit, or None if none is."""
        for _ in range(_MAX_ROUNDS):
            candidates = self._choose_candidates(max_error)
            if not candidates:
                break
            self.measured.update(zip(candidates, self._measure_scores(candidates), strict=True))
        return self._cheapest_measured(max_error)

    def _cheapest_measured(self, max_error: float) -> Combination | None:
        passing = [combination for combination, score in self.measured.items() if score.error <= max_error]
        return min(passing, key=lambda combination: self.measured[combination], default=None)

    def _choose_candidates(self, max_error: float) -> list[Combination]:
        """Choose what to measure next, among the combinations that should be cheaper than the best so far.

        Those that should pass come first, from the cheapest. Those that should just fail follow, from the nearest miss.
        """
        best = self._cheapest_measured(max_error)
        price_to_beat = float("inf") if best is None else self.measured[best].price
        expected = self._expected_scores_below(price_to_beat)

        passing = [combination for combination, score in expected.items() if score.error <= max_error]
        passing.sort(key=lambda combination: expected[combination])
        if best is None:
            # Nothing has passed yet, so back up the first candidate with one that has a margin.
            safe_error = max_error / _ERROR_TOLERANCE
            backups = [combination for combination in passing[1:] if expected[combination].error <= safe_error]
            if backups:
                passing = [passing[0], *backups]

        tolerated_error = _ERROR_TOLERANCE * max_error
        near_misses = [
            combination for combination, score in expected.items() if max_error < score.error <= tolerated_error
        ]
        near_misses.sort(key=lambda combination: expected[combination].error)
        return [*passing, *near_misses][:_MEASUREMENTS_PER_ROUND]

    def _expected_scores_below(self, price: float) -> dict[Combination, Score]:
        """Return the expected score of each combination that is not yet measured, and should cost less than this."""
        expected = {}
        for combination in self._summed_scores:
            if combination not in self.measured:
                score = self._expected_score(combination)
                if score.price < price:
                    expected[combination] = score
        return expected

    def _expected_score(self, combination: Combination) -> Score:
        """Return a combination's sums, corrected by the measured combination that differs in the fewest words."""
        summed_score = self._summed_scores[combination]
        if not self.measured:
            return summed_score
        nearest = min(self.measured, key=lambda other: _hamming_distance(combination, other))
        return summed_score.plus(self.measured[nearest]).plus(self._summed_scores[nearest], sign=-1)


def _hamming_distance(first: Combination, second: Combination) -> int:
    return sum(a != b for a, b in zip(first, second, strict=True))


def _rank_by_sums(base: Score, increments: Sequence[Sequence[Score]]) -> Mapping[Combination, Score]:
    """Return the summed scores of the combinations on and near the Pareto front, from the cheapest.

    This is dynamic programming: it adds one word at a time, and drops each partial combination with too many rivals.
    """
    survivors: list[tuple[float, float, Combination]] = [(base.price, base.error, ())]
    for word_increments in increments:
        extended = sorted(
            (price + increment.price, error + increment.error, combination, option_index)
            for option_index, increment in enumerate(word_increments)
            for price, error, combination in survivors
        )
        survivors = []
        rival_errors: list[float] = []  # the smallest errors among the cheaper survivors, in ascending order
        for price, error, combination, option_index in extended:
            if len(rival_errors) < _MAX_RIVALS or error < rival_errors[-1]:
                survivors.append((price, error, (*combination, option_index)))
                rival_errors = sorted([*rival_errors, error])[:_MAX_RIVALS]
    return {combination: Score(price, error) for price, error, combination in survivors}

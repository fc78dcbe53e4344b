"""The cheapest choice of one option for each word, within an error.

Errors and prices of the words nearly add, so a sweep of one word at a time ranks every combination. They do not add
exactly, so the likeliest combinations are then measured whole, and each measurement corrects the sums near it.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

Choice = tuple[int, ...]  # for each word, which of its options

_RIVALS = 4  # a combination stays in the ranking unless so many are both cheaper and better
_OPTIMISM = 1.1  # of the error: where no surer combination is left, those within this are tried
_MOST_ROUNDS = 6


class Score(NamedTuple):
    price: float
    error: float

    def plus(self, other: "Score", sign: int = 1) -> "Score":
        return Score(self.price + sign * other.price, self.error + sign * other.error)


class CombinationSearch:
    """`steps` has, for each word and option, what it adds to the `base`. `measure` scores combinations whole."""

    def __init__(
        self, base: Score, steps: Sequence[Sequence[Score]], measure: Callable[[list[Choice]], list[Score]]
    ) -> None:
        self._measure = measure
        self._summed = _ranked(base, steps)
        self.measured: dict[Choice, Score] = {}

    @property
    def least_error(self) -> float:
        """By the sums."""
        return min(score.error for score in self._summed.values())

    def estimate(self, limit: float) -> Score | None:
        """The cheapest within that error, by the sums alone."""
        return min((score for score in self._summed.values() if score.error <= limit), default=None)

    def cheapest(self, limit: float) -> Choice | None:
        """Of those measured to be within that error."""
        for _ in range(_MOST_ROUNDS):
            trials = self._next_trials(limit)
            if not trials:
                break
            self.measured |= zip(trials, self._measure(trials), strict=True)
        return self._best(limit)

    def _best(self, limit: float) -> Choice | None:
        within = [choice for choice, score in self.measured.items() if score.error <= limit]
        return min(within, key=self.measured.__getitem__, default=None)

    def _next_trials(self, limit: float) -> list[Choice]:
        """Two, which can be measured side by side: the cheapest that should pass, and the likeliest beside it."""
        best = self._best(limit)
        ceiling = float("inf") if best is None else self.measured[best].price
        expected = {choice: self._expected(choice) for choice in self._summed if choice not in self.measured}
        cheaper = {choice: score for choice, score in expected.items() if score.price < ceiling}
        sure = sorted((choice for choice in cheaper if cheaper[choice].error <= limit), key=cheaper.__getitem__)
        near = [choice for choice in cheaper if limit < cheaper[choice].error <= _OPTIMISM * limit]
        if best is None:  # the second is the safer
            sure[1:] = [choice for choice in sure[1:] if cheaper[choice].error <= limit / _OPTIMISM] or sure[1:]
        return [*sure, *sorted(near, key=lambda choice: cheaper[choice].error)][:2]

    def _expected(self, choice: Choice) -> Score:
        """Its sums, corrected by the measured combination that differs in the fewest words."""
        if not self.measured:
            return self._summed[choice]
        nearest = min(self.measured, key=lambda other: sum(a != b for a, b in zip(choice, other, strict=True)))
        return self._summed[choice].plus(self.measured[nearest]).plus(self._summed[nearest], -1)


def _ranked(base: Score, steps: Sequence[Sequence[Score]]) -> Mapping[Choice, Score]:
    kept: list[tuple[float, float, Choice]] = [(*base, ())]
    for options in steps:
        merged = sorted(
            (price + step.price, error + step.error, choice, at)
            for at, step in enumerate(options)
            for price, error, choice in kept
        )
        kept = []
        least_errors: list[float] = []  # of the cheaper ones
        for price, error, choice, at in merged:
            if len(least_errors) < _RIVALS or error < least_errors[-1]:
                kept.append((price, error, (*choice, at)))
                least_errors = sorted([*least_errors, error])[:_RIVALS]
    return {choice: Score(price, error) for price, error, choice in kept}

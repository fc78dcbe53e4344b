"""The cheapest words within a loss, from a sweep, and confirmed on the channel."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fiberdpd.common.workers import Workers
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.words.options import DAC_KEY, Option
from fiberdpd.studies.words.points import Changes, WordTask, measure_as_built, measure_words
from fiberdpd.studies.words.search import Choice, CombinationSearch, Score

_CLIP_KEY = "transmitter.clip_db"
_MOST_CONFIRMATIONS = 4
_NEAR_THE_LEAST_DB = 0.01


class Found(NamedTuple):
    changes: Changes
    row: Row  # as `build` makes it, on fresh symbols
    is_within: bool


class Chooser:
    """`swept` has each option's row, and `base` the design's own."""

    def __init__(self, workers: Workers, task: WordTask, swept: Sequence[tuple[Option, Row]], base: Row) -> None:
        self._workers = workers
        self._task = task
        self._swept = swept
        self._base = base
        fpga = task.design.hardware.fpga
        self._luts_a_dsp = fpga.luts // fpga.dsps

    def best(self, limit_db: float, dac_bits: Sequence[int]) -> Found:
        """Within the loss or, if none is, the cheapest near the least. The DAC may have any of `dac_bits`."""
        searches = [self._search(bits) for bits in dac_bits] or [self._search(None)]
        estimates = [search.estimate(_error(limit_db)) for search, _ in searches]
        cheapest = min(filter(None, estimates), default=None)
        if cheapest:
            found = self._confirmed(*searches[estimates.index(cheapest)], limit_db)
            if found and found.is_within:
                return found
        search, options = min(searches, key=lambda each: each[0].least_error)
        near_db = _loss_db(max(search.least_error, 0)) + _NEAR_THE_LEAST_DB
        choice = search.cheapest(_error(near_db)) or min(search.measured, key=lambda each: search.measured[each].error)
        return self._as_built(_changes(options, choice), limit_db, _MOST_CONFIRMATIONS + 1)

    def dac_rows(self, limit_db: float) -> Iterator[Row]:
        """For each width of the DAC, the least logic within that loss, by the sweep's sums."""
        widths = [(int(option.value), row) for option, row in self._swept if option.parameter.key == DAC_KEY]
        prices = {bits: self._search(bits)[0].estimate(_error(limit_db)) for bits, _ in widths}
        base_price = self._score(self._base).price
        for bits, row in widths:
            score = prices[bits]
            saved = None if score is None else round(base_price - score.price)
            yield {"dac_bits": bits, "loss_db": row["loss_db"], "luts_saved": saved}

    def _confirmed(self, search: CombinationSearch, options: list[list[Option]], limit_db: float) -> Found | None:
        """Each attempt has symbols of its own, so that the one that passes has seen no selection."""
        target_db = limit_db
        found = None
        for attempt in range(1, _MOST_CONFIRMATIONS + 1):
            choice = search.cheapest(_error(target_db))
            if choice is None:
                break
            found = self._as_built(_changes(options, choice), limit_db, attempt)
            if found.is_within:
                break
            target_db = _loss_db(search.measured[choice].error) * min(limit_db / found.row["loss_db"], 0.97)
        return found

    def _as_built(self, changes: Changes, limit_db: float, attempt: int) -> Found:
        task = self._task
        fresh = task._replace(changes=changes, symbols=min(4 * task.symbols, 2**20), seed=task.seed + attempt)
        (row,) = self._workers.map(measure_as_built, [fresh], "confirming")
        return Found(changes, row, row["loss_db"] <= limit_db)

    def _search(self, dac_bits: int | None) -> tuple[CombinationSearch, list[list[Option]]]:
        """With that DAC, or the design's. Another DAC has another best clipping level, so that is then left alone."""
        by_word: dict[str, list[tuple[Option, Row]]] = {}
        other_dac = any(
            each.parameter.key == DAC_KEY and each.value == dac_bits and each.changes for each, _ in self._swept
        )
        for option, row in self._swept:
            if option.parameter.key == DAC_KEY:
                allowed = option.value == (dac_bits or option.parameter.value)
            else:
                allowed = not option.changes or (
                    option.parameter.is_free and not (other_dac and option.parameter.key == _CLIP_KEY)
                )
            if allowed:
                by_word.setdefault(option.parameter.word, []).append((option, row))
        options = [[option for option, _ in each] for each in by_word.values()]
        base = self._score(self._base)
        steps = [[self._score(row).plus(base, -1) for _, row in each] for each in by_word.values()]

        def measure(choices: list[Choice]) -> list[Score]:
            tasks = [self._task._replace(changes=_changes(options, choice)) for choice in choices]
            return [self._score(row) for row in self._workers.map(measure_words, tasks, "searching")]

        return CombinationSearch(base, steps, measure), options

    def _score(self, row: Row) -> Score:
        return Score(row["luts"] + self._luts_a_dsp * row["dsps"], _error(row["predicted_loss_db"]))


def _changes(options: list[list[Option]], choice: Choice) -> Changes:
    return {key: value for each, at in zip(options, choice, strict=True) for key, value in each[at].changes.items()}


def _error(loss_db: float) -> float:
    """Over the link's noise. Errors add, and losses do not quite."""
    return 10 ** (loss_db / 10) - 1


def _loss_db(error: float) -> float:
    return 10 * math.log10(1 + error)

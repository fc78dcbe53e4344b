"""Choosing the cheapest word lengths within a loss of SNR, from the results of a sweep.

search.py proposes a combination by its predicted loss. This file sets up that search, and confirms its result as
`build` would make it, on the channel and with fresh symbols.

The search never moves a binary point that the design gives, so a bit less in such a word takes from its range.

A price is in LUTs, and one DSP counts as the device's number of LUTs per DSP. An error is a power relative to the
link's noise, because such errors add, whereas losses in dB add only approximately.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from fiberdpd.common.workers import Workers
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.pages.limits import MAX_STUDY_SYMBOLS
from fiberdpd.studies.words.changes import CLIP_LEVEL_KEY, DAC_BITS_KEY, KeyChanges
from fiberdpd.studies.words.options import WordOption, WordSweep
from fiberdpd.studies.words.points import WordTask, measure_as_built, measure_words
from fiberdpd.studies.words.search import Combination, CombinationSearch, Score

_MAX_CONFIRMATIONS = 4  # each takes a fit and a long run; with fewer, the search gives up sooner
CONFIRMATION_SYMBOL_RATIO = 4  # a confirmation has this many times the sweep's symbols
# After a failed confirmation, the next target is at most this share of the failed words' predicted loss. A larger share
# may fail again, and a smaller one may skip cheaper words that would pass.
_MAX_RETRY_RATIO = 0.97
# Where the target is missed, the fallback may lose this much more than the least possible. A larger margin loses more
# SNR, and a smaller one spends logic on bits that gain almost nothing.
_FALLBACK_MARGIN_DB = 0.01


class ChosenWords(NamedTuple):
    """The outcome of a search for word lengths."""

    changes: KeyChanges  # to the pinned design
    row: Row  # measured as `build` makes the core, on fresh symbols
    symbols: int  # the number of those
    meets_target: bool  # by the measured loss, whatever its interval


class _DacSearch(NamedTuple):
    """The search for one width of the DAC, and the options that its combinations index."""

    search: CombinationSearch
    options_by_word: list[list[WordOption]]


class WordChooser:
    """The searches that one sweep allows. Any further points are measured with the sweep's workers and task."""

    def __init__(self, workers: Workers, task: WordTask, sweep: WordSweep) -> None:
        self._workers = workers
        self._task = task
        self._sweep = sweep
        fpga = task.design.hardware.fpga
        self._luts_per_dsp = fpga.luts // fpga.dsps

    def choose(self, max_loss_db: float, dac_bits: Sequence[int]) -> ChosenWords:
        """Return the cheapest words within the loss or, if none are confirmed, the cheapest near the least loss.

        The DAC may have any width in `dac_bits`. If that is empty, it keeps the design's.
        """
        dac_searches = [self._prepare_search(bits) for bits in dac_bits] or [self._prepare_search(None)]
        max_error = _loss_db_to_error(max_loss_db)
        scores = [dac_search.search.cheapest_summed_score(max_error) for dac_search in dac_searches]
        feasible_scores = [score for score in scores if score is not None]
        if feasible_scores:
            cheapest_search = dac_searches[scores.index(min(feasible_scores))]
            chosen = self._search_and_confirm(cheapest_search, max_loss_db)
            if chosen is not None:
                return chosen
        most_accurate_search = min(dac_searches, key=lambda dac_search: dac_search.search.min_summed_error)
        return self._choose_nearest(most_accurate_search, max_loss_db)

    def dac_rows(self, max_loss_db: float) -> list[Row]:
        """Return the table `dac`, which has a row for each width of the DAC.

        A row has the loss with the design's other words, and the LUTs that the cheapest words within `max_loss_db`
        would save. That saving adds up the sweep's single changes, and is None if no words are within the loss.
        """
        design_price = self._score(self._sweep.design_row).price
        max_error = _loss_db_to_error(max_loss_db)
        rows = []
        for option, row in self._sweep.measured_options:
            if option.parameter.key == DAC_BITS_KEY:
                bits = int(option.value)
                score = self._prepare_search(bits).search.cheapest_summed_score(max_error)
                luts_saved = None if score is None else round(design_price - score.price)
                loss = {column: row[column] for column in ("loss_db", "loss_db_ci")}
                rows.append({"dac_bits": bits, **loss, "luts_saved": luts_saved})
        return rows

    def _search_and_confirm(self, dac_search: _DacSearch, max_loss_db: float) -> ChosenWords | None:
        """Search with a tighter target after each failed confirmation. Return None if no words are confirmed."""
        search, options_by_word = dac_search
        target_db = max_loss_db
        for attempt in range(1, _MAX_CONFIRMATIONS + 1):
            combination = search.cheapest(_loss_db_to_error(target_db))
            if combination is None:
                return None
            chosen = self._confirm(_changes_of(combination, options_by_word), max_loss_db, attempt)
            if chosen.meets_target:
                return chosen
            predicted_loss_db = _error_to_loss_db(search.measured[combination].error)
            target_db = predicted_loss_db * min(max_loss_db / chosen.row["loss_db"], _MAX_RETRY_RATIO)
        return None

    def _choose_nearest(self, dac_search: _DacSearch, max_loss_db: float) -> ChosenWords:
        """Return the cheapest words near the least loss that the sweep predicts, or else the most accurate measured."""
        search, options_by_word = dac_search
        target_db = _error_to_loss_db(max(search.min_summed_error, 0)) + _FALLBACK_MARGIN_DB
        combination = search.cheapest(_loss_db_to_error(target_db))
        if combination is None:
            combination = min(search.measured, key=lambda candidate: search.measured[candidate].error)
        return self._confirm(_changes_of(combination, options_by_word), max_loss_db, _MAX_CONFIRMATIONS + 1)

    def _confirm(self, changes: KeyChanges, max_loss_db: float, attempt: int) -> ChosenWords:
        """Measure words as `build` makes them.

        Each attempt has symbols of its own, so that no words are confirmed on the symbols that selected them.
        """
        symbols = min(CONFIRMATION_SYMBOL_RATIO * self._task.symbols, MAX_STUDY_SYMBOLS)
        task = self._task._replace(changes=changes, symbols=symbols, seed=self._task.seed + attempt)
        (row,) = self._workers.map(measure_as_built, [task], "confirming")
        return ChosenWords(changes, row, symbols, meets_target=row["loss_db"] <= max_loss_db)

    def _prepare_search(self, dac_bits: int | None) -> _DacSearch:
        """Set up the search for a DAC of this width, or for the design's DAC if the width is None."""
        design_score = self._score(self._sweep.design_row)
        options_by_word = []
        increments = []
        for measured_options in self._allowed_options(dac_bits).values():
            options_by_word.append([option for option, _ in measured_options])
            increments.append([self._score(row).plus(design_score, sign=-1) for _, row in measured_options])

        def measure_scores(combinations: list[Combination]) -> list[Score]:
            tasks = [
                self._task._replace(changes=_changes_of(combination, options_by_word)) for combination in combinations
            ]
            return [self._score(row) for row in self._workers.map(measure_words, tasks, "searching")]

        return _DacSearch(CombinationSearch(design_score, increments, measure_scores), options_by_word)

    def _allowed_options(self, dac_bits: int | None) -> dict[str, list[tuple[WordOption, Row]]]:
        """Return the options that a search with this DAC may choose from, with their rows, by word."""
        dac_is_changed = any(
            option.parameter.key == DAC_BITS_KEY and option.value == dac_bits and option.changes
            for option, _ in self._sweep.measured_options
        )
        allowed_options: dict[str, list[tuple[WordOption, Row]]] = {}
        for option, row in self._sweep.measured_options:
            if _is_allowed(option, dac_bits, dac_is_changed):
                allowed_options.setdefault(option.parameter.word, []).append((option, row))
        return allowed_options

    def _score(self, row: Row) -> Score:
        price_luts = row["luts"] + self._luts_per_dsp * row["dsps"]
        return Score(price_luts, _loss_db_to_error(row["predicted_loss_db"]))


def _is_allowed(option: WordOption, dac_bits: int | None, dac_is_changed: bool) -> bool:
    """Tell whether the search for a DAC of this width may choose an option."""
    parameter = option.parameter
    if parameter.key == DAC_BITS_KEY:
        return option.value == (dac_bits or parameter.value)
    if not option.changes:
        return True
    if parameter.key == CLIP_LEVEL_KEY and dac_is_changed:
        return False  # the levels were swept with the design's DAC, and another DAC has another best level
    return parameter.is_free


def _changes_of(combination: Combination, options_by_word: list[list[WordOption]]) -> KeyChanges:
    """Merge the changes of the options that a combination selects."""
    changes: dict[str, object] = {}
    for options, index in zip(options_by_word, combination, strict=True):
        changes.update(options[index].changes)
    return changes


def _loss_db_to_error(loss_db: float) -> float:
    return 10 ** (loss_db / 10) - 1


def _error_to_loss_db(error: float) -> float:
    return 10 * math.log10(1 + error)

"""The two jobs of a word-length study that look inside the core: the words' statistics, and the sweep of their points.

The workers run them, as they run those of points.py. The model's plain reference gives the words. It is slow and keeps
every value, so these jobs use fewer symbols than a long study has.
"""

from fiberdpd.model.core.assembly import assemble_float_core
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.stage import WordLength
from fiberdpd.model.design.word_lengths import point_key
from fiberdpd.model.fibre.transceiver import block_symbols
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.words.constants import constant_words
from fiberdpd.studies.words.points import WordTask, measure_losses, variants_for
from fiberdpd.studies.words.statistics import PooledWord, noise_columns, pool_words

MAX_STATISTICS_SYMBOLS = 2**14  # more show rarer peaks, and take longer
POINT_NOISE_SYMBOLS = 2**11  # for a word's noise at each binary point. Its loss has all the study's symbols


def measure_statistics(task: WordTask) -> dict[str, list[Row]]:
    """Return the tables `statistics` and `histograms` of the design's own words."""
    fit = variants_for(task).fit
    words = _observe(task, fit.model, fit.word_lengths, min(task.symbols, MAX_STATISTICS_SYMBOLS))
    return {
        "statistics": [word.statistics_row() for word in words],
        "histograms": [row for word in words for row in word.histogram_rows()],
    }


def measure_binary_point(job: tuple[WordTask, str, int]) -> Row:
    """Return a row of the table `binary_points`. It is empty if the word is silent, or cannot have that point.

    The job is the study's task, the name of a word, and the fraction bits to give it.
    """
    task, name, fraction_bits = job
    variants = variants_for(task)
    designed = next(length for length in variants.fit.word_lengths if length.word == name)
    is_designed = fraction_bits == designed.fraction_bits
    changes = {} if is_designed else {f"formats.{point_key(name)}": fraction_bits}
    model = variants.possible_model(changes)
    if not model:
        return {}

    observed_model = model.predistorter if name in model.formats.words else model
    length = designed._replace(fraction_bits=fraction_bits)
    words = _observe(task, observed_model, [length], POINT_NOISE_SYMBOLS)
    if not words:
        return {}
    return {
        "word": name,
        "bits": length.bits,
        "fraction_bits": fraction_bits,
        "as_designed": is_designed,
        "range": words[0].range,  # a later kind, such as the filter's output, may have another unit
        **noise_columns(words),
        **measure_losses(task, model),
    }


def _observe(task: WordTask, model: FixedModel, lengths: list[WordLength], symbols: int) -> list[PooledWord]:
    """Run a model on at least so many random symbols, and return those of its words that have these lengths."""
    fit = variants_for(task).fit
    words = constant_words(model, fit.floating)
    if any(length.key not in {word.key for word in words} for length in lengths):
        levels = model.alphabet.draw(block_symbols(fit.design.link, fit.design.signal, symbols), task.seed)
        words += model.datapath_words(
            levels, periodic=True, float_model=assemble_float_core(model, fit.floating)
        ).values()
    return pool_words(lengths, words)

"""The words of a core that hold constants: the tables' coefficients, the twiddle factors and loadable weights.

They are not signals, so `FixedModel.datapath_words` does not give them. Here each becomes a `Word` all the same, with
one value for each constant, so that statistics.py treats all words alike.
"""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.predistorter.digits import signed_digits
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.predistorter.word import Word
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter


def constant_words(model: FixedModel, floating: FloatModel) -> list[Word]:
    """Return the constants of a model, whose tables were rounded from those of `floating`."""
    word_format = model.formats.coefficient
    rounded = _stored_values(model.tables) / 2**word_format.fraction_bits
    words = [_constant_word("coefficient", word_format, _stored_values(floating.scaled_tables), rounded)]
    if stage := find_stage(model.stages, FilterStage):
        words.append(_twiddle_word(stage.filter))
        if isinstance(stage.filter, LoadableFilter):
            words.append(_weight_word(stage.filter))
    return words


def _stored_values(tables: Tables) -> Array:
    """Return the real numbers that a core stores of its runs or taps."""
    entries = [entry for operator in tables.operators for entry in operator.entries]
    return np.array(
        [entry.value.imag if imaginary else entry.value.real for entry in entries for imaginary in entry.axes]
    )


def _twiddle_word(transmit_filter: TransmitFilter) -> Word:
    """Return the parts of both transforms' twiddle factors, without 0 and ±1, which need no arithmetic."""
    bits = transmit_filter.twiddle_bits
    sizes = transmit_filter.points, 2 * transmit_filter.block_samples
    parts = np.concatenate([np.exp(2j * np.pi * np.arange(size) / size).view(float) for size in sizes])
    exact = parts[~np.isclose(parts, np.round(parts))]
    rounded = [sum(sign * 2.0**exponent for sign, exponent in signed_digits(part, 2.0**-bits)) for part in exact]
    return _constant_word("twiddle", Format(bits + 1, bits), exact, np.array(rounded), can_saturate=False)


def _weight_word(loadable_filter: LoadableFilter) -> Word:
    fitted = loadable_filter.weights + (loadable_filter.y_weights or loadable_filter.weights)
    loaded = loadable_filter.weights_of(0) + loadable_filter.weights_of(1)
    exact, rounded = (
        np.array([weight.number.imag if weight.imaginary else weight.number.real for weight in weights])
        for weights in (fitted, loaded)
    )
    word_format = Format(loadable_filter.weight_bits, loadable_filter.weight_fraction_bits)
    return _constant_word("weight", word_format, exact, rounded)


def _constant_word(name: str, word_format: Format, exact: Array, rounded: Array, can_saturate: bool = True) -> Word:
    scale = 2.0**word_format.fraction_bits
    nearest = np.rint(exact * scale)
    return Word(
        name=name,
        kind=name,
        key=f"formats.{name}_bits",
        format=word_format,
        integers=np.rint(rounded * scale).astype(np.int64),
        exact=exact,
        floating=exact,
        saturated=can_saturate & ((nearest < word_format.lowest) | (nearest > word_format.highest)),
    )

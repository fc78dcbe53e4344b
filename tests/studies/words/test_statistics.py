import math

import numpy as np
import pytest
from support import by, small_design

from fiberdpd.luts import fit_design
from fiberdpd.model import Format, Word
from fiberdpd.model.core.stage import WordLength
from fiberdpd.studies.words.observing import measure_statistics
from fiberdpd.studies.words.points import WordTask
from fiberdpd.studies.words.statistics import pool_words


def pooled(exact, bits, fraction_bits):
    nearest = np.floor(exact * 2**fraction_bits + 0.5)
    integers = np.clip(nearest, -(2 ** (bits - 1)), 2 ** (bits - 1) - 1)
    word_format = Format(bits, fraction_bits)
    signal = Word("inner0_xi", "inner", "formats.inner_bits", word_format, integers, exact, exact, integers != nearest)
    return pool_words([WordLength("inner", bits, fraction_bits, "half_up")], [signal])


def test_a_uniform_signal_has_the_textbook_figures():
    (word,) = pooled(np.linspace(-1, 1, 100_001), bits=8, fraction_bits=5)
    row = word.statistics_row()
    assert (row["range"], row["step"], row["peak"], row["headroom_bits"]) == (4, 1 / 32, 1, 2)
    assert row["rms"] == pytest.approx(1 / math.sqrt(3), rel=1e-3)
    assert row["noise_db"] == pytest.approx(-6.02 * 6, abs=0.02)  # it fills 6 bits
    assert row["saturated_values_percent"] == row["saturation_share_percent"] == 0
    percent_from = by(word.histogram_rows(), "from_magnitude", "values_percent")
    assert percent_from[0.5] == pytest.approx(100 * (math.sqrt(0.5) - 0.5), abs=0.01)
    assert sum(percent_from.values()) == pytest.approx(100)


def test_a_two_bit_word_saturates_sooner_above_zero_than_below():
    (word,) = pooled(np.linspace(-4, 4, 80_001), bits=2, fraction_bits=0)
    row = word.statistics_row()
    assert row["headroom_bits"] == -1
    assert row["saturated_values_percent"] == pytest.approx(100 * (2.5 + 1.5) / 8, abs=0.01)
    rounding, saturation = 4 / 12, (3**3 + 2**3 - 2 * 0.5**3) / 3  # the integrals of the squared error
    assert row["saturation_share_percent"] == pytest.approx(100 * saturation / (saturation + rounding), abs=0.05)
    saturated_from = by(word.histogram_rows(), "from_magnitude", "saturated_values_percent")
    assert saturated_from[1] == 0 and sum(saturated_from.values()) == pytest.approx(row["saturated_values_percent"])


def test_a_silent_word_is_left_out_and_an_exact_one_has_no_noise():
    assert not pooled(np.zeros(8), bits=4, fraction_bits=0)
    assert pooled(np.ones(8), bits=4, fraction_bits=0)[0].statistics_row()["noise_db"] is None


@pytest.mark.slow
def test_the_statistics_of_a_core_are_in_the_units_of_its_keys():
    design = small_design()
    fit = fit_design(design)
    rows = {row["word"]: row for row in measure_statistics(WordTask(design, {}, 2048, 0))["statistics"]}
    for word in fit.word_lengths:
        assert rows[word.word]["step"] == 2.0**-word.fraction_bits
        assert rows[word.word]["range"] <= 2.0 ** (word.bits - 1 - word.fraction_bits)
    outputs = fit.model(fit.model.alphabet.draw(2048, 0), periodic=True).view(float)
    assert rows["output"]["rms"] == pytest.approx(np.sqrt(np.mean(outputs**2)), rel=1e-3)
    assert rows["output"]["peak"] == pytest.approx(np.abs(outputs).max(), abs=rows["output"]["step"])
    assert rows["coefficient"]["values"] == fit.fixed.tables.tap_count

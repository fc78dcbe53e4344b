"""A warning's cure names only keys that would help."""

import pytest
from support import small_runs, small_transmitter

from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.model import override


def warning_with(words, design):
    (warning,) = (text for text in assess(fit_design(design), 4096)[1] if words in text)
    return warning


@pytest.mark.slow
def test_the_sine_is_blamed_on_the_clipping_level_only_where_that_is_set_and_too_high():
    design = small_transmitter("front_end.drive_v_pi=2", "front_end.bandwidth_ghz=12", "transmitter.dac_bits=6")
    assert "clip_db" not in warning_with("nonlinearity still costs", design)
    assert "without transmitter.clip_db = 10" in warning_with(
        "nonlinearity still costs", override(design, "transmitter.clip_db=10")
    )


def test_a_gain_that_an_untouched_board_takes_is_not_blamed_on_the_predistorter():
    warning = warning_with("an SNR gain of", small_runs("predistorter.runs=1", "front_end.drive_v_pi=1.2"))
    assert "`fiberdpd waveform`" in warning
    assert "predistorter." not in warning and "compensate" not in warning

import pytest
from support import small_runs

from fiberdpd.studies.words.points import WordTask, measure_words


def test_the_words_of_a_core_that_ends_at_the_symbols_are_not_blamed_for_its_front_end():
    design = small_runs("predistorter.runs=1", "front_end.drive_v_pi=1.2")
    row = measure_words(WordTask(design, {}, 4096, 0))
    assert row["extra_loss_db"] == 0
    assert row["loss_db"] == pytest.approx(0, abs=design.formats.max_loss_db + 0.05)

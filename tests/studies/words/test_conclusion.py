import numpy as np
import pytest

from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import paired_loss
from fiberdpd.studies.words.cheapest import ChosenWords
from fiberdpd.studies.words.conclusion import confirmation_columns, search_conclusion


def test_the_interval_of_a_loss_holds_the_true_loss_in_95_of_100_runs():
    sent, rng = Alphabet(2).draw(512, 0), np.random.default_rng(0)
    losses = []
    for _ in range(400):
        noise, error = rng.standard_normal((2, 512, 4)).view(complex)
        losses.append(paired_loss(sent + 0.1 * noise + 0.02 * error, sent + 0.1 * noise, sent))
    losses_db, half_widths_db = np.transpose(losses)
    assert 0.92 <= np.mean(np.abs(losses_db - 10 * np.log10(1.04)) <= half_widths_db) <= 0.98
    assert half_widths_db.mean() < 0.09  # two independent runs would give 0.38 dB


@pytest.mark.parametrize(
    ("loss_db", "confirmed", "symbols", "ending"),
    [
        (0.18, True, None, "against 900 LUTs and 4 DSPs as designed."),
        (0.197, False, 16 * 1024, "too short to confirm the target: about symbols=16384 would do."),
        (0.2, False, None, "no study is long enough for that."),
        (0.206, False, 4 * 1024, "too short to rule out the target: about symbols=4096 would do."),
        (0.22, False, None, "the nearest lose 0.220 ± 0.010 dB."),
    ],
)
def test_a_run_whose_interval_reaches_across_the_target_says_how_long_it_must_be(loss_db, confirmed, symbols, ending):
    row = {"loss_db": loss_db, "loss_db_ci": 0.01, "luts": 800, "dsps": 4}
    chosen = ChosenWords({}, row, symbols=4 * 1024, meets_target=loss_db <= 0.2)
    assert confirmation_columns(chosen, 0.2) == {"confirmed": confirmed, "symbols_to_confirm": symbols}
    assert search_conclusion(chosen, row | {"luts": 900}, 0.2).endswith(ending)

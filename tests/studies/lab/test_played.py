import numpy as np
import pytest
from support import small_design

from fiberdpd.model import Alphabet, InputError
from fiberdpd.studies import Scope, simulated_capture, simulated_trace, waveform

SENT = Alphabet(2).draw(1024, 1)
SCOPE = Scope(sample_rate_gsa=80, samples=2000)


def test_a_core_its_fit_its_folder_its_waveform_and_that_file_play_the_same(small_core, tmp_path):
    def recorded(played):
        return simulated_trace(small_core.fit.design, SENT, SCOPE, 3, played=played).piece(0, SCOPE.samples)

    samples = waveform(small_core.fit, SENT, 64, launch_dbm=3)
    samples.write(tmp_path / "played.mat")
    expected = recorded(samples)
    for played in (small_core, small_core.fit, small_core.folder, str(small_core.folder)):
        assert np.array_equal(recorded(played), expected)
    assert np.abs(recorded(tmp_path / "played.mat") - expected).max() <= 1  # its codes are read back at another width
    assert np.abs(recorded(None) - expected).max() > 1


def test_a_core_for_another_signal_cannot_have_played(small_core):
    with pytest.raises(InputError, match="`played` is for another signal"):
        simulated_capture(small_design("signal.baud_gbd=40"), SENT, 0, played=small_core)

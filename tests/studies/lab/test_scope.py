from dataclasses import replace

import numpy as np
import pytest
import scipy.signal
from support import small_design

from fiberdpd.model import Alphabet, InputError, measure
from fiberdpd.model.design.propagation import linear_snr_db
from fiberdpd.studies import Scope, simulated_trace

SENT = Alphabet(2).draw(4096, 1)


def test_a_trace_has_the_links_noise_and_dispersion_and_the_scopes_flaws():
    design = small_design("link.precompensation=0.25", "signal.transceiver_snr_db=20")
    scope = Scope(
        sample_rate_gsa=70, samples=30_000, offset_ghz=-1.5, clock_ppm=-60, linewidth_khz=0, skew_ps=(0, 3, 0, -4)
    )
    trace = simulated_trace(design, SENT, scope, -10)
    result = measure(design, SENT, trace)
    noise = 10 ** (-linear_snr_db(design.link, design.signal, -10) / 10) + 0.01
    assert len(trace) == 30_000 and result.quality.snr_db == pytest.approx(-10 * np.log10(noise), abs=0.12)
    assert result.found["dispersion_ps_per_nm"] == pytest.approx(0.75 * 240 * 16.05, rel=0.01)
    assert (result.found["frequency_offset_ghz"], result.found["clock_error_ppm"]) == pytest.approx(
        (-1.5, -60), rel=0.01
    )
    assert result.found["receiver_iq_skew_ps"] == pytest.approx([3, -4], abs=0.2)

    errors = result.symbols - result.sent
    assert abs(np.vdot(errors[:4096], errors[4096:8192])) < 0.1 * np.vdot(errors[:4096], errors[:4096]).real


def test_the_scopes_bandwidth_is_where_it_is_3_db_down():
    scope = Scope(sample_rate_gsa=64, samples=2**16, offset_ghz=0, bandwidth_ghz=10)
    traces = (simulated_trace(small_design(), SENT, each, None) for each in (scope, replace(scope, bandwidth_ghz=None)))
    narrow, wide = (scipy.signal.welch(each.piece(0, 2**16), 64, nperseg=64)[1].sum(axis=0) for each in traces)
    assert narrow[10] / wide[10] / (narrow[2] / wide[2]) == pytest.approx(0.5 / 0.975, rel=0.03)


@pytest.mark.parametrize(
    "change", [{"bits": 1}, {"skew_ps": (1, 2)}, {"offset_ghz": np.nan}, {"sample_rate_gsa": 8e10}]
)
def test_a_scope_that_cannot_be_is_refused(change):
    (parameter,) = change
    with pytest.raises(InputError, match=parameter.replace("_rate_", ".rate.")):
        Scope(**{"sample_rate_gsa": 80} | change)

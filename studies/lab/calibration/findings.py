"""What the user is told about the explanation of the captures.

`fitting.py` calls these functions: one refuses captures that no table can be fitted to, and the others give the
description and the warnings that go into the manifest.
"""

import math

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.design.link import Link
from fiberdpd.model.receiver.synchronise import copy_delay
from fiberdpd.studies.lab.calibration.capture_data import CalibrationData
from fiberdpd.studies.lab.calibration.explanations import MAX_LENGTH_RATIO, Explanation

_MIN_SIGNIFICANCE = 20  # the distortion's size over its standard error: it is then known to 5 %

# Predistortion counts as having been on if the capture holds more than this share of it. If the user names the core
# that played, its share must lie between the other two limits.
_PREDISTORTION_ON_SHARE = 0.4
_MIN_PLAYED_SHARE = 0.7
_MAX_PLAYED_SHARE = 1.4

_MAX_PLAUSIBLE_GAMMA_RATIO = 3  # in either direction; beyond it, the user is asked to check the launch power


def check_can_be_fitted(explanation: Explanation, data: CalibrationData, link: Link, *, has_played: bool) -> None:
    """Refuse captures that show too little, or that contradict what the user said.

    `link` is the design's, and `has_played` is whether the user named a core that was playing.
    """
    shows_predistortion = explanation.predistortion_share > _PREDISTORTION_ON_SHARE
    if shows_predistortion and not has_played and explanation.significance > _MIN_SIGNIFICANCE / 4:
        raise InputError(
            "the capture was made with predistortion on, so its error is not the fibre's: give the core or the image "
            f"that was playing as {option('played')}, or make the waveform with {option('predistort', False)} and "
            "capture again."
        )
    # A predistorter that works leaves little error to explain, so such a capture need not be significant.
    if not (has_played and shows_predistortion):
        _check_significance(explanation, data)
    if has_played and not _MIN_PLAYED_SHARE < explanation.predistortion_share < _MAX_PLAYED_SHARE:
        raise InputError(
            f"the capture holds {explanation.predistortion_share:.0%} of the predistortion of {option('played')} at "
            f"{data.launch_dbm:g} dBm: give the core that was playing and make its waveform with that "
            f"{option('launch_dbm')}, or leave {option('played')} out."
        )
    if explanation.spans > MAX_LENGTH_RATIO * len(link.each_span):
        raise InputError(
            f"the capture shows a link at least {MAX_LENGTH_RATIO:g} times as dispersive as the design's "
            f"{link.length_km:g} km, which is where the search ends: correct link.spans or the dispersion, and "
            "calibrate again."
        )


def _check_significance(explanation: Explanation, data: CalibrationData) -> None:
    """Refuse captures in which the fibre's distortion is too weak to measure, even on all rows that will be fitted."""
    explained_share = max(explanation.explained_share, 0)
    significance = math.sqrt(explained_share * 4 * len(data.fitted_rows))  # a row has four real numbers
    if significance < _MIN_SIGNIFICANCE:
        if explanation.transceiver_weights is not None:
            raise InputError(
                f"the capture's distortion has no memory ({explanation.transceiver_share:.0%} of its error), so it is "
                "the transceiver's, and tells nothing of the link or its sign. Capture behind the fibre at a higher "
                "launch power, and lower the modulator's drive."
            )
        raise InputError(
            f"the capture shows too little nonlinearity to fit: at {data.launch_dbm:g} dBm it explains "
            f"{explained_share:.2%} of the error. Launch more power, or capture more symbols."
        )


def has_designed_precompensation(explanation: Explanation, link: Link) -> bool:
    """Tell whether the captures were made with the precompensation of the design's link."""
    return math.isclose(explanation.precompensated_km, link.precompensated_km, abs_tol=1e-6)


def describe_transmitter(explanation: Explanation, link: Link, *, has_played: bool) -> tuple[str, list[str]]:
    """Return the captures' predistortion, sign and precompensation in words, and warnings where the user must act."""
    phrases = ["predistortion on" if has_played else "no predistortion"]
    warnings = []
    if explanation.conjugated:
        phrases.append("a transmitter of the other sign")
        warnings.append(
            "the distortion has the opposite sign, so the transmitter conjugates its spectrum: negate its Q channels "
            f"after the core, as `waveform` does with {option('conjugate', True)}."
        )

    designed_ps_per_nm = link.precompensated_ps_per_nm
    captured_ps_per_nm = explanation.precompensated_ps_per_nm(link)
    if has_designed_precompensation(explanation, link):
        phrases.append("the design's precompensation")
    elif explanation.conjugated and math.isclose(captured_ps_per_nm, -designed_ps_per_nm):
        phrases.append("the precompensation negated by that sign")
    else:
        amount = "no precompensation"
        if captured_ps_per_nm:
            amount = f"about {captured_ps_per_nm:,.0f} ps/nm of precompensation"
        phrases.append(amount)
        warnings.append(
            f"the capture had {amount}, where the design has {designed_ps_per_nm:,.0f} ps/nm. So it gives only the "
            "link's length and γ, and the values are computed for those and for the design's "
            f"{designed_ps_per_nm:,.0f} ps/nm. If the transmitter is to stay as it was, set "
            "link.precompensation_ps_per_nm to its amount."
        )
    return ", ".join(phrases), warnings


def bench_warnings(explanation: Explanation, sent: Symbols, gamma_ratio: float) -> list[str]:
    """Return a warning for each sign that the bench was not as the design describes it."""
    warnings = []
    if explanation.transceiver_weights is not None:
        warnings.append(
            f"{explanation.transceiver_share:.0%} of the capture's error is a distortion with no memory, so it is the "
            "transceiver's. It is left out of the table, and counts as noise: lower the modulator's drive."
        )
    if not 1 / _MAX_PLAUSIBLE_GAMMA_RATIO < gamma_ratio < _MAX_PLAUSIBLE_GAMMA_RATIO:
        warnings.append(f"the nonlinearity is {gamma_ratio:.2g} times the design's: check {option('launch_dbm')}.")
    delay = copy_delay(sent)
    if delay is not None:
        warnings.append(
            f"Y is a copy of X, {delay:,} symbols later. That serves for a capture. But an optical polarisation "
            "emulator cannot carry the predistortion, which differs between X and Y: it takes four DAC channels."
        )
    return warnings

"""The step of the fit that adds the correction for the modulator's sine.

It runs after the transmit filter is designed, and fits each path's cubic on the samples that this filter gives.
"""

from dataclasses import replace

from fiberdpd.common.arrays import components
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.front_end import front_end_inverse
from fiberdpd.model.core.filter import samples_before_dac
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.front_end.correction import DriveFitter
from fiberdpd.model.transmitter.dac import highest_code
from fiberdpd.model.transmitter.sine import CUBIC

_SYMBOLS_PER_SUBCARRIER = 2**13  # on which the cubics are fitted


def with_sine_correction(fit: Fit) -> Fit:
    """Return the fit with each path's cubic, if its core corrects a modulator's sine.

    A loadable core has the stage whatever its own front end is, because it may be loaded for other boards.
    """
    design = fit.design
    if front_end_inverse(design) and design.front_end and design.front_end.drive_v_pi:
        cubics = _fit_cubics(fit)
    elif design.transmitter and design.transmitter.loadable:
        cubics = [0, 0, 0, 0]
    else:
        return fit
    return replace(fit, stage_data={**fit.stage_data, SineStage.name: {"cubics": cubics}})


def _fit_cubics(fit: Fit) -> list[int]:
    """Return the cubic coefficients of XI, XQ, YI and YQ, as words of the format `CUBIC`."""
    inverse = front_end_inverse(fit.design)
    assert inverse and fit.transmit_filter
    levels = fit.fixed.alphabet.draw(_SYMBOLS_PER_SUBCARRIER * fit.design.signal.subcarrier_count, FIT_SEED)
    words = fit.fixed(levels, periodic=True, check=False) * 2**fit.fixed.output_word.fraction_bits
    full_scale = highest_code(inverse.dac_bits)
    samples = components(samples_before_dac(fit.transmit_filter, words)) / full_scale
    cubics = DriveFitter(inverse.paths, samples, inverse.dac_bits).fit_cubics()
    # The stage takes the power of two above the highest code as its full scale, so its cubics are slightly larger.
    word_per_cubic = ((full_scale + 1) / full_scale) ** 2 * 2**CUBIC.fraction_bits
    return [min(round(cubic * word_per_cubic), CUBIC.highest) for cubic in cubics]

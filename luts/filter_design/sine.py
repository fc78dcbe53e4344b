"""The fit of the sine's stage: each path's cubic, on the samples that the core's own filter gives."""

from dataclasses import replace

from fiberdpd.luts.fit import Fit
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.front_end import inverse_of
from fiberdpd.model.core.filter import samples_before_dac
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.front_end.correction import DriveFitter
from fiberdpd.model.symbols.alphabet import components
from fiberdpd.model.transmitter.dac import highest_code
from fiberdpd.model.transmitter.sine import CUBIC

_SYMBOLS = 2**13  # of each subcarrier


def with_sine_correction(fit: Fit) -> Fit:
    """Return the fit with each path's cubic, if its core corrects a modulator's sine.

    A loadable core has the stage whatever its own front end is, because it may be loaded for other boards.
    """
    design = fit.design
    has_sine = inverse_of(design) and design.front_end and design.front_end.drive_v_pi
    if not (has_sine or (design.transmitter and design.transmitter.loadable)):
        return fit
    cubics = _cubic_words(fit) if has_sine else [0] * 4
    return replace(fit, stage_data={**fit.stage_data, SineStage.name: {"cubics": cubics}})


def _cubic_words(fit: Fit) -> list[int]:
    inverse = inverse_of(fit.design)
    assert inverse and fit.transmit_filter
    levels = fit.fixed.alphabet.draw(_SYMBOLS * fit.design.signal.subcarrier_count, FIT_SEED)
    words = fit.fixed(levels, periodic=True, check=False) * 2**fit.fixed.output_word.fraction_bits
    top = highest_code(inverse.dac_bits)
    samples = components(samples_before_dac(fit.transmit_filter, words)) / top
    # The stage's full scale is the power of two above the highest code.
    scale = ((top + 1) / top) ** 2 * 2**CUBIC.fraction_bits
    cubics = DriveFitter(inverse.paths, samples, inverse.dac_bits).cubics()
    return [min(round(cubic * scale), CUBIC.highest) for cubic in cubics]

import pytest
from support import built, failures, small_pyramid

from fiberdpd.cosim import cosimulate
from fiberdpd.hdl.synthesis.report import synthesise

SMALL = "link.spans=2", "predistorter.order=1", "predistorter.luts_per_lane=1500"
WIDE_WORDS = *SMALL, "formats.decimated_bits=9", "hardware.coefficients=loadable"


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:32 GBd needs a clock")
def test_words_that_need_27_bits_share_a_dsp_only_on_a_named_device_and_keep_their_bits():
    anywhere, named = (built(small_pyramid(*WIDE_WORDS, *more)) for more in ([], ["hardware.device=xczu48dr"]))
    estimate = named.manifest["estimated_cost"]["dsps"]
    assert estimate < anywhere.manifest["estimated_cost"]["dsps"]
    assert synthesise(named, "xcup")["dsps"] <= estimate
    assert not failures(cosimulate(named, symbols=512, tests=["channel", "worst_case"]))

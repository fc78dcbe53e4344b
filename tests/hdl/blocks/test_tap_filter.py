import numpy as np
from probing import probed

from fiberdpd.model.predistorter import reference
from fiberdpd.model.predistorter.pyramid import Pyramid


def test_tap_filter_equals_the_plain_model_before_any_rounding():
    run = probed("pyramid")
    operator, formats = run.model.tables.triplet_operator, run.model.formats
    pyramid, stride = Pyramid(operator, formats), operator.strides[0]
    rounding = formats.operator.offset(pyramid.coarse_fraction_bits) * np.array([1, 0, 0, 0, 1, 0, 1, 0])[:, None]
    for lag, g in reference.tap_filter(operator, run.levels, run.model.alphabet.energy, formats).items():
        xx, xy, yx, yy = g[::stride].reshape(-1, 4).T * 2**pyramid.extra_bits
        channels = (xx + yy) / 2, (xx - yy) / 2, xy, yx * bool(lag)  # lag 0 is Hermitian, and has no yx of its own
        run.check(
            run.stage.filters.sums[lag][0], [axis for each in channels for axis in (each.real, each.imag)] + rounding
        )

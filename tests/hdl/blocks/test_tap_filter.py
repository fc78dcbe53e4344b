import itertools

import numpy as np
from probing import probed

from fiberdpd.model.dsp import reference
from fiberdpd.model.dsp.narrowing import Narrowing
from fiberdpd.model.symbols.alphabet import components


def test_tap_filter_equals_the_model_before_any_narrowing():
    run = probed("pyramid")
    tables, filters = run.model.tables, run.model.engine.filters
    padded = np.pad(components(run.levels).T, ((0, 0), (tables.reach,) * 2)).astype(np.int64, order="C")
    sums = filters.level_sums(padded, Narrowing(run.model.formats, padded.shape[1]))
    expected = sums[4] + 2 * reference.interpolated(sums[8].T, 2).T
    first = tables.knot_reach // 4
    run.check([*itertools.chain(*run.path.knots.values())], expected[:, first:-first])

import re

from probing import both_forms, probed

from fiberdpd.model.predistorter import reference
from fiberdpd.model.predistorter.naming import ENTRY_AXES


@both_forms
def test_run_filter_equals_the_model_before_any_rounding(form):
    run, streams, expected = probed(form), [], []
    formats = run.model.formats
    offset = formats.operator.offset(formats.coefficient.fraction_bits)
    for stream in run.found:
        if name := re.fullmatch(r"(?:runs|steps)_(?:op(\d)_)?lag(_minus)?(\d)_(\w\w_\w\w)(_summed)?", stream.name):
            operator = run.model.tables.operators[int(name[1] or 0)]
            lag, part = int(name[3]) * (-1 if name[2] else 1), ENTRY_AXES.index(name[4])
            h = reference.run_filter(operator, run.levels, run.model.alphabet.energy)[lag]
            exact = h.reshape(-1, 4).view(float)[:, part].astype(int) + offset
            streams.append(stream)
            expected.append(exact >> stream.bounds.shift << stream.bounds.shift)  # bits that the narrowing never sees
    assert len(streams) > 10
    run.check(streams, expected)

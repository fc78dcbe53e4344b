import re

from probing import both_forms, probed

from fiberdpd.model.predistorter import reference


@both_forms
def test_run_filter_equals_the_model_before_any_narrowing(form):
    run, streams, expected = probed(form), [], []
    formats = run.model.formats
    offset = formats.operator.offset(formats.coefficient.fraction_bits)
    for stream in run.found:
        if name := re.fullmatch(r"[de](\d)_(m?\d)_(\d)(_sum)?", stream.name):
            operator, lag, part = run.model.tables.operators[int(name[1])], int(name[2].replace("m", "-")), int(name[3])
            h = reference.run_filter(operator, run.levels, run.model.alphabet.energy)[lag]
            exact = h.reshape(-1, 4).view(float)[:, part].astype(int) + offset
            streams.append(stream)
            expected.append(exact >> stream.bounds.shift << stream.bounds.shift)  # bits that the narrowing never sees
    assert len(streams) > 10
    run.check(streams, expected)

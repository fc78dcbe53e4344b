from probing import probed

from fiberdpd.model.predistorter import reference
from fiberdpd.model.predistorter.pyramid import Pyramid


def test_decimator_equals_the_model():
    run, expected = probed("pyramid"), []
    pyramid = Pyramid(run.model.tables.operators[0], run.model.formats)
    for stride, (source, plane) in run.stage.filters.words[0]:
        part = "scalar" if plane < 2 else "vector"
        u = reference.decimator(run.levels, source, part, stride, run.model.alphabet.energy, run.model.formats)
        word = u.reshape(-1, 4).view(float)[:, plane if plane < 2 else plane - 2]
        expected.append(word * stride / 2 ** pyramid.dropped_bits(stride, (source, plane)))
    run.check(run.stage.filters.words[0].values(), expected)

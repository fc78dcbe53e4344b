from probing import every_form, probed

from fiberdpd.model.predistorter import reference


@every_form
def test_pairs_equal_the_model(form):
    run, expected = probed(form), []
    for source, plane in run.stage.filters.pairs:
        q = reference.pairs(run.levels, source, run.model.alphabet.energy)
        channel = [q[:, 0, 0] + q[:, 1, 1], q[:, 0, 0] - q[:, 1, 1], 2 * q[:, 0, 1], 2 * q[:, 1, 0]][plane // 2]
        expected.append(channel.imag if plane % 2 else channel.real)
    run.check(run.stage.filters.pairs.values(), expected)

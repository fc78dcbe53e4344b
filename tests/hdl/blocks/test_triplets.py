from probing import both_forms, probed

from fiberdpd.model.symbols.alphabet import components


@both_forms
def test_triplets_equals_the_model(integrate):
    run = probed(integrate)
    run.check(run.path.first, components(run.stages.first).T)

from probing import both_forms, probed

from fiberdpd.model.symbols.alphabet import components


@both_forms
def test_correction_equals_the_model(integrate):
    run = probed(integrate)
    run.check(run.path.correction, components(run.stages.correction).T)

from probing import both_forms, probed

from fiberdpd.model.symbols.alphabet import components


@both_forms
def test_inner_equals_the_model(integrate):
    run = probed(integrate)
    run.check(run.path.inner[0], components(run.stages.inner[0]).T)

from probing import both_forms, probed

from fiberdpd.model.symbols.alphabet import components


@both_forms
def test_output_equals_the_model(integrate):
    run = probed(integrate)
    run.check(run.path.output, components(run.stages.output).T)

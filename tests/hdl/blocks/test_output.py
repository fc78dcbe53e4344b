from probing import every_form, probed

from fiberdpd.common.arrays import components


@every_form
def test_output_equals_the_model(form):
    run = probed(form)
    run.check(run.output, components(run.stages.output).T)

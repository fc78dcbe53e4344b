from probing import every_form, probed

from fiberdpd.common.arrays import components


@every_form
def test_correction_equals_the_model(form):
    run = probed(form)
    run.check(run.stage.correction, components(run.stages.correction).T)

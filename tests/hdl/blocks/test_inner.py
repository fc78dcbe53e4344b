from probing import every_form, probed

from fiberdpd.common.arrays import components


@every_form
def test_inner_equals_the_model(form):
    run = probed(form)
    run.check(run.stage.inner[0], components(run.stages.inner[0]).T)

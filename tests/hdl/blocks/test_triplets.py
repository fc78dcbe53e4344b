from probing import every_form, probed

from fiberdpd.common.arrays import components


@every_form
def test_triplets_equals_the_model(form):
    run = probed(form)
    run.check(run.stage.first, components(run.stages.first).T)

import numpy as np
from probing import probed


def test_the_interpolated_coarse_samples_are_the_models_matrices():
    run, streams, expected = probed("pyramid"), [], []
    for slot, matrix in run.stage.matrices.items():
        for (row, column), entry in matrix.entries.items():
            h = np.roll(run.stages.matrices[slot][:, row, column], matrix.offset)
            for stream, values in zip(
                vars(entry).values(), (h.real + h.imag, h.real - h.imag, h.real, h.imag), strict=True
            ):
                streams, expected = ([*streams, stream], [*expected, values]) if stream else (streams, expected)
    run.check(streams, expected)

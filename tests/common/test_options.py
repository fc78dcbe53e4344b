import pickle

import numpy as np
import pytest

from fiberdpd.common.options import naming_flags, option, with_current_option_names
from fiberdpd.common.threads import prefetched, thread_map
from fiberdpd.common.workers import Workers


@pytest.mark.parametrize(
    ("parameter", "value", "in_python", "in_a_command"),
    [
        ("dac_bits", None, "`dac_bits`", "--dac-bits"),
        ("dac_bits", np.int64(0), "dac_bits=0", "--dac-bits 0"),
        ("scale", np.float64(0.1) * 3, "scale=0.3", "--scale 0.3"),
        ("powers", [-2.0, 0.5], "powers=[-2.0, 0.5]", "--powers -2,0.5"),
        ("channels", "Ch 1,Ch 2", "channels='Ch 1,Ch 2'", "--channels 'Ch 1,Ch 2'"),
        ("raw", "a\nb", r"raw='a\nb'", r"--trace-raw 'a\nb'"),
        ("force", True, "force=True", "--force"),
        ("report", False, "report=False", "--no-report"),
    ],
)
def test_an_option_is_spelt_as_its_user_would_type_it(parameter, value, in_python, in_a_command):
    with naming_flags(raw="--raw", report="--no-report"), naming_flags(raw="--trace-raw"):
        assert option(parameter, value) == in_a_command
    assert option(parameter, value) == in_python


@pytest.mark.parametrize(
    "run",
    [
        thread_map,
        lambda function, items: list(prefetched(map(function, items))),
        lambda function, items: Workers().map(function, items, "", resume=False),
    ],
    ids=["threads", "prefetched", "workers"],
)
def test_work_that_runs_elsewhere_keeps_the_callers_spelling(run):
    with naming_flags(raw="--sent-raw"):
        assert run(option, ["raw", "seed"]) == ["--sent-raw", "--seed"]
    assert run(option, ["raw", "seed"]) == ["`raw`", "`seed`"]


def test_the_spelling_travels_to_another_process_with_the_function():
    with naming_flags(raw="--sent-raw"):
        packed = pickle.dumps(with_current_option_names(option))
    assert pickle.loads(packed)("raw") == "--sent-raw"
    assert option("raw") == "`raw`"

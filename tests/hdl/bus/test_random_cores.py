import numpy as np
import pytest
from support import (
    failures,
    fit_of,
    random_model,
    random_pyramid,
    tiny_runs,
    unmeasured_core,
)

from fiberdpd.cosim import cosimulate
from fiberdpd.cosim.benches.stimuli import worst_cases
from fiberdpd.hdl import build
from fiberdpd.model import Alphabet
from fiberdpd.model.predistorter.formats import QUANTISATION_POINTS
from fiberdpd.model.predistorter.table_entries import Run
from fiberdpd.model.predistorter.tables import Operator, Tables

HARDWARE = [
    "lanes=1 integrate=last",
    "lanes=2 flow=free_running coefficients=loadable",
    "lanes=3 coefficients=loadable dies=2",
    "lanes=5 integrate=last",
    "lanes=4 flow=free_running prefix=west_",
    "lanes=1",
    "lanes=2 dies=3 integrate=last",
    "lanes=7",
]


# Verilator takes longer to compile a small core than Icarus takes to run it, unless the run is long.
def on_verilator(case):
    return pytest.param(case, None, marks=pytest.mark.slow)


def on_icarus(case):
    return pytest.param(case, "icarus", marks=pytest.mark.icarus)


def check_against_model(core, seed, simulator, symbols):
    """Run the whole regression for the first two seeds, and for the others the tests that depend on the tables.

    Three of those send random frames, as the channel test would in a simulator of its own.
    """
    tests = None if seed < 2 else ["worst_case", "reset", "gain", "swap"]
    regression = cosimulate(core, tests=tests, seeds=[seed], simulator=simulator, symbols=symbols)
    assert not failures(regression) and regression.summary["symbols_compared"] > 1500


@pytest.mark.parametrize(
    ("seed", "simulator"), [on_verilator(seed) if seed in (1, 2) else on_icarus(seed) for seed in range(len(HARDWARE))]
)
def test_a_random_core_equals_its_model(seed, simulator, tmp_path):
    fit = fit_of(random_model(seed), *(f"hardware.{change}" for change in HARDWARE[seed].split()))
    check_against_model(unmeasured_core(fit, tmp_path / "core"), seed, simulator, symbols=500)


PYRAMIDS = [
    "lanes=1 dies=2",
    "lanes=3 flow=free_running dies=3 output_word_bits=16",
    "lanes=6 coefficients=loadable dies=2",
    "lanes=8",
]


@pytest.mark.parametrize(("seed", "simulator"), [on_icarus(0), on_icarus(1), on_verilator(2), on_icarus(3)])
def test_a_random_pyramid_equals_its_model(seed, simulator, tmp_path):
    fit = fit_of(random_pyramid(seed), *(f"hardware.{change}" for change in PYRAMIDS[seed].split()))
    check_against_model(unmeasured_core(fit, tmp_path / "core"), seed, simulator, symbols=501)
    assert all(
        fit.fixed.saturations(worst_cases(fit.fixed, np.random.default_rng(0), 2000))[p]
        for p in ("decimated", "operator")
    )


@pytest.mark.parametrize(
    ("changes", "simulator"),
    [
        on_verilator("link.gamma_per_w_km=0"),
        on_verilator("hardware.lanes=17 hardware.output_word_bits=32"),
        on_icarus("hardware.lanes=128"),
    ],
)
def test_the_smallest_and_the_widest_core_work(changes, simulator, tmp_path):
    core = build(tiny_runs(*changes.split()), tmp_path / "core")
    assert core.interface.lanes == 1 or core.interface.output_width > 2048
    assert not failures(cosimulate(core, tests=["channel"] if simulator else None, simulator=simulator, symbols=500))


def test_worst_cases_reach_the_end_of_a_filters_range_and_every_saturation():
    runs = (Run(2, 2, "scalar", -9, 0, 3), Run(2, 2, "scalar", 4, 9, -2))
    fixed = random_model(4)  # one whose every word is narrow enough to saturate
    model = type(fixed)(Tables((Operator(runs),)), Alphabet(2), fixed.formats)
    words = model.datapath_words(worst_cases(model, np.random.default_rng(0), 999), periodic=True).values()
    sums = (
        np.array([word.exact for word in words if word.kind == "operator"]) * 2**fixed.formats.coefficient.fraction_bits
    )
    assert (sums.min(), sums.max()) == (-36 * (27 + 10), 36 * (27 + 10))
    saturations = fixed.saturations(worst_cases(fixed, np.random.default_rng(0), 2000), 3.99)
    assert all(saturations[place] for place in QUANTISATION_POINTS)

"""The whole regression, on the exported Verilog of cores that cover the options pairwise."""

import itertools

import pytest
from support import built, failures
from whole_cores import CORES

from fiberdpd.cosim import cosimulate
from fiberdpd.cosim.simulators.sharing import sharing_rules
from fiberdpd.hdl.folder.module_list import read_module_list

OPTIONS = {
    "scheme": ("pyramid", "unitary"),
    "signal": ("square QAM", "other points", "subcarriers"),
    "weights": (None, "constant", "loadable"),
    "more lanes than the fewest": (False, True),
    "several dies": (False, True),
    "backpressure": (False, True),
    "loadable": (False, True),
    "takes bits": (False, True),
    "source": (False, True),
    "register clock": (False, True),
}
IMPOSSIBLE_PAIRS = {
    (("scheme", "unitary"), ("signal", "subcarriers")),  # only a pyramid takes subcarriers
    (("weights", "loadable"), ("loadable", False)),  # loadable weights make the whole core loadable
}


def options_of(design):
    hardware = design.hardware
    if design.signal.subcarrier_count > 1:
        signal = "subcarriers"
    else:
        signal = "square QAM" if design.signal.modulation in ("qpsk", "16qam", "256qam") else "other points"
    return {
        "scheme": design.predistorter.scheme,
        "signal": signal,
        "weights": (design.transmitter.weights or "constant") if design.transmitter else None,
        "more lanes than the fewest": hardware.lanes > design.signal.subcarrier_count,
        "several dies": (hardware.dies or 1) > 1,
        "backpressure": hardware.backpressure,
        "loadable": hardware.loadable,
        "takes bits": hardware.input == "bits",
        "source": bool(hardware.pattern_symbols),
        "register clock": hardware.has_register_clock,
    }


def test_the_cores_cover_every_pair_of_options():
    values = [[(option, value) for value in values] for option, values in OPTIONS.items()]
    every_pair = {pair for two in itertools.combinations(values, 2) for pair in itertools.product(*two)}
    covered = {pair for design in CORES.values() for pair in itertools.combinations(options_of(design).items(), 2)}
    assert every_pair - covered == IMPOSSIBLE_PAIRS


@pytest.mark.slow
@pytest.mark.parametrize("name", CORES)
def test_a_core_passes_the_whole_regression_and_its_verilog_has_the_gain_of_its_datasheet(name):
    core, options = built(CORES[name]), options_of(CORES[name])
    regression = cosimulate(core, symbols=4096)
    assert not failures(regression)

    tests_run = {test["name"] for test in regression.summary["tests"]}
    assert ("dac" in tests_run) == bool(options["weights"])
    assert ("weights" in tests_run) == (options["weights"] == "loadable")
    assert ("swap" in tests_run) == options["loadable"]
    assert ("source" in tests_run) == options["source"]
    assert ("clocks" in tests_run) == options["register clock"]

    assert regression.summary["snr_db"] == pytest.approx(core.manifest["snr_db"], abs=0.3)
    if options["signal"] == "subcarriers":
        assert regression.summary["subcarrier_snr_db"] == pytest.approx(core.manifest["subcarrier_snr_db"], abs=0.4)
    datasheet = (core.folder / "datasheet.html").read_text(encoding="utf-8")
    if options["weights"]:
        assert "Spectrum of the DAC" in datasheet
        assert datasheet.count("behind the filter") == (4 if core.fit.design.front_end else 0)
    else:
        assert regression.summary["gain_db"] > 0.03


@pytest.mark.slow
def test_the_widest_of_those_cores_is_compiled_with_blocks_that_share_their_code():
    core = built(CORES["16 lanes on 4 dies"])
    assert sharing_rules(read_module_list(core.folder / "rtl/fiberdpd.v"))


@pytest.mark.slow
def test_the_filter_joins_three_subcarriers_with_little_loss():
    assert built(CORES["three subcarriers with pilots"]).manifest["filter_loss_db"] < 0.7

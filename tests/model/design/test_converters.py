import itertools
import re
import warnings

import pytest

from fiberdpd.model import InputError, InputWarning, load_design


@pytest.mark.parametrize(
    ("changes", "cause", "cure"),
    [
        ("signal.baud_gbd=8", "16 GSa/s is beyond the 9.85", "signal.baud_gbd = 4."),
        ("signal.baud_gbd=4.5", "needs 562.5 MHz", "signal.baud_gbd = 4."),
        ("hardware.lanes=4", "needs 1,000 MHz", "hardware.lanes = 8."),
        ("hardware.lanes=16", "32 words per clock", "hardware.lanes = 8."),
        ("signal.baud_gbd=3.5", "7 GSa/s lies between", "signal.baud_gbd = 3.44."),
        ("signal.baud_gbd=3.9", "7.8 GSa/s lies between", "signal.baud_gbd = 3.94."),
        ("transmitter.dac_bits=16", "converters have 14", "set it to 14"),
        ("hardware.output_word_bits=14", "words of 16", "set it to 16"),
        ("hardware.device=xczu28dr", "has an xczu48dr", "leave the device out"),
        ("hardware.channel_streams=false", "a stream each", "= true"),
    ],
)
def test_a_board_refuses_what_its_converters_cannot_take(changes, cause, cure, cli):
    cli("init", "zcu208", "--set", changes).refused(cause, cure)


@pytest.mark.filterwarnings("ignore:the board's CLK104 cannot make")
def test_the_nearest_that_is_named_is_taken_and_is_within_the_data_sheet():
    refused = 0
    for baud, rate, lanes in itertools.product((1, 2.9, 3.6, 5, 6.1, 32), (1.25, 1.5, 2, 4), (4, 8, 12, 64)):
        keys = [f"signal.baud_gbd={baud}", f"transmitter.samples_per_symbol={rate}", f"hardware.lanes={lanes}"]
        try:
            design = load_design("zcu208", keys)
        except InputError as error:
            refused += 1
            design = load_design("zcu208", keys + re.findall(r"\S+ = [\d.]*\d", str(error).split("The nearest")[1]))
        rate_gsa, words = design.signal.baud_gbd * rate, design.hardware.lanes * rate
        assert words <= 16 and 0.1024 < rate_gsa / words <= 0.5 and not 6.8821 < rate_gsa < 7.8629
    assert 48 < refused < 96


def test_a_board_brings_its_device_and_its_streams():
    keys = "hardware.board=zcu216", "signal.baud_gbd=4", "hardware.lanes=8", "hardware.pattern_symbols=64"
    for preset in ("rfsoc", "transmitter-small"):
        hardware = load_design(preset, keys).hardware
        assert (hardware.fpga.name, hardware.flow, hardware.channel_streams) == ("XCZU49DR", "free_running", True)
        assert hardware.has_register_clock
    assert not load_design("rfsoc", [*keys, "hardware.register_clock=stream"]).hardware.has_register_clock
    with pytest.raises(InputError, match=r"add a \[transmitter\]"):
        load_design("balanced", keys)


@pytest.mark.parametrize(
    ("preset", "changes", "words"),
    [
        ("rfsoc", ["hardware.device=zu28dr"], r"beyond the 6.554 .* signal.baud_gbd = 3.277\."),
        ("rfsoc", ["hardware.lanes=4"], r"needs 1,000 MHz.* hardware.lanes = 8\."),
        ("rfsoc", ["hardware.device=vu9p", "signal.baud_gbd=8"], "500 MHz, which reaches 4 of the 8 GBd.*lanes = 16"),
        ("rfsoc", ["hardware.board=zcu208"], "no test source"),
    ],
)
def test_with_no_board_the_same_faults_are_warnings(preset, changes, words):
    with pytest.warns(InputWarning, match=words):
        load_design(preset, changes)
    with warnings.catch_warnings(action="error"):
        assert load_design("rfsoc").clock_mhz == load_design("zcu208").clock_mhz == 500

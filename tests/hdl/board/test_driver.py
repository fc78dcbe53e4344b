"""What the driver refuses, on a bus that is only a dictionary. `test_bring_up.py` runs it on the Verilog."""

import ast
import runpy
import shutil
import sys
from types import SimpleNamespace

import numpy as np
import pytest
from support import DATA, built, small_board, small_runs

STATUS, CLOCK = 0x1C, 0x2C


class Bus(dict):
    def __init__(self, driver):
        super().__init__({driver.CORE["offsets"][name]: word for name, word in driver.CORE["identity"].items()})
        self |= {0x08: driver.CORE["table_hash"], STATUS: 0, CLOCK: 1, 0x60: 0}
        self.written = []

    def read(self, offset):
        return self[offset]

    def write(self, offset, word):
        self.written.append((offset, word))


def driver_of(core):
    return SimpleNamespace(**runpy.run_path(str(core.folder / "driver/fiberdpd_driver.py")))


@pytest.fixture(scope="module")
def board():
    return built(small_board())


@pytest.fixture
def driver(board):
    return driver_of(board)


@pytest.mark.parametrize(("file", "packages"), [("driver", {"pynq"}), ("board", {"pynq", "xrfclk", "xrfdc"})])
def test_it_is_python_3_8_with_only_the_standard_library_and_pynq(board, file, packages):
    tree = ast.parse((board.folder / f"driver/fiberdpd_{file}.py").read_bytes(), feature_version=(3, 8))
    modules = {node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)}
    modules |= {name.name for node in ast.walk(tree) if isinstance(node, ast.Import) for name in node.names}
    assert {name.split(".")[0] for name in modules} - sys.stdlib_module_names == packages


@pytest.mark.parametrize(
    ("method", "arguments", "words"),
    [
        ("set_launch_dbm", [40], "launch power in dBm cannot be 40"),
        ("set_launch_dbm", [float("nan")], "cannot be nan"),
        ("set_level", [4], "0 to 3.999"),
        ("set_level", ["1"], "use a number"),
        ("set_signs", ["XX"], "XI, XQ, YI, YQ"),
        ("play_prbs", [13], "7, 9, 11, 15, 23, 31"),
        ("play_tone", ["XI", 1.1e9], r"0 to 1e\+09"),
        ("play_constant", ["YQ", 1.5], "-1 to 1"),
        ("load_pattern", [[]], "1 to 128 symbols"),
        ("load_pattern", [iter(lambda: (1 + 1j, 1 + 1j), None)], "1 to 128 symbols"),
        ("load_pattern", [[(1 + 1j, 3 - 1j)] * 127], "multiple of 2, such as 126"),
        ("load_pattern", [[(1 + 1j, 1 + 1j), (0.316 + 0.949j, 1 + 1j)]], "symbol 1 has .* scale of tables/points.csv"),
        ("load_pattern", [[(1 + 1j, 0)]], "none of this core's points"),
        ("load_pattern", [[1, 3]], "pairs of complex"),
        ("load_pattern", ["absent.npy"], "cannot be read"),
        ("load_pattern", [__file__], "not a .npy"),
        ("load_image", [DATA / "format-5-image"], "for another core"),
        ("load_image", [DATA], "not a load image"),
    ],
)
def test_what_the_core_cannot_do_is_refused_before_any_write(driver, method, arguments, words):
    with pytest.raises(driver.DriverError, match=words):
        getattr(driver.Driver(bus := Bus(driver)), method)(*arguments)
    assert not bus.written


def test_another_core_no_clock_a_damaged_image_and_an_unknown_table_are_named(driver, board, tmp_path):
    for offset, words in {0x00: "no fiberdpd core", 0x24: "another core", 0x64: "PATTERN_SIZE"}.items():
        (bus := Bus(driver))[offset] += 1
        with pytest.raises(driver.DriverError, match=words):
            driver.Driver(bus)
    core = driver.Driver(bus := Bus(driver))
    values = shutil.copytree(board.folder, tmp_path / "image") / "tables/values.hex"
    values.write_text(values.read_text()[:-9])
    with pytest.raises(driver.DriverError, match="has changed"):
        core.load_image(tmp_path / "image")
    bus[0x08] += 1
    with pytest.raises(driver.DriverError, match="power is not known"):
        core.set_launch_dbm(0)
    bus[CLOCK] = 0
    with pytest.raises(driver.DriverError, match="clock has stopped"):
        core.counters()
    assert not bus.written


@pytest.mark.parametrize("status", [1, 2, 4])
def test_it_gives_up_on_a_core_that_is_stuck(driver, board, status):
    core = driver.Driver(bus := Bus(driver), timeout_s=0.01)
    bus[STATUS] = status
    with pytest.raises(driver.DriverError, match=r"still (clear|swapp|switch)ing after 0.01 s"):
        core.load_image(board.folder)
        core.stop()


def test_a_tone_has_its_step_its_channel_and_its_sign(driver):
    assert driver.Driver(bus := Bus(driver)).play_tone("yi", 250.01e6, -0.5) == 250e6
    assert bus.written == [(0x60, 3), (0x78, 0x2_2000), (0x7C, 0xC000), (0x60, 2)]


def test_a_plain_cores_driver_names_what_it_lacks(small_core):
    assert not (small_core.folder / "driver/fiberdpd_board.py").exists()
    driver = driver_of(small_core)
    core = driver.Driver(Bus(driver))
    for call, cure in (
        (core.stop, "pattern_symbols"),
        (lambda: core.set_level(1), "transmitter"),
        (lambda: core.load_image("."), "loadable"),
    ):
        with pytest.raises(driver.DriverError, match=cure):
            call()


def test_a_shaped_pattern_with_pilots_off_the_grid_is_stored_as_the_ports_words_in_any_layout(cli, tmp_path):
    signal = "signal.modulation=8qam", "signal.entropy_bits=2.8", "signal.pilot_period=8"
    core = built(small_runs("predistorter.runs=1", "predistorter.order=1", *signal, "hardware.pattern_symbols=256"))
    driver, path = driver_of(core), tmp_path / "a.npy"
    cli("symbols", core.folder / "design.toml", "--symbols", 256, "--seed", 3, "-o", path)
    symbols = np.load(path)
    words = np.rint(core.fit.fixed.alphabet.draw(256, 3).view(float) * 2**core.interface.input_fraction_bits)
    for saved in (symbols, np.asfortranarray(symbols.astype(">c8"))):
        np.save(path, saved)
        bus = Bus(driver)
        assert driver.Driver(bus).load_pattern(path) == 256
        stored = np.array([word for _, word in bus.written[1:-1]], "<u4")
        assert np.array_equal(stored.view("<i2"), words.ravel())
    for wrong, words in (
        (symbols[:100], "pilots and subcarriers would slip"),
        (symbols[1:], "none of this core's pilots"),
    ):
        with pytest.raises(driver.DriverError, match=words):
            driver.Driver(bus).load_pattern(wrong)
    with pytest.warns(UserWarning, match="expects shaped symbols"):
        driver.Driver(bus).play_prbs(7)


def test_mapped_memory_is_read_and_written_in_words(driver, tmp_path):
    (memory := tmp_path / "memory").write_bytes(bytes(2**17))
    bus = driver.DevMem(2**16, str(memory))
    bus.write(8, 0x80000001)
    assert bus.read(8) == 0x80000001 and np.fromfile(memory, np.uint32)[2**14 + 2] == 0x80000001
    with pytest.raises(driver.DriverError, match="cannot be mapped"):
        driver.DevMem(0, str(tmp_path / "absent"))

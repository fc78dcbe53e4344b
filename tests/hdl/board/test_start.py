"""The start of a board, on stand-ins for PYNQ that follow the LMK04828's register map and the converter's rules."""

import ctypes
import re
import sys
import time
import warnings
from fractions import Fraction
from types import ModuleType, SimpleNamespace

import pytest
from support import ROOT

from fiberdpd.hdl.board.converter_settings import converters
from fiberdpd.hdl.board.driver_text import board_text
from fiberdpd.model import InputError, InputWarning, load_design

WIRED_TILE = {"zcu208": 0, "zcu216": 2}  # where the CLK104's DAC_REFCLK goes
# The reset, the dividers and the last register of AMD's settings for a reference of 245.76 MHz, with PL_CLK at half.
STOCK = {0x000: 0x90, 0x118: 0x6A, 0x120: 0x74, 0x138: 0x00, 0x13A: 0x01, 0x13B: 0x40, 0x160: 0x00, 0x161: 0x19}
STOCK |= {0x162: 0x44, 0x166: 0x00, 0x167: 0x00, 0x168: 0xC0, 0x1FFF: 0x53}


class SyncConfig(ctypes.Structure):
    _fields_ = (("RefTile", ctypes.c_uint32), ("Tiles", ctypes.c_uint32), ("Target_Latency", ctypes.c_int))


class Board:
    """A board with a stock PYNQ 3.0, whose bitstream has the converter settings of one design."""

    def __init__(self, design):
        self.settings = converters(design).properties
        self.tiles = {tile for tile in range(4) if self.setting(tile, "Enable")}
        self.wired_tile = WIRED_TILE[design.hardware.board]
        self.registers = dict(STOCK)
        self.has_sysref = True
        self.started, self.synchronised = set(), set()

    def setting(self, tile, name):
        return self.settings.get(f"DAC{tile}_{name}")

    def write_clock_chip(self, words, chip):
        self.registers = {word >> 8: word & 0xFF for word in words}

    def clocks_mhz(self):
        """Return the reference, PL_CLK and SYSREF."""
        byte = self.registers
        detector_mhz = Fraction(160, 256 * byte[0x160] + byte[0x161])
        prescaler = (8, 2, 2, 3, 4, 5, 6, 7)[byte[0x162] >> 5]
        vco_mhz = detector_mhz * prescaler * (256 * byte[0x167] + byte[0x168])
        assert 5 <= detector_mhz <= 155
        assert 2920 <= vco_mhz <= 3080 if byte[0x138] & 0x20 else 2370 <= vco_mhz <= 2630
        dividers = byte[0x118] % 32 or 32, byte[0x120] % 32 or 32, 256 * byte[0x13A] + byte[0x13B]
        return [vco_mhz / divider for divider in dividers]

    def input_mhz(self, tile):
        """Return the clock that reaches a tile."""
        source = self.setting(tile, "Clock_Source") - 4
        if source != self.wired_tile:
            return 0
        if source == tile:
            return self.clocks_mhz()[0]
        if source not in self.started:
            return 0
        sample_clock_mhz = 1e3 * float(self.setting(source, "Sampling_Rate")) if source in (1, 2) else 0
        return (0, self.clocks_mhz()[0], sample_clock_mhz)[self.setting(source, "Clock_Dist")]

    def reset(self, tile):
        if self.setting(tile, "Clock_Dist"):
            self.started.clear()
        if self.input_mhz(tile) != pytest.approx(float(self.setting(tile, "Refclk_Freq")), abs=1e-3):
            raise RuntimeError("Function XRFdc_Reset call failed")
        assert (self.setting(tile, "PLL_Enable") == "true") == (self.input_mhz(tile) <= 614)
        self.started.add(tile)

    def XRFdc_MultiConverter_Init(self, config, pll_codes, t1_codes, *ignored):
        SyncConfig.from_buffer(config).Target_Latency = -1

    def XRFdc_MultiConverter_Sync(self, instance, kind, config):
        config = SyncConfig.from_buffer(config)
        tiles = {tile for tile in range(4) if config.Tiles >> tile & 1}
        assert (instance.value, kind, config.RefTile, config.Target_Latency) == (id(self), 1, self.wired_tile, -1)
        if not tiles <= self.started:
            return 0x40
        reference_mhz, stream_mhz, sysref_mhz = self.clocks_mhz()
        rate_mhz = stream_mhz * self.settings["DAC_Data_Width00"]
        assert rate_mhz == pytest.approx(1e3 * float(self.setting(0, "Sampling_Rate")))
        divides_all = not any(mhz % sysref_mhz for mhz in (reference_mhz, stream_mhz, rate_mhz / 16))
        if not (self.has_sysref and sysref_mhz < 10 and divides_all):
            return 0x1000
        self.synchronised = tiles
        return 0

    def load_overlay(self, bitstream):
        self.clocks_at_load_mhz = self.clocks_mhz()
        tiles = [SimpleNamespace(Reset=lambda tile=tile: self.reset(tile)) for tile in range(4)]
        return SimpleNamespace(converter=SimpleNamespace(dac_tiles=tiles, _instance=self), core="the core")


@pytest.fixture
def power_up(monkeypatch, tmp_path):
    """Return a function that installs a board for some changes to the preset, and returns it and its module."""

    def install(*changes):
        design = load_design("zcu208", changes)
        board = Board(design)
        lines = (f"R{address}\t0x{address:04X}{byte:02X}\n" for address, byte in STOCK.items())
        (tmp_path / "LMK04828_245.76.txt").write_text("".join(lines))
        xrfclk = SimpleNamespace(__file__=tmp_path / "xrfclk.py", lmk_devices=[])
        xrfclk._find_devices = lambda: xrfclk.lmk_devices.append("lmk04828")
        xrfclk._write_LMK_regs = board.write_clock_chip
        xrfdc = SimpleNamespace(__file__=tmp_path / "__init__.py")
        xrfdc._ffi = SimpleNamespace(cast=lambda kind, pointer: id(pointer))
        xrfdc.RFdc = SimpleNamespace(bindto=[f"xilinx.com:ip:usp_rf_data_converter:2.{minor}" for minor in (3, 4, 6)])
        module = ModuleType("fiberdpd_board")
        exec(board_text(design), vars(module))
        modules = {
            "pynq": SimpleNamespace(Overlay=board.load_overlay),
            "xrfclk": SimpleNamespace(xrfclk=xrfclk),
            "xrfdc": xrfdc,
            "fiberdpd_board": module,
            "fiberdpd_driver": ModuleType("fiberdpd_driver"),
        }
        for name, stand_in in modules.items():
            monkeypatch.setitem(sys.modules, name, stand_in)
        monkeypatch.setattr(ctypes, "CDLL", {str(tmp_path / "libxrfdc.so"): board}.get)
        monkeypatch.setattr(time, "sleep", lambda seconds: None)
        return board, module

    return install


@pytest.mark.parametrize(("name", "tiles"), [("zcu208", {0, 1}), ("zcu216", {0, 1, 2})])
def test_the_manuals_lines_clock_and_synchronise_every_tile(power_up, name, tiles):
    board, _ = power_up(f"hardware.board={name}")
    lines = re.search(r"(?s)```py\n(.*?\ncore = .*?)\n", (ROOT / "docs/guides/zcu208.md").read_text("utf-8"))[1]
    exec(lines, {})
    assert board.synchronised == board.tiles == tiles
    assert board.clocks_at_load_mhz == [500, 500, 7.8125]
    # A public ZCU216 has locked with these bytes. AMD's settings for 250 MHz have the same VCO and loop.
    known_good = {0x118: 0x66, 0x120: 0x66, 0x138: 0x20, 0x13B: 0x80, 0x161: 0x04, 0x162: 0x64, 0x168: 0x19}
    assert list(board.registers.items()) == list((STOCK | known_good).items())


@pytest.mark.parametrize(
    ("baud", "samples", "lanes"),
    [(3.93216, 2, 8), (3.2, 2, 8), (3.9, 1.25, 8), (1, 2, 3), (1, 2, 8), (1.23, 1.25, 12), (1.77, 4, 4), (2.61, 2, 6)],
)
def test_any_rate_starts_or_is_given_a_nearest_that_does(power_up, baud, samples, lanes):
    changes = [f"signal.baud_gbd={baud}", f"transmitter.samples_per_symbol={samples}", f"hardware.lanes={lanes}"]
    with warnings.catch_warnings(action="error"):
        try:
            load_design("zcu208", changes)
        except (InputError, InputWarning) as fault:
            changes += re.findall(r"\S+ = [\d.]*\d", str(fault).split("The nearest")[1])
        board, module = power_up(*changes)
    module.start("fiberdpd.bit")
    assert board.synchronised == {0, 1}


def test_a_clock_that_the_card_lacks_is_refused_unless_it_is_the_users_own(power_up):
    with pytest.warns(InputWarning, match=r"CLK104 cannot make 450 MHz.* hardware.lanes = 5\."):
        board, module = power_up("signal.baud_gbd=1.8", "hardware.lanes=4")
    with pytest.raises(module.BoardError, match=r"450 MHz.*own_clocks=True"):
        module.start("fiberdpd.bit")
    board.clocks_mhz = lambda: [450, 450, Fraction(450, 48)]
    module.start("fiberdpd.bit", own_clocks=True)
    assert board.synchronised == {0, 1} and board.registers == STOCK


def test_a_wrong_reference_and_a_missing_sysref_are_named(power_up):
    board, module = power_up()
    with pytest.raises(module.BoardError, match=r"tile 0 does not start.* 500 MHz"):
        module.start("fiberdpd.bit", own_clocks=True)
    board.has_sysref = False
    with pytest.raises(module.BoardError, match=r"do not synchronise.*0x1000.*SYSREF"):
        module.start("fiberdpd.bit")


def test_an_image_that_is_too_old_or_lacks_the_stock_file_is_refused_before_any_write(power_up, tmp_path):
    board, module = power_up()
    stock_file = tmp_path / "LMK04828_245.76.txt"
    stock_file.write_text(stock_file.read_text().replace("0x0168C0", ""))
    with pytest.raises(module.BoardError, match="does not set the register 0x168"):
        module.start("fiberdpd.bit")
    stock_file.unlink()
    with pytest.raises(module.BoardError, match=r"245\.76\.txt cannot be read"):
        module.start("fiberdpd.bit")
    sys.modules["xrfdc"].RFdc.bindto.pop()
    with pytest.raises(module.BoardError, match=r"PYNQ 3\.0 or later"):
        module.start("fiberdpd.bit")
    assert board.registers == STOCK

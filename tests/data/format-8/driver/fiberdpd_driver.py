"""The driver of one fiberdpd core. It needs Python 3.8, and nothing but its standard library.

    core = Driver(DevMem(0x8000_0000))      # or any object with read(offset) and write(offset, word)
    core.load_image("image")
    core.load_pattern("symbols.npy")
    core.play_pattern()

Under PYNQ, import this file before the overlay is loaded, and the overlay's core has these methods itself.

It raises DriverError for whatever the hardware cannot do, before it writes anything. It touches no address that would
give a bus error, and it waits for nothing longer than `timeout_s`.
"""

from __future__ import annotations

import ast
import hashlib
import json
import math
import mmap
import os
import struct
import time
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any

CHANNELS = ("XI", "XQ", "YI", "YQ")
_LOWEST_GAIN_DB = -30
_POINT_TOLERANCE = 1e-3  # of the outermost point

# The facts of this core, from its build.
CORE: dict[str, Any] = {'top': 'fiberdpd',
 'identity': {'ID': 1178882116,
              'VERSION': 1,
              'LAYOUT_HASH': 3903418578,
              'CONFIG': 526850,
              'LATENCY': 24,
              'TABLE_HASH': 2510487535},
 'address_bytes': 4096,
 'offsets': {'ID': 0,
             'VERSION': 4,
             'TABLE_HASH': 8,
             'CONFIG': 12,
             'LATENCY': 16,
             'CONTROL': 20,
             'GAIN': 24,
             'STATUS': 28,
             'COMMAND': 32,
             'LAYOUT_HASH': 36,
             'CLOCK': 44,
             'SATURATED_OPERATOR': 48,
             'SATURATED_INNER': 52,
             'SATURATED_CORRECTION': 56,
             'SATURATED_OUTPUT': 60,
             'VALUES': 256},
 'fields': {'CONFIG': {'LANES': (0, 8),
                       'OUTPUT_BITS': (8, 8),
                       'FRACTION_BITS': (16, 8),
                       'LOADABLE': (24, 1),
                       'FREE_RUNNING': (25, 1),
                       'WORD_BITS': (26, 6)},
            'CONTROL': {'BYPASS': (0, 1)},
            'GAIN': {'VALUE': (0, 12)},
            'STATUS': {'CLEARING': (0, 1), 'SWAPPING': (1, 1), 'SWITCHING': (2, 1)},
            'COMMAND': {'CLEAR_COUNTERS': (0, 1), 'SWAP': (1, 1)},
            'CLOCK': {'RUNNING': (0, 1)}},
 'counters': {'operator': 'SATURATED_OPERATOR',
              'inner': 'SATURATED_INNER',
              'correction': 'SATURATED_CORRECTION',
              'output': 'SATURATED_OUTPUT'},
 'modes': {'INPUT': 0,
           'PATTERN': 1,
           'TONE': 2,
           'SILENCE': 3,
           'PRBS7': 7,
           'PRBS9': 9,
           'PRBS11': 11,
           'PRBS15': 15,
           'PRBS23': 23,
           'PRBS31': 31},
 'unit_gain': 1024,
 'unit_level': 1024,
 'table_hash': 2510487535,
 'launch_dbm': 1.91,
 'value_count': None,
 'lanes': 2,
 'sample_rate_hz': 32000000000.0,
 'has_labels': True,
 'is_shaped': False,
 'subcarriers': 1,
 'pilot_period': 0,
 'points': [(-1.0, -1.0, -1, -1), (-1.0, 1.0, -1, 1), (1.0, -1.0, 1, -1), (1.0, 1.0, 1, 1)],
 'pilots': []}


class DriverError(RuntimeError):
    """Its message names the cause and the cure."""


class DevMem:
    """The core's registers at a physical address, under Linux. For a UIO device, give its path and the address 0."""

    def __init__(self, address: int, path: str = "/dev/mem") -> None:
        try:
            file = os.open(path, os.O_RDWR | os.O_SYNC)
            try:
                self._words = memoryview(mmap.mmap(file, CORE["address_bytes"], offset=address)).cast("I")
            finally:
                os.close(file)
        except (OSError, ValueError, OverflowError) as error:
            raise DriverError(
                f"{path} cannot be mapped at {address:#x} ({error}): run as root, and give the core's base address."
            ) from None

    def read(self, offset: int) -> int:
        return self._words[offset // 4]

    def write(self, offset: int, word: int) -> None:
        self._words[offset // 4] = word


class Driver:
    """One core, behind a `bus` of 32-bit words at byte offsets. Making it checks the core's identity."""

    def __init__(self, bus: Any, timeout_s: float = 1.0) -> None:
        self._bus = bus
        self.timeout_s = timeout_s
        self._launch_dbm = {CORE["table_hash"]: CORE["launch_dbm"]}  # of the tables that this object has seen
        self.identify()

    def identify(self) -> dict[str, int]:
        """The registers that name the core. They must be those of the folder that this file came from."""
        for name, built in CORE["identity"].items():
            found = self._read(name)
            if found != built:
                what = "there is no fiberdpd core here" if name == "ID" else "this is another core than the driver's"
                raise DriverError(
                    f"{what}: {name} reads {found:#010x}, and should read {built:#010x}. Check the base address, and "
                    "take the bitstream and the driver from one built folder."
                )
        return dict(CORE["identity"])

    def load_image(self, folder: str | os.PathLike[str]) -> float:
        """Swap in what `retarget` or `calibrate` wrote, or a built folder's own values, with no beat lost.

        The core is then set for the image's own launch power, which is returned in dBm.
        """
        if CORE["value_count"] is None:
            raise DriverError('this core\'s values are wired in: build one with hardware.coefficients = "loadable".')
        values, table_hash, launch_dbm = _read_image(Path(folder))
        self._check_running()
        self._wait_until_not("SWAPPING")
        for index, word in enumerate(values):
            self._bus.write(CORE["offsets"]["VALUES"] + 4 * index, word)
        self._write("LOAD_HASH", table_hash)
        self._write("COMMAND", _word("COMMAND", SWAP=1))
        self._launch_dbm[table_hash] = launch_dbm
        self._write("GAIN", CORE["unit_gain"])
        self._wait_until_not("SWAPPING")
        if self._read("TABLE_HASH") != table_hash:
            raise DriverError("the core was reset while it was being loaded: load the image again.")
        return launch_dbm

    def load_pattern(self, symbols: Iterable[Any] | str | os.PathLike[str]) -> int:
        """Store one period: pairs of complex X and Y, or a .npy file of them, as `fiberdpd symbols` writes it.

        A pattern that is playing stops. One that is no whole number of beats is stored as often as makes it one.
        Returns the symbols in the loop, which the trigger marks.
        """
        _need("SOURCE", "has no pattern memory", "hardware.pattern_symbols")
        pairs = _read_npy(Path(symbols)) if isinstance(symbols, (str, os.PathLike)) else symbols
        loop = _as_whole_beats(_pattern_words(pairs))
        self._check_running()
        if _field("SOURCE", "MODE", self._read("SOURCE")) == CORE["modes"]["PATTERN"]:
            self.stop()
        self._write("PATTERN_BEAT", 0)
        for x, y in loop:
            self._write("PATTERN_X", x)
            self._write("PATTERN_Y", y)
        self._write("PATTERN_LAST", len(loop) // CORE["lanes"] - 1)
        return len(loop)

    def play_pattern(self) -> None:
        """From its first symbol."""
        self._play("PATTERN")

    def play_prbs(self, order: int, invert: bool = False) -> None:
        """The symbols of `fiberdpd symbols --prbs`."""
        orders = [name[len("PRBS") :] for name in CORE["modes"] if name.startswith("PRBS")]
        if str(order) not in orders:
            raise DriverError(f"there is no PRBS of order {order!r}: use one of {', '.join(orders)}.")
        if not CORE["has_labels"]:
            raise DriverError("this core's points are no power of two, so bits cannot choose them: load a pattern.")
        if CORE["is_shaped"]:
            warnings.warn("a PRBS is not shaped, as this core expects: load a pattern for its gain.", stacklevel=2)
        self._play(f"PRBS{order}", invert)

    def play_tone(self, channel: str, frequency_hz: float, amplitude: float = 0.25) -> float:
        """A cosine on one converter, and zero on the others. Returns the nearest frequency that the core has.

        `amplitude` is a share of full scale, from -1 to 1. The level and the signs do not act on it.
        """
        _need("TONE", "has no tone", "hardware.pattern_symbols and a [transmitter] section")
        index = CHANNELS.index(_one_of(channel, CHANNELS))
        turn = 2 ** CORE["fields"]["TONE"]["STEP"][1]
        step = round(
            _within("the frequency", frequency_hz, 0, CORE["sample_rate_hz"] / 2) / CORE["sample_rate_hz"] * turn
        )
        full_scale = 2 ** (CORE["fields"]["TONE_AMPLITUDE"]["VALUE"][1] - 1)
        size = min(round(_within("the amplitude", amplitude, -1, 1) * full_scale), full_scale - 1)
        self.stop()  # or a tone that is playing would pass through a mix of its settings and these
        self._write("TONE", _word("TONE", STEP=step, CHANNEL=index))
        self._write("TONE_AMPLITUDE", _word("TONE_AMPLITUDE", VALUE=size))
        self._play("TONE")
        return step / turn * CORE["sample_rate_hz"]

    def play_constant(self, channel: str, amplitude: float) -> None:
        """`play_tone` at 0 Hz."""
        self.play_tone(channel, 0, amplitude)

    def play_input(self) -> None:
        """What comes on s_axis, as after a reset."""
        self._play("INPUT")

    def stop(self) -> None:
        """Silence, whatever comes on s_axis."""
        self._play("SILENCE")

    def set_launch_dbm(self, launch_dbm: float) -> None:
        """Predistort for this power. The light's own power is for your attenuator to set."""
        self._check_running()
        own_dbm = self._launch_dbm.get(self._read("TABLE_HASH"))
        if own_dbm is None:
            raise DriverError("another program loaded the table in use, so its power is not known: load it again.")
        most = 2 ** CORE["fields"]["GAIN"]["VALUE"][1] - 1
        highest_dbm = own_dbm + 10 * math.log10(most / CORE["unit_gain"])
        _within("the launch power in dBm", launch_dbm, own_dbm + _LOWEST_GAIN_DB, highest_dbm)
        self._write("GAIN", round(CORE["unit_gain"] * 10 ** ((launch_dbm - own_dbm) / 10)))

    def set_predistortion(self, is_on: bool) -> None:
        """Off, the symbols pass the predistorter unchanged. A transmit filter still acts."""
        self._check_running()
        self._write("CONTROL", _word("CONTROL", BYPASS=not is_on))

    def set_level(self, level: float) -> None:
        """The codes' amplitude over the built one. 0 mutes."""
        _need("LEVEL", "ends at the symbols", "a [transmitter] section")
        most = 2 ** CORE["fields"]["LEVEL"]["VALUE"][1] - 1
        _within("the level", level, 0, most / CORE["unit_level"])
        self._check_running()
        self._write("LEVEL", round(level * CORE["unit_level"]))

    def set_signs(self, negate: Iterable[str] = (), swap: Iterable[str] = ()) -> None:
        """Exchange I and Q of the polarisations in `swap`, as ["Y"]. Then negate the outputs in `negate`, as ["XQ"]."""
        _need("CHANNELS", "ends at the symbols", "a [transmitter] section")
        switches = {f"NEGATE_{_one_of(name, CHANNELS)}": 1 for name in _listed(negate)}
        switches.update({f"SWAP_{_one_of(name, ('X', 'Y'))}": 1 for name in _listed(swap)})
        self._check_running()
        self._write("CHANNELS", _word("CHANNELS", **switches))

    def counters(self) -> dict[str, int]:
        """How often each word has saturated since `clear_counters` or a reset. A counter stops at 2^31."""
        self._check_running()
        return {word: self._read(name) for word, name in CORE["counters"].items()}

    def clear_counters(self) -> None:
        self._check_running()
        self._write("COMMAND", _word("COMMAND", CLEAR_COUNTERS=1))

    def _play(self, mode: str, invert: bool = False) -> None:
        _need("SOURCE", "has no source", "hardware.pattern_symbols")
        self._check_running()
        self._write("SOURCE", _word("SOURCE", MODE=CORE["modes"][mode], INVERT=bool(invert)))
        self._wait_until_not("SWITCHING")

    def _check_running(self) -> None:
        if "CLOCK" in CORE["offsets"] and not self._read("CLOCK"):
            raise DriverError(
                "the core's stream clock has stopped, or is held in reset: program the board's clock chips, and then "
                "load the bitstream again."
            )
        self._wait_until_not("CLEARING")

    def _wait_until_not(self, flag: str) -> None:
        deadline = time.monotonic() + self.timeout_s
        while True:
            is_late = time.monotonic() > deadline
            if not _field("STATUS", flag, self._read("STATUS")):
                return
            if is_late:
                raise DriverError(
                    f"the core is still {flag.lower()} after {self.timeout_s:g} s, so its data is not moving: check "
                    "m_axis_tready, and end any frame that has paused on s_axis."
                )

    def _read(self, name: str) -> int:
        return int(self._bus.read(CORE["offsets"][name]))

    def _write(self, name: str, word: int) -> None:
        self._bus.write(CORE["offsets"][name], int(word))


def _word(register: str, **values: int) -> int:
    fields = CORE["fields"][register]
    return sum(value % 2 ** fields[name][1] << fields[name][0] for name, value in values.items())


def _field(register: str, name: str, word: int) -> int:
    low, bits = CORE["fields"][register][name]
    return (word >> low) % 2**bits


def _need(register: str, lack: str, cure: str) -> None:
    if register not in CORE["offsets"]:
        raise DriverError(f"this core {lack}: build one with {cure}.")


def _within(what: str, value: Any, lowest: float, highest: float) -> float:
    try:
        if lowest <= value <= highest:
            return float(value)
    except (TypeError, ValueError):
        pass
    raise DriverError(f"{what} cannot be {value!r:.40}: use a number from {lowest:.5g} to {highest:.5g}.")


def _one_of(name: str, names: tuple[str, ...]) -> str:
    if str(name).upper() not in names:
        raise DriverError(f"{name!r:.40} is not known: use one of {', '.join(names)}.")
    return str(name).upper()


def _listed(names: Iterable[str]) -> Iterable[str]:
    return [names] if isinstance(names, str) else names


def _read_image(folder: Path) -> tuple[list[int], int, float]:
    """Its words, its table's hash and its launch power."""
    try:
        manifest = json.loads((folder / "manifest.json").read_bytes())
        text = (folder / "tables/values.hex").read_bytes().replace(b"\r\n", b"\n")
        is_whole = hashlib.sha256(text).hexdigest() == manifest["files"]["tables/values.hex"]
        layout_hash, table_hash = (int(manifest[key], 16) for key in ("layout_hash", "table_hash"))
        launch_dbm = float(manifest["launch_dbm"])
        values = [int(line, 16) for line in text.split()] if is_whole else []
    except (OSError, ValueError, LookupError, TypeError, RecursionError) as error:
        raise DriverError(
            f"{folder} is not a load image ({type(error).__name__}: {error}): copy the whole folder that "
            "`fiberdpd retarget` wrote."
        ) from None
    if layout_hash != CORE["identity"]["LAYOUT_HASH"]:
        raise DriverError(f"{folder} is an image for another core: make one for this with `fiberdpd retarget`.")
    fits_the_bus = all(0 <= word < 2**32 for word in (*values, table_hash))
    if not (is_whole and fits_the_bus and len(values) == max(CORE["value_count"], 1) and abs(launch_dbm) <= 60):
        raise DriverError(f"{folder} has changed since it was written: copy it again.")
    return values[: CORE["value_count"]], table_hash, launch_dbm


def _read_npy(path: Path) -> list[tuple[complex, complex]]:
    cure = "write N x 2 complex values, as `fiberdpd symbols -o symbols.npy` does"
    try:
        with path.open("rb") as file:
            magic, version = file.read(6), file.read(2)
            if magic != b"\x93NUMPY":
                raise DriverError(f"{path} is not a .npy file: {cure}.")
            header_bytes = int.from_bytes(file.read(2 if version[0] == 1 else 4), "little")
            header = ast.literal_eval(file.read(min(header_bytes, 2**16)).decode())
            kind = {"c8": "f", "c16": "d"}.get(header["descr"][1:])
            count, *columns = header["shape"]
            if not kind or columns != [2]:
                raise DriverError(f"{path} holds {header['descr']} in the shape {header['shape']}: {cure}.")
            _check_length(count)
            layout = struct.Struct(f"{header['descr'][0]}{4 * count}{kind}")
            numbers = layout.unpack(file.read(layout.size + 1))
            by_column = header["fortran_order"]
    except (OSError, ValueError, LookupError, TypeError, SyntaxError, RecursionError, struct.error) as error:
        raise DriverError(f"{path} cannot be read ({error}): {cure}.") from None
    values = [complex(*numbers[at : at + 2]) for at in range(0, len(numbers), 2)]
    return [
        (values[row], values[count + row]) if by_column else (values[2 * row], values[2 * row + 1])
        for row in range(count)
    ]


def _pattern_words(pairs: Iterable[Any]) -> list[tuple[int, int]]:
    """For PATTERN_X and PATTERN_Y. A pair of zeros is silence."""
    period = CORE["pilot_period"]
    known: dict[tuple[complex, bool], int] = {}
    words = []
    for index, pair in enumerate(pairs):
        _check_length(index + 1)
        try:
            x, y = map(complex, pair)
        except (TypeError, ValueError):
            raise DriverError(f"symbol {index} is {pair!r:.60}: give pairs of complex X and Y.") from None
        if not (x or y):
            words.append((0, 0))
            continue
        is_pilot = bool(period) and index // CORE["subcarriers"] % period == 0
        for value in (x, y):
            if (value, is_pilot) not in known:
                known[value, is_pilot] = _point_word(value, is_pilot, index)
        words.append((known[x, is_pilot], known[y, is_pilot]))
    return words


def _point_word(value: complex, is_pilot: bool, index: int) -> int:
    points = {complex(i, q): words for i, q, *words in CORE["pilots" if is_pilot else "points"]}
    nearest = min(points, key=lambda point: abs(point - value))
    if not abs(nearest - value) <= _POINT_TOLERANCE * max(map(abs, points)):
        raise DriverError(
            f"symbol {index} has {value:.4g}, which is none of this core's {'pilots' if is_pilot else 'points'}; the "
            f"nearest is {nearest:.4g}. Give the symbols before predistortion, at the scale of tables/points.csv."
        )
    in_phase, quadrature = points[nearest]
    return _word("PATTERN_X", I=in_phase, Q=quadrature)


def _check_length(count: int) -> None:
    size = CORE["identity"]["PATTERN_SIZE"]
    if not 1 <= count <= size:
        raise DriverError(
            f"the pattern memory holds 1 to {size:,} symbols: give so many, or build a core with more "
            "hardware.pattern_symbols."
        )


def _as_whole_beats(words: list[tuple[int, int]]) -> list[tuple[int, int]]:
    count = len(words)
    _check_length(count)
    frame = CORE["subcarriers"] * (CORE["pilot_period"] or 1)
    repeats = CORE["lanes"] // math.gcd(CORE["lanes"], count)
    if count % frame or count * repeats > CORE["identity"]["PATTERN_SIZE"]:
        whole = CORE["lanes"] * frame // math.gcd(CORE["lanes"], frame)
        why = "its pilots and subcarriers would slip" if count % frame else "it fills no whole number of beats"
        raise DriverError(
            f"a pattern of {count:,} symbols cannot loop, since {why}: use a multiple of {whole}, such as "
            f"{max(count - count % whole, whole):,}."
        )
    return words * repeats


try:
    from pynq import DefaultIP
except ImportError:
    pass
else:

    class FiberdpdIP(Driver, DefaultIP):
        """PYNQ finds it by the core's name: as a module in a block design, or as the IP of ip/component.xml."""

        bindto = tuple(f"{library}:{CORE['top']}:1.0" for library in ("xilinx.com:module_ref", "fiberdpd:dsp"))

        def __init__(self, description: dict[str, Any]) -> None:
            DefaultIP.__init__(self, description)
            Driver.__init__(self, self.mmio)

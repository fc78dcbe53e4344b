"""The driver of one fiberdpd core, for the processor beside it. It needs only Python 3.8 and its standard library.

    core = Driver(DevMem(0x8000_0000))      # or any object with read(offset) and write(offset, word)
    core.load_image("image")
    core.load_pattern("symbols.npy")
    core.play_pattern()

Under PYNQ, import this file before the overlay is loaded. The overlay's core then has the driver's methods itself.

A method checks its arguments before it writes anything, and raises DriverError for whatever the hardware cannot do.
The driver touches no address that would give a bus error. A wait of more than `timeout_s` raises DriverError too.
The driver can report a stopped stream clock only if the registers have their own clock, as on a board by default.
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
_MIN_GAIN_DB = -30  # how far `set_launch_dbm` may go below the launch power of the table in use
_MAX_ABS_LAUNCH_DBM = 60  # an image whose launch power lies beyond this is taken as damaged
_POINT_TOLERANCE = 1e-3  # how far a symbol may lie from a point, as a share of the outermost point's magnitude
_MAX_NPY_HEADER_BYTES = 2**16

# The facts of this core, which `fiberdpd build` fills in. The less obvious keys are:
#
#   identity                 the word that each identifying register must read as, by register
#   offsets                  the byte offset of each register that this core has, and of any loadable VALUES
#   fields                   (lowest bit, width), by register and then by field
#   counters                 the register that counts a word's saturations, by word
#   modes                    the values of SOURCE.MODE that this core has, by name
#   unit_gain, unit_level    the words that mean 1.0 in GAIN and in LEVEL
#   table_hash, launch_dbm   the hash and the launch power of the table that the core was built with
#   value_count              the number of loadable values, or None if the values are wired in
#   is_shaped                whether the points have unequal probabilities
#   pilot_period             the symbols from one pilot to the next on a subcarrier, or 0 with no pilots
#   points, pilots           (I, Q, I's word, Q's word) of each point, with I and Q as in tables/points.csv
CORE: dict[str, Any] = {}


class DriverError(RuntimeError):
    """A request that the core cannot carry out. The message names the cause and the cure."""


class DevMem:
    """The core's registers at a physical address, under Linux. For a UIO device, give its path and the address 0."""

    def __init__(self, address: int, path: str = "/dev/mem") -> None:
        try:
            descriptor = os.open(path, os.O_RDWR | os.O_SYNC)
            try:
                window = mmap.mmap(descriptor, CORE["address_bytes"], offset=address)
                self._words = memoryview(window).cast("I")
            finally:
                os.close(descriptor)
        except (OSError, ValueError, OverflowError) as error:
            raise DriverError(
                f"{path} cannot be mapped at {address:#x} ({error}): run as root, and give the core's base address."
            ) from None

    def read(self, offset: int) -> int:
        """Read the 32-bit word at a byte offset."""
        return self._words[offset // 4]

    def write(self, offset: int, word: int) -> None:
        """Write a 32-bit word at a byte offset."""
        self._words[offset // 4] = word


class Driver:
    """One core, behind a `bus` that reads and writes 32-bit words at byte offsets.

    Making a driver checks the core's identity. `timeout_s` limits each wait for the core.
    """

    def __init__(self, bus: Any, timeout_s: float = 1.0) -> None:
        self._bus = bus
        self.timeout_s = timeout_s
        # The core does not store a table's launch power, so this object remembers it for each table that it has seen.
        self._launch_dbm_by_hash = {CORE["table_hash"]: CORE["launch_dbm"]}
        self.identify()

    def identify(self) -> dict[str, int]:
        """Check that the core is the one that this file was built for. Return the registers that name it."""
        for name, expected_word in CORE["identity"].items():
            word = self._read(name)
            if word != expected_word:
                fault = "there is no fiberdpd core here" if name == "ID" else "this is another core than the driver's"
                raise DriverError(
                    f"{fault}: {name} reads {word:#010x}, and should read {expected_word:#010x}. Check the base "
                    "address, and take the bitstream and the driver from one built folder."
                )
        return dict(CORE["identity"])

    def load_image(self, folder: str | os.PathLike[str]) -> float:
        """Swap in the values that `retarget` or `calibrate` wrote, or a built folder's own, with no beat lost.

        The core is then set for the image's own launch power, which is returned in dBm.
        """
        if CORE["value_count"] is None:
            raise DriverError('this core\'s values are wired in: build one with hardware.coefficients = "loadable".')
        values, table_hash, launch_dbm = _read_image(Path(folder))
        self._check_running()
        self._wait_while("SWAPPING")  # an earlier swap locks the bank
        for index, word in enumerate(values):
            self._bus.write(CORE["offsets"]["VALUES"] + 4 * index, word)
        self._write("LOAD_HASH", table_hash)
        self._write("COMMAND", _pack_fields("COMMAND", SWAP=1))
        self._launch_dbm_by_hash[table_hash] = launch_dbm
        self._write("GAIN", CORE["unit_gain"])
        self._wait_while("SWAPPING")
        if self._read("TABLE_HASH") != table_hash:
            raise DriverError("the core was reset while it was being loaded: load the image again.")
        return launch_dbm

    def load_pattern(self, symbols: Iterable[Any] | str | os.PathLike[str]) -> int:
        """Store one period of a pattern: pairs of complex X and Y, or a .npy file of them from `fiberdpd symbols`.

        A pattern that is playing stops. A period that fills no whole number of beats is repeated until it does.
        Return the number of symbols in the stored loop, whose start the trigger marks.
        """
        _require_register("SOURCE", "has no pattern memory", "hardware.pattern_symbols")
        pairs = _read_npy(Path(symbols)) if isinstance(symbols, (str, os.PathLike)) else symbols
        loop_words = _repeat_to_whole_beats(_encode_pattern(pairs))
        self._check_running()
        if self._read_field("SOURCE", "MODE") == CORE["modes"]["PATTERN"]:
            self.stop()
        self._write("PATTERN_BEAT", 0)
        for x_word, y_word in loop_words:
            self._write("PATTERN_X", x_word)
            self._write("PATTERN_Y", y_word)
        self._write("PATTERN_LAST", len(loop_words) // CORE["lanes"] - 1)
        return len(loop_words)

    def play_pattern(self) -> None:
        """Send the stored pattern in a loop, starting from its first symbol."""
        self._switch_source("PATTERN")

    def play_prbs(self, order: int, invert: bool = False) -> None:
        """Send the PRBS of this order, as the symbols of `fiberdpd symbols --prbs`. `invert` flips its bits."""
        _require_register("SOURCE", "has no test source", "hardware.pattern_symbols")
        orders = [name[len("PRBS") :] for name in CORE["modes"] if name.startswith("PRBS")]
        if not orders:
            raise DriverError("a PRBS needs a number of points that is a power of two: load a pattern instead.")
        if str(order) not in orders:
            raise DriverError(f"there is no PRBS of order {order!r}: use one of {', '.join(orders)}.")
        if CORE["is_shaped"]:
            warnings.warn("this core expects shaped symbols, and a PRBS is uniform: load a pattern.", stacklevel=2)
        self._switch_source(f"PRBS{order}", invert)

    def play_tone(self, channel: str, frequency_hz: float, amplitude: float = 0.25) -> float:
        """Send a cosine on one converter, such as "XI", and zero on the others.

        `amplitude` is a share of full scale, from -1 to 1. `set_level` and `set_signs` do not act on the tone.
        Return the frequency that is sent, in Hz, which is the nearest one that the core can make.
        """
        _require_register("TONE", "has no tone", "hardware.pattern_symbols and a [transmitter] section")
        channel_index = CHANNELS.index(_check_choice(channel, CHANNELS))

        sample_rate_hz = CORE["sample_rate_hz"]
        frequency_hz = _check_range("the frequency", frequency_hz, 0, sample_rate_hz / 2)
        full_turn = 2 ** _field_bits("TONE", "STEP")
        phase_step = round(frequency_hz / sample_rate_hz * full_turn)

        amplitude = _check_range("the amplitude", amplitude, -1, 1)
        full_scale = 2 ** (_field_bits("TONE_AMPLITUDE", "VALUE") - 1)
        amplitude_word = min(round(amplitude * full_scale), full_scale - 1)

        self.stop()  # otherwise a tone that is playing would briefly have a mix of its old and new settings
        self._write("TONE", _pack_fields("TONE", STEP=phase_step, CHANNEL=channel_index))
        self._write("TONE_AMPLITUDE", _pack_fields("TONE_AMPLITUDE", VALUE=amplitude_word))
        self._switch_source("TONE")
        return phase_step / full_turn * sample_rate_hz

    def play_constant(self, channel: str, amplitude: float) -> None:
        """Send a constant on one converter, and zero on the others. This is `play_tone` at 0 Hz."""
        self.play_tone(channel, 0, amplitude)

    def play_input(self) -> None:
        """Send what comes in on s_axis, as the core does after a reset."""
        self._switch_source("INPUT")

    def stop(self) -> None:
        """Send silence, whatever comes in on s_axis."""
        self._switch_source("SILENCE")

    def set_launch_dbm(self, launch_dbm: float) -> None:
        """Predistort for this launch power. This does not change the light's power, which your attenuator sets."""
        self._check_running()
        table_dbm = self._launch_dbm_by_hash.get(self._read("TABLE_HASH"))
        if table_dbm is None:
            raise DriverError("another program loaded the table in use, so its power is not known: load it again.")
        max_gain_word = 2 ** _field_bits("GAIN", "VALUE") - 1
        max_dbm = table_dbm + 10 * math.log10(max_gain_word / CORE["unit_gain"])
        _check_range("the launch power in dBm", launch_dbm, table_dbm + _MIN_GAIN_DB, max_dbm)
        power_ratio = 10 ** ((launch_dbm - table_dbm) / 10)
        self._write("GAIN", round(CORE["unit_gain"] * power_ratio))

    def set_predistortion(self, is_on: bool) -> None:
        """Turn the predistorter on or off. While it is off, symbols pass it unchanged, but a transmit filter acts."""
        self._check_running()
        self._write("CONTROL", _pack_fields("CONTROL", BYPASS=not is_on))

    def set_level(self, level: float) -> None:
        """Scale the DAC's codes. A level of 1 is the amplitude that the core was built with, and 0 mutes."""
        _require_register("LEVEL", "ends at the symbols", "a [transmitter] section")
        max_level_word = 2 ** _field_bits("LEVEL", "VALUE") - 1
        _check_range("the level", level, 0, max_level_word / CORE["unit_level"])
        self._check_running()
        self._write("LEVEL", round(level * CORE["unit_level"]))

    def set_signs(self, negate: Iterable[str] = (), swap: Iterable[str] = ()) -> None:
        """Exchange I and Q of the polarisations in `swap`, and then negate the outputs in `negate`.

        An example is `set_signs(negate=["XQ"], swap=["Y"])`. Each call replaces all earlier choices.
        """
        _require_register("CHANNELS", "ends at the symbols", "a [transmitter] section")
        fields = {}
        for channel in _as_names(negate):
            fields[f"NEGATE_{_check_choice(channel, CHANNELS)}"] = 1
        for polarisation in _as_names(swap):
            fields[f"SWAP_{_check_choice(polarisation, ('X', 'Y'))}"] = 1
        self._check_running()
        self._write("CHANNELS", _pack_fields("CHANNELS", **fields))

    def counters(self) -> dict[str, int]:
        """Return how often each word has saturated since `clear_counters` or a reset. A counter stops at 2^31."""
        self._check_running()
        return {word: self._read(register) for word, register in CORE["counters"].items()}

    def clear_counters(self) -> None:
        """Set all saturation counters to zero."""
        self._check_running()
        self._write("COMMAND", _pack_fields("COMMAND", CLEAR_COUNTERS=1))

    def _switch_source(self, mode: str, invert: bool = False) -> None:
        """Write a mode to SOURCE, and wait until the core has switched to it."""
        _require_register("SOURCE", "has no test source", "hardware.pattern_symbols")
        self._check_running()
        self._write("SOURCE", _pack_fields("SOURCE", MODE=CORE["modes"][mode], INVERT=bool(invert)))
        self._wait_while("SWITCHING")

    def _check_running(self) -> None:
        """Raise DriverError if the streams' clock has stopped. Otherwise wait for any flush after a reset to end."""
        if "CLOCK" in CORE["offsets"] and not self._read("CLOCK"):
            raise DriverError(
                "the core's stream clock has stopped, or is held in reset: program the board's clock chips, and then "
                "load the bitstream again."
            )
        self._wait_while("CLEARING")

    def _wait_while(self, flag: str) -> None:
        """Poll a flag of STATUS until it is low. Raise DriverError if that takes longer than `timeout_s`."""
        deadline = time.monotonic() + self.timeout_s
        while True:
            is_late = time.monotonic() > deadline  # before the read, so that the last read comes after the deadline
            if not self._read_field("STATUS", flag):
                return
            if is_late:
                raise DriverError(
                    f"the core is still {flag.lower()} after {self.timeout_s:g} s, so its data is not moving: check "
                    "m_axis_tready, and end any frame that has paused on s_axis."
                )

    def _read(self, register: str) -> int:
        return int(self._bus.read(CORE["offsets"][register]))

    def _read_field(self, register: str, field: str) -> int:
        low, bits = CORE["fields"][register][field]
        return (self._read(register) >> low) % 2**bits

    def _write(self, register: str, word: int) -> None:
        self._bus.write(CORE["offsets"][register], int(word))


# The fields of registers.


def _pack_fields(register: str, **values: int) -> int:
    """Return the word of a register whose fields have these values. A negative value goes in as two's complement."""
    word = 0
    for field, value in values.items():
        low, bits = CORE["fields"][register][field]
        word += (value % 2**bits) << low
    return word


def _field_bits(register: str, field: str) -> int:
    _, bits = CORE["fields"][register][field]
    return bits


# Checks of a method's arguments.


def _require_register(register: str, lack: str, cure: str) -> None:
    """Raise DriverError if this core does not have the register. `lack` and `cure` complete the message."""
    if register not in CORE["offsets"]:
        raise DriverError(f"this core {lack}: build one with {cure}.")


def _check_range(quantity: str, value: Any, lowest: float, highest: float) -> float:
    """Return the value as a float, or raise DriverError unless it is a number from `lowest` to `highest`."""
    try:
        if lowest <= value <= highest:
            return float(value)
    except (TypeError, ValueError):
        pass  # it is not a number, which gets the same message
    raise DriverError(f"{quantity} cannot be {value!r:.40}: use a number from {lowest:.5g} to {highest:.5g}.")


def _check_choice(name: str, choices: tuple[str, ...]) -> str:
    """Return the name in upper case, or raise DriverError unless that is one of the choices."""
    choice = str(name).upper()
    if choice not in choices:
        raise DriverError(f"{name!r:.40} is not known: use one of {', '.join(choices)}.")
    return choice


def _as_names(names: Iterable[str]) -> Iterable[str]:
    """Treat a single string as one name, and not as a sequence of letters."""
    return [names] if isinstance(names, str) else names


# Readers of files.


def _read_image(folder: Path) -> tuple[list[int], int, float]:
    """Read and check a load image. Return the words of its values, its table's hash, and its launch power in dBm."""
    try:
        manifest = json.loads((folder / "manifest.json").read_bytes())
        hex_text = (folder / "tables/values.hex").read_bytes().replace(b"\r\n", b"\n")
        matches_checksum = hashlib.sha256(hex_text).hexdigest() == manifest["files"]["tables/values.hex"]
        layout_hash = int(manifest["layout_hash"], 16)
        table_hash = int(manifest["table_hash"], 16)
        launch_dbm = float(manifest["launch_dbm"])
        values = [int(line, 16) for line in hex_text.split()] if matches_checksum else []
    except (OSError, ValueError, LookupError, TypeError, RecursionError) as error:
        raise DriverError(
            f"{folder} is not a load image ({type(error).__name__}: {error}): copy the whole folder that "
            "`fiberdpd retarget` wrote."
        ) from None
    if layout_hash != CORE["identity"]["LAYOUT_HASH"]:
        raise DriverError(f"{folder} is an image for another core: make one for this with `fiberdpd retarget`.")
    is_intact = (
        matches_checksum
        and all(0 <= word < 2**32 for word in (*values, table_hash))
        and len(values) == max(CORE["value_count"], 1)  # the file has one word even if the core has no values
        and abs(launch_dbm) <= _MAX_ABS_LAUNCH_DBM
    )
    if not is_intact:
        raise DriverError(f"{folder} has changed since it was written: copy it again.")
    return values[: CORE["value_count"]], table_hash, launch_dbm


def _read_npy(path: Path) -> list[tuple[complex, complex]]:
    """Read an N x 2 complex array from a .npy file without NumPy. Return its rows as pairs of X and Y."""
    cure = "write N x 2 complex values, as `fiberdpd symbols -o symbols.npy` does"
    try:
        with path.open("rb") as file:
            magic, version = file.read(6), file.read(2)
            if magic != b"\x93NUMPY":
                raise DriverError(f"{path} is not a .npy file: {cure}.")
            length_field_bytes = 2 if version[0] == 1 else 4
            header_bytes = int.from_bytes(file.read(length_field_bytes), "little")
            header = ast.literal_eval(file.read(min(header_bytes, _MAX_NPY_HEADER_BYTES)).decode())

            dtype = header["descr"]  # such as "<c16": the byte order, and then the type
            float_code = {"c8": "f", "c16": "d"}.get(dtype[1:])
            row_count, *other_dimensions = header["shape"]
            if not float_code or other_dimensions != [2]:
                raise DriverError(f"{path} holds {dtype} in the shape {header['shape']}: {cure}.")
            _check_pattern_length(row_count)

            layout = struct.Struct(f"{dtype[0]}{4 * row_count}{float_code}")
            floats = layout.unpack(file.read(layout.size + 1))  # the extra byte makes a file that is too long fail
            is_column_major = header["fortran_order"]
    except (OSError, ValueError, LookupError, TypeError, SyntaxError, RecursionError, struct.error) as error:
        raise DriverError(f"{path} cannot be read ({error}): {cure}.") from None
    values = [complex(floats[index], floats[index + 1]) for index in range(0, len(floats), 2)]
    if is_column_major:
        return [(values[row], values[row_count + row]) for row in range(row_count)]
    return [(values[2 * row], values[2 * row + 1]) for row in range(row_count)]


# From symbols to the words of the pattern memory.


def _encode_pattern(pairs: Iterable[Any]) -> list[tuple[int, int]]:
    """Return the words for PATTERN_X and PATTERN_Y of each symbol pair. A pair of zeros is silence."""
    word_cache: dict[tuple[complex, bool], int] = {}  # by the value, and whether it is a pilot
    words = []
    for index, pair in enumerate(pairs):
        _check_pattern_length(index + 1)  # as it grows, since `pairs` may never end
        try:
            x, y = map(complex, pair)
        except (TypeError, ValueError):
            raise DriverError(f"symbol {index} is {pair!r:.60}: give pairs of complex X and Y.") from None
        if x == 0 and y == 0:
            words.append((0, 0))
            continue
        is_pilot = _is_pilot(index)
        for value in (x, y):
            if (value, is_pilot) not in word_cache:
                word_cache[value, is_pilot] = _encode_point(value, is_pilot, index)
        words.append((word_cache[x, is_pilot], word_cache[y, is_pilot]))
    return words


def _is_pilot(index: int) -> bool:
    """Return whether the symbol at this index of a frame is a pilot. The subcarriers' symbols take turns in a frame."""
    if not CORE["pilot_period"]:
        return False
    index_on_subcarrier = index // CORE["subcarriers"]
    return index_on_subcarrier % CORE["pilot_period"] == 0


def _encode_point(value: complex, is_pilot: bool, index: int) -> int:
    """Return the pattern word for one polarisation of the symbol at `index`, which must lie on a point or a pilot."""
    kind = "pilots" if is_pilot else "points"
    words_by_point = {complex(i, q): (i_word, q_word) for i, q, i_word, q_word in CORE[kind]}
    nearest = min(words_by_point, key=lambda point: abs(point - value))
    tolerance = _POINT_TOLERANCE * max(abs(point) for point in words_by_point)
    if not abs(nearest - value) <= tolerance:  # in this form, NaN fails too
        raise DriverError(
            f"symbol {index} has {value:.4g}, which is none of this core's {kind}; the nearest is {nearest:.4g}. "
            "Give the symbols before predistortion, at the scale of tables/points.csv."
        )
    i_word, q_word = words_by_point[nearest]
    return _pack_fields("PATTERN_X", I=i_word, Q=q_word)  # PATTERN_Y has the same fields


def _check_pattern_length(symbol_count: int) -> None:
    capacity = CORE["identity"]["PATTERN_SIZE"]
    if not 1 <= symbol_count <= capacity:
        raise DriverError(
            f"the pattern memory holds 1 to {capacity:,} symbols: give no more, or build a core with more "
            "hardware.pattern_symbols."
        )


def _repeat_to_whole_beats(words: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """Repeat a pattern until it fills a whole number of beats.

    Raise DriverError if the memory cannot hold that, or if the pilots and subcarriers would slip with each loop.
    """
    symbol_count = len(words)
    _check_pattern_length(symbol_count)
    cycle_symbols = CORE["subcarriers"] * (CORE["pilot_period"] or 1)  # after which pilots and subcarriers repeat
    loop_symbols = _least_common_multiple(CORE["lanes"], symbol_count)
    if symbol_count % cycle_symbols:
        reason = "its pilots and subcarriers would slip"
    elif loop_symbols > CORE["identity"]["PATTERN_SIZE"]:
        reason = "it fills no whole number of beats"
    else:
        return words * (loop_symbols // symbol_count)

    length_step = _least_common_multiple(CORE["lanes"], cycle_symbols)
    suggested_count = max(symbol_count - symbol_count % length_step, length_step)
    raise DriverError(
        f"a pattern of {symbol_count:,} symbols cannot loop, since {reason}: use a multiple of {length_step}, such as "
        f"{suggested_count:,}."
    )


def _least_common_multiple(first: int, second: int) -> int:
    return first * second // math.gcd(first, second)  # math.lcm needs Python 3.9


try:
    from pynq import DefaultIP
except ImportError:
    pass
else:

    class FiberdpdIP(Driver, DefaultIP):
        """The driver under PYNQ.

        PYNQ finds it through `bindto`, whether a block design has the core as a module or as the IP of
        ip/component.xml.
        """

        bindto = tuple(f"{library}:{CORE['top']}:1.0" for library in ("xilinx.com:module_ref", "fiberdpd:dsp"))

        def __init__(self, description: dict[str, Any]) -> None:
            DefaultIP.__init__(self, description)
            Driver.__init__(self, self.mmio)

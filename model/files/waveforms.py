"""Hold one period of a DAC's samples, and save it for an arbitrary waveform generator.

The function `waveform` in `studies/lab/` makes the samples. `instruments.py` has the limits of each generator.

The CSV format follows Keysight's user guides for the M8194A and the M8195A, and the binary formats follow that for the
M8195A. No instrument has read them.
"""

import contextlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arguments import PathName, as_path
from fiberdpd.common.arrays import Array, components, from_components
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.outputs import check_file, new_file
from fiberdpd.common.summaries import summary
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.transmitter import Transmitter
from fiberdpd.model.files.instruments import INSTRUMENTS
from fiberdpd.model.files.matlab import write_mat
from fiberdpd.model.front_end.light import USUAL_DAC_BITS


class _BinaryFormat(NamedTuple):
    """One of Keysight's binary formats, which have a file for each channel."""

    dtype: str
    sample_bits: int
    marker_bits: int  # these lie below the sample's bits, and stay zero


_CHANNEL_NAMES = ("XI", "XQ", "YI", "YQ")
_BINARY_FORMATS = {
    ".bin": _BinaryFormat("<i2", sample_bits=14, marker_bits=2),
    ".bin8": _BinaryFormat("i1", sample_bits=8, marker_bits=0),
}
_ENDINGS = (".npy", ".mat", ".csv", *_BINARY_FORMATS)
_PERIOD_TOLERANCE_SYMBOLS = 0.01


@dataclass(frozen=True)
class Waveform:
    """One period of a DAC's samples, as the function `waveform` makes it."""

    codes: Array  # M × 4 whole numbers: XI, XQ, YI and YQ
    bits: int  # the width of a code
    sample_rate_gsa: float
    instrument: str | None  # the generator whose limits it meets, if one was named
    figures: dict[str, float]  # its peaks, clipping and quantisation error, under names that end in their units

    def __repr__(self) -> str:
        parts = [f"{len(self.codes):,} samples of {self.bits} bits at {self.sample_rate_gsa:g} GSa/s"]
        if self.instrument:
            parts.append(f"for the {self.instrument}")
        parts += [f"{name}={value:.4g}" for name, value in self.figures.items()]
        return summary("Waveform", parts)

    @property
    def samples(self) -> Array:
        """The samples as M × 2 complex, within ±1. On an instrument, each is exactly one of its DAC's steps."""
        dac_bits = INSTRUMENTS[self.instrument].bits if self.instrument else self.bits
        dac_codes = self.codes * 2 ** (dac_bits - self.bits)
        return from_components(dac_codes / (2 ** (dac_bits - 1) - 1))

    def check_period(self, symbols: int, signal: Signal) -> None:
        """Check that the waveform lasts exactly one period of a pattern.

        Args:
            symbols: The number of symbol pairs in the pattern.
            signal: The signal, which gives the symbol rate.

        Raises:
            InputError: If the waveform is longer or shorter than that.
        """
        duration_symbols = len(self.codes) * signal.baud_gbd / self.sample_rate_gsa
        if abs(duration_symbols - symbols) > _PERIOD_TOLERANCE_SYMBOLS:
            raise InputError(
                f"the waveform that is played lasts {duration_symbols:,.6g} symbols at {signal.baud_gbd:g} GBd, and "
                f"{symbols:,} were sent: give the symbols and the design that it was made from."
            )

    def write(self, path: PathName, *, force: bool = False) -> list[Path]:
        """Save the waveform for a generator.

        Args:
            path: The file to write. Its ending gives the format: .npy, .mat, or Keysight's .csv, .bin or .bin8.
            force: Whether to replace a file that fiberdpd did not write, or that was edited since.

        Returns:
            The files that were written. A binary format has one for each channel.

        Raises:
            InputError: If the format cannot hold the codes or does not suit the instrument, or a file is in the way.
        """
        paths = waveform_paths(as_path(path), self.bits, self.instrument, force)
        ending = paths[0].suffix.lower()
        with contextlib.ExitStack() as stack:
            scratch_paths = [stack.enter_context(new_file(output_path, force)) for output_path in paths]
            if ending in _BINARY_FORMATS:
                self._write_binary(scratch_paths, _BINARY_FORMATS[ending])
            elif ending == ".csv":
                self._write_csv(scratch_paths[0])
            elif ending == ".mat":
                write_mat(scratch_paths[0], self._mat_variables(), "5")
            else:
                with scratch_paths[0].open("wb") as file:
                    np.save(file, self.samples)
        return paths

    def _write_binary(self, paths: list[Path], binary_format: _BinaryFormat) -> None:
        """Write each channel to its own file, with the codes in the top bits of each word."""
        shift = binary_format.sample_bits - self.bits + binary_format.marker_bits
        for path, codes in zip(paths, self.codes.T, strict=True):
            (codes << shift).astype(binary_format.dtype).tofile(path)

    def _write_csv(self, path: Path) -> None:
        header = f"SampleRate = {self.sample_rate_gsa:.13g} GHz\r\nY1,Y2,Y3,Y4"
        np.savetxt(path, components(self.samples), "%.7f", delimiter=",", newline="\r\n", header=header, comments="")

    def _mat_variables(self) -> dict[str, Any]:
        """Return the variables of a .mat file. Tektronix's generator takes a real row vector for each channel."""
        sample_rate_hz = 1e9 * self.sample_rate_gsa
        if self.instrument != "AWG70000":
            return {"waveform": self.samples, "sample_rate_hz": sample_rate_hz}
        variables: dict[str, Any] = {}
        for number, (name, values) in enumerate(zip(_CHANNEL_NAMES, components(self.samples).T, strict=True), 1):
            variables[f"Waveform_Name_{number}"] = name
            variables[f"Waveform_Data_{number}"] = values[None]
            variables[f"Waveform_Sampling_Rate_{number}"] = sample_rate_hz
        return variables


def waveform_bits(
    dac_bits: int | None, transmitter: Transmitter | None, instrument: str | None, path: Path | None = None
) -> int:
    """Return the width of a waveform's codes, which is `dac_bits` if the user gave that option.

    The default is the core's width, limited to what the instrument or the file at `path` holds. A core with no
    transmitter has no width of its own, so it gets all of an instrument's bits, or else the usual width.
    """
    if not instrument:
        if dac_bits is not None:
            return dac_bits
        core_bits = transmitter.dac_bits if transmitter else USUAL_DAC_BITS
        file_bits = _max_file_bits(path) if path else None
        return min(core_bits, file_bits) if file_bits else core_bits
    instrument_bits = INSTRUMENTS[instrument].bits
    if dac_bits is None:
        return min(transmitter.dac_bits, instrument_bits) if transmitter else instrument_bits
    if dac_bits > instrument_bits:
        raise InputError(
            f"the {instrument} has {instrument_bits} bits, and would drop the rest of {option('dac_bits', dac_bits)}: "
            f"leave that option out, or use {instrument_bits} or fewer."
        )
    return dac_bits


def waveform_paths(path: Path, bits: int, instrument: str | None, force: bool) -> list[Path]:
    """Return the files that `Waveform.write` would write, or raise its error. A command calls this before any work."""
    ending = path.suffix.lower()
    if ending not in _ENDINGS:
        raise InputError(f"{path} has no known ending: use one of {', '.join(_ENDINGS)}.")
    if instrument and ending not in (".npy", ".mat") and not INSTRUMENTS[instrument].keysight_files:
        raise InputError(f"we have not checked that the {instrument} imports {ending} files: write .npy or .mat.")
    file_bits = _max_file_bits(path)
    if file_bits and bits > file_bits:
        raise InputError(
            f"a {ending} file holds {file_bits} bits per sample, not {bits}: make the waveform with "
            f"{option('dac_bits', file_bits)} or fewer."
        )
    paths = [path.with_stem(f"{path.stem}_{name}") for name in _CHANNEL_NAMES] if ending in _BINARY_FORMATS else [path]
    for output_path in paths:
        check_file(output_path, force)
    return paths


def _max_file_bits(path: Path) -> int | None:
    """Return the bits per sample that a file of this name holds, or None if it holds floating-point numbers."""
    ending = path.suffix.lower()
    return _BINARY_FORMATS[ending].sample_bits if ending in _BINARY_FORMATS else None

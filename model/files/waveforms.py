"""A DAC's samples, and the files that hold them."""

import contextlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arguments import PathName, as_path
from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.outputs import check_file, new_file
from fiberdpd.common.summaries import summary
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.transmitter import Transmitter
from fiberdpd.model.files.instruments import INSTRUMENTS
from fiberdpd.model.files.matlab import write_mat
from fiberdpd.model.front_end.light import USUAL_DAC_BITS
from fiberdpd.model.symbols.alphabet import components, from_components

CHANNELS_IN_ORDER = ("XI", "XQ", "YI", "YQ")
# Keysight's binary forms: the type, its bits for a sample, and those below them, which hold markers.
_BINARY = {".bin": ("<i2", 14, 2), ".bin8": ("i1", 8, 0)}
_ENDINGS = (".npy", ".mat", ".csv", *_BINARY)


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
        bits = INSTRUMENTS[self.instrument].bits if self.instrument else self.bits
        return from_components(self.codes * 2 ** (bits - self.bits) / (2 ** (bits - 1) - 1))

    def check_period(self, symbols: int, signal: Signal) -> None:
        """Check that the waveform lasts exactly one period of a pattern.

        Args:
            symbols: The number of symbol pairs in the pattern.
            signal: The signal, which gives the symbol rate.

        Raises:
            InputError: If the waveform is longer or shorter than that.
        """
        held = len(self.codes) * signal.baud_gbd / self.sample_rate_gsa
        if abs(held - symbols) > 0.01:
            raise InputError(
                f"the waveform that is played lasts {held:,.6g} symbols at {signal.baud_gbd:g} GBd, and "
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
        with contextlib.ExitStack() as stack:
            stages = [stack.enter_context(new_file(each, force)) for each in paths]
            ending = paths[0].suffix.lower()
            if ending in _BINARY:
                kind, bits, markers = _BINARY[ending]
                for stage, codes in zip(stages, self.codes.T, strict=True):
                    (codes << bits - self.bits + markers).astype(kind).tofile(stage)
            elif ending == ".csv":
                header = f"SampleRate = {self.sample_rate_gsa:.13g} GHz\r\nY1,Y2,Y3,Y4"
                np.savetxt(stages[0], components(self.samples), "%.7f", ",", "\r\n", header, comments="")
            elif ending == ".mat" and self.instrument == "AWG70000":
                write_mat(stages[0], self._tektronix_variables(), "5")
            elif ending == ".mat":
                write_mat(stages[0], {"waveform": self.samples, "sample_rate_hz": 1e9 * self.sample_rate_gsa}, "5")
            else:
                with stages[0].open("wb") as file:
                    np.save(file, self.samples)
        return paths

    def _tektronix_variables(self) -> dict[str, Any]:
        """One real waveform for each channel, numbered from 1."""
        variables: dict[str, Any] = {}
        for number, (name, values) in enumerate(zip(CHANNELS_IN_ORDER, components(self.samples).T, strict=True), 1):
            variables[f"Waveform_Name_{number}"] = name
            variables[f"Waveform_Data_{number}"] = values[None]
            variables[f"Waveform_Sampling_Rate_{number}"] = 1e9 * self.sample_rate_gsa
        return variables


def waveform_bits(
    dac_bits: int | None, transmitter: Transmitter | None, instrument: str | None, path: Path | None = None
) -> int:
    """Return `dac_bits`, or else as many of the core's bits as the instrument or the file at `path` holds.

    A core that ends at the symbols has no bits of its own, so it gets all of an instrument's.
    """
    if not instrument:
        core_bits = transmitter.dac_bits if transmitter else USUAL_DAC_BITS
        file_bits = _most_bits(path) if path else None
        return min(core_bits, file_bits or core_bits) if dac_bits is None else dac_bits
    most = INSTRUMENTS[instrument].bits
    if dac_bits is None:
        return min(transmitter.dac_bits, most) if transmitter else most
    if dac_bits > most:
        raise InputError(
            f"the {instrument} has {most} bits, and would drop the rest of {option('dac_bits', dac_bits)}: leave "
            f"that option out, or use {most} or fewer."
        )
    return dac_bits


def _most_bits(path: Path) -> int | None:
    """Return the bits that a file of that name holds for each sample, or None if it holds floating-point numbers."""
    ending = path.suffix.lower()
    return _BINARY[ending][1] if ending in _BINARY else None


def waveform_paths(path: Path, bits: int, instrument: str | None, force: bool) -> list[Path]:
    """The files that a waveform of that name takes. Refuses, before any work, what `write` would."""
    ending = path.suffix.lower()
    if ending not in _ENDINGS:
        raise InputError(f"{path} has no known ending: use one of {', '.join(_ENDINGS)}.")
    if instrument and ending not in (".npy", ".mat") and not INSTRUMENTS[instrument].keysight_files:
        raise InputError(f"we have not checked that the {instrument} imports {ending} files: write .npy or .mat.")
    most = _most_bits(path)
    if most and bits > most:
        raise InputError(
            f"a {ending} file holds {most} bits per sample, not {bits}: make the waveform with "
            f"{option('dac_bits', most)} or fewer."
        )
    paths = [path.with_stem(f"{path.stem}_{name}") for name in CHANNELS_IN_ORDER] if ending in _BINARY else [path]
    for each in paths:
        check_file(each, force)
    return paths

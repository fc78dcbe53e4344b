"""A DAC's samples, and the files that hold them."""

import contextlib
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.outputs import check_file, new_file
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.files.instruments import INSTRUMENTS
from fiberdpd.model.files.matlab import write_mat
from fiberdpd.model.symbols.alphabet import components, from_components

CHANNELS_IN_ORDER = ("XI", "XQ", "YI", "YQ")
# Keysight's binary forms: the type, its bits for a sample, and those below them, which hold markers.
_BINARY = {".bin": ("<i2", 14, 2), ".bin8": ("i1", 8, 0)}
_ENDINGS = (".npy", ".mat", ".csv", *_BINARY)


@dataclass(frozen=True)
class Waveform:
    """One period of a DAC's samples. `codes` are M × 4 whole numbers: XI, XQ, YI, YQ."""

    codes: Array
    bits: int
    sample_rate_gsa: float
    instrument: str | None
    figures: dict[str, float]

    @property
    def samples(self) -> Array:
        """M × 2 complex, with each component within ±1. On an instrument, each is exactly one of its DAC's steps."""
        bits = INSTRUMENTS[self.instrument].bits if self.instrument else self.bits
        return from_components(self.codes * 2 ** (bits - self.bits) / (2 ** (bits - 1) - 1))

    def check_period(self, symbols: int, signal: Signal) -> None:
        """Refuse one that is not a period of so many symbols."""
        held = len(self.codes) * signal.baud_gbd / self.sample_rate_gsa
        if abs(held - symbols) > 0.01:
            raise InputError(
                f"the waveform that is played lasts {held:,.6g} symbols at {signal.baud_gbd:g} GBd, and "
                f"{symbols:,} were sent: give the symbols and the design that it was made from."
            )

    def write(self, path: str | os.PathLike[str], *, force: bool = False) -> list[Path]:
        """In the form that the name's ending gives. Returns the files: a binary form has one for each channel."""
        paths = waveform_paths(Path(path), self.bits, self.instrument, force)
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


def most_bits(path: Path) -> int | None:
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
    most = most_bits(path)
    if most and bits > most:
        raise InputError(f"a {ending} file holds {most} bits per sample, not {bits}: use --dac-bits {most} or fewer.")
    paths = [path.with_stem(f"{path.stem}_{name}") for name in CHANNELS_IN_ORDER] if ending in _BINARY else [path]
    for each in paths:
        check_file(each, force)
    return paths

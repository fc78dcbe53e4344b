"""What a regression and its cocotb tests hand to each other, across the boundary of the simulator's process.

The regression saves a `SuiteJob` and the symbols of the channel test, and names both files in environment variables.
The tests leave their results as files in the simulator's working folder.
"""

import dataclasses
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.cosim.benches.stimuli import random_symbols
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.fixed_model import FixedModel

SUITE_MODULE = "fiberdpd.cosim.benches.suite"

# Environment variables that name the tests' input files.
JOB_VARIABLE = "FIBERDPD_JOB"
LEVELS_VARIABLE = "FIBERDPD_LEVELS"

# The tests' output files.
OUTPUT_WORDS_FILE = "words.npy"  # the output of the channel test, M × 4
COUNTS_FILE = "{test}.json"  # a list of two numbers: the symbol pairs compared, and the mismatches
VECTORS_FILE = "{test}.hex"

_MIN_FILL_SYMBOLS = 150  # a random frame is by default longer than this, however short the core's memory is
_SPARE_BEATS = 24  # in a random frame of the default length, beyond those that fill the core's memory
_CROSSING_CLOCKS = 24  # the stream clocks that a test allows for a register access to cross from its own clock


@dataclass(frozen=True, kw_only=True)
class SuiteJob:
    """The core under test, and the settings of one simulation."""

    fit: Fit
    interface: Interface
    seed: int
    image: Fit | None  # the load image that the channel test swaps in
    gain: float  # the correction gain of the channel test, as a ratio
    vectors: bool  # whether each test that passes writes its vectors
    stimulus_symbols: int  # the length of the worst-case stimuli, which a slow simulator must keep short

    def save(self, path: Path) -> None:
        """Write the job as JSON."""
        data = vars(self) | {
            "fit": self.fit.to_dict(),
            "interface": dataclasses.asdict(self.interface),
            "image": self.image.to_dict() if self.image else None,
        }
        path.write_text(json.dumps(data))

    @classmethod
    def load(cls, path: Path) -> Self:
        """Read a job that `save` wrote."""
        data = json.loads(path.read_bytes())
        data["fit"] = Fit.from_dict(data["fit"])
        data["interface"] = Interface(**data["interface"])
        data["image"] = Fit.from_dict(data["image"]) if data["image"] else None
        return cls(**data)

    @property
    def model(self) -> FixedModel:
        """The bit-accurate model of the whole core, with the values that it has after a reset."""
        return self.fit.model

    @property
    def inserts_pilots(self) -> bool:
        """Whether the core's mapper inserts pilots. It then lowers `s_axis_tready` to make room for them."""
        return self.interface.takes_bits and bool(self.model.alphabet.pilots)

    @property
    def crossing_clocks(self) -> int:
        """The stream clocks by which a register access may come later, because the registers have their own clock."""
        return _CROSSING_CLOCKS if self.interface.has_register_clock else 0

    def random_frame(self, rng: np.random.Generator, beats: int | None = None) -> Symbols:
        """Draw whole beats of symbols, N × 2 complex in levels. By default, draw enough to fill every filter."""
        lanes = self.interface.lanes
        if beats is None:
            beats = max(self.model.reach, _MIN_FILL_SYMBOLS) // lanes + _SPARE_BEATS
        return self.interface.as_sent(random_symbols(self.model.alphabet, rng, beats * lanes))

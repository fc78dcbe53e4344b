"""The base class of the optional stages: the source, the mapper, the pattern memory and the tone.

A design's [hardware] section asks for them, and no fit depends on them.
"""

from abc import abstractmethod
from typing import Self

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import Stage
from fiberdpd.model.core.window import Window
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet


class OptionalStage(Stage):
    """A stage that changes no symbol and no sample while the registers hold their reset values.

    A model therefore leaves it out, and `assembly.hardware_stages` adds it for the datapath.
    """

    @classmethod
    @abstractmethod
    def from_hardware(cls, hardware: Hardware, alphabet: Alphabet, input_format: RowFormat) -> Self | None:
        """Return the stage for that input format, or None if a core with this hardware does not have it."""

    def run(self, words: Array, window: Window) -> Array:
        return words

"""Stages that [hardware] asks for, and that no fit depends on."""

from abc import abstractmethod
from typing import Self

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import Stage
from fiberdpd.model.core.window import Window
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet


class OptionalStage(Stage):
    """An optional stage that changes no symbol and no sample after a reset.

    A model therefore leaves it out, and `hardware_stages` adds it for the datapath.
    """

    @classmethod
    @abstractmethod
    def of_hardware(cls, hardware: Hardware, alphabet: Alphabet, given: RowFormat) -> Self | None:
        """Return the stage that such a core has behind rows of the given format, or None if it has none."""

    def run(self, words: Array, window: Window) -> Array:
        return words

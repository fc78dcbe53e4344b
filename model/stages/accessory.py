"""Stages that [hardware] asks for, and that no fit depends on."""

from abc import abstractmethod
from typing import Self

from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.dsp.settings import Setting
from fiberdpd.model.stages.rows import RowFormat, Rows
from fiberdpd.model.stages.stage import Fitted, Pass, Stage
from fiberdpd.model.symbols.alphabet import Alphabet


class Accessory(Stage):
    """After a reset it changes no symbol and no sample. So a fit's chain has none, and `Chain.equipped` adds them."""

    @classmethod
    @abstractmethod
    def of_hardware(cls, hardware: Hardware, alphabet: Alphabet, given: RowFormat) -> Self | None:
        """This stage of such a core, behind rows of that format, or None if it has none."""

    @classmethod
    def of(cls, fitted: Fitted, given: RowFormat) -> None:
        return None

    @property
    def settings(self) -> list[Setting]:
        """An empty list, because its registers replace the data that a model is given."""
        return []

    def run(self, rows: Rows, this: Pass) -> Rows:
        return rows

"""The mapper as a stage: from the port's bits, or a PRBS's, to symbols with their pilots."""

from dataclasses import dataclass
from typing import Self

from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import Mapper, has_labels


@dataclass(frozen=True)
class MapperStage(OptionalStage):
    """A model takes symbols, so `mapper` is the model of what comes before it."""

    name = "mapper"

    given: RowFormat
    mapper: Mapper

    @classmethod
    def of_hardware(cls, hardware: Hardware, alphabet: Alphabet, given: RowFormat) -> Self | None:
        has_bits = hardware.takes_bits or hardware.pattern_symbols
        return cls(given, Mapper(alphabet)) if has_bits and has_labels(alphabet) else None

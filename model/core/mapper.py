"""The mapper as an optional stage before the predistorter. It turns bits into symbols, and inserts the pilots.

The bits come from the core's port, or from the source's PRBS.
"""

from dataclasses import dataclass
from typing import Self

from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import Mapper, has_labels


@dataclass(frozen=True)
class MapperStage(OptionalStage):
    """The mapper of a core. A core's model takes symbols and not bits, so the field `mapper` models this stage."""

    name = "mapper"

    input_format: RowFormat
    mapper: Mapper

    @classmethod
    def from_hardware(cls, hardware: Hardware, alphabet: Alphabet, input_format: RowFormat) -> Self | None:
        has_bits = hardware.takes_bits or hardware.pattern_symbols  # a core with a pattern memory also has a PRBS
        return cls(input_format, Mapper(alphabet)) if has_bits and has_labels(alphabet) else None

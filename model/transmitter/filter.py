"""The transmit filter: the pulse and the precompensation, by overlap-save with a short delay line for each bin.

With a hop of D symbols and s samples a symbol, block b is

    X_b[k]       = Σ_n x[D·b − lead + n] · exp(−2πj·k·n/2D)               n and k from 0 to 2D − 1
    Y_b[j]       = Σ_p weight(j, p) · X_(b−p)[j mod 2D]
    y[s·D·b + t] = Σ_j Y_b[j] · exp(2πj·j·(t + s·D/2)/2sD)                t from 0 to s·D − 1

Each subcarrier has a forward transform of its own symbols, whose bins move to its centre. All share the inverse.
"""

import functools
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from fiberdpd.model.transmitter.parameters import FilterParameters, Weight
from fiberdpd.model.transmitter.piece_builder import build_pieces
from fiberdpd.model.transmitter.pieces import Pieces, pieces_from_dict, pieces_to_dict


@dataclass(frozen=True, kw_only=True)
class TransmitFilter(FilterParameters):
    """The parameters with their adder graphs: all that decides a transmitter's bits behind the predistorter."""

    @functools.cached_property
    def pieces(self) -> Pieces:
        """Those that `from_dict` read. Only a new filter, or a changed copy, has today's builder make them."""
        return build_pieces(self)

    @functools.cached_property
    def sample_exponent(self) -> int:
        """Of the last place that all of the inverse transform's outputs fit."""
        return min(value.exponent for value in self.pieces.inverse.graph.outputs)

    @property
    def sample_fraction_bits(self) -> int:
        """Of a sample, at the scale of the codes."""
        return -self.output_exponent - self.sample_exponent

    @property
    def sample_bits(self) -> int:
        graph = self.pieces.inverse.graph
        return max(graph.bits(value.slot) + value.exponent for value in graph.outputs) - self.sample_exponent

    def to_dict(self) -> dict[str, Any]:
        return self.parameters() | {"graphs": pieces_to_dict(self.pieces)}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "TransmitFilter":
        fields = {key: value for key, value in data.items() if key != "graphs"}
        fields["centres"] = tuple(data["centres"])
        fields["weights"] = tuple(map(Weight._make, data["weights"]))
        design = cls(**fields)
        if "graphs" in data:
            vars(design)["pieces"] = pieces_from_dict(data["graphs"], design)
        else:
            from fiberdpd.model.transmitter.format_3 import format_3_pieces

            vars(design)["pieces"] = format_3_pieces(data)
        return design

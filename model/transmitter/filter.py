"""The transmit filter: the pulse and the precompensation, by overlap-save with a short delay line for each bin.

With a hop of D symbols and s samples a symbol, block b is

    X_b[k]       = Σ_n x[D·b − lead + n] · exp(−2πj·k·n/2D)               n and k from 0 to 2D − 1
    Y_b[j]       = Σ_p weight(j, p) · X_(b−p)[j mod 2D]  +  conj Σ_p mirror(−j, p) · X_(b−p)[−j mod 2D]
    y[s·D·b + t] = Σ_j Y_b[j] · exp(2πj·j·(t + s·D/2)/2sD)                t from 0 to s·D − 1

Each subcarrier has a forward transform of its own symbols, whose bins move to its centre. All share the inverse.
The mirror weights filter I and Q differently, as a front end needs.
"""

import functools
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

from fiberdpd.model.predistorter.values import Word
from fiberdpd.model.transmitter.parameters import FilterParameters, Weight
from fiberdpd.model.transmitter.piece_builder import build_pieces
from fiberdpd.model.transmitter.pieces import Pieces, pieces_from_dict, pieces_to_dict


@dataclass(frozen=True, kw_only=True, repr=False)
class TransmitFilter(FilterParameters):
    """The parameters with their adder graphs: all that decides a transmitter's bits behind the predistorter."""

    @property
    def pieces(self) -> Pieces:
        """Of X, and of Y too unless it has weights of its own."""
        return self.pieces_of(0)

    def pieces_of(self, polarisation: int) -> Pieces:
        return self._graphs[polarisation % len(self._graphs)]

    @functools.cached_property
    def sample_exponent(self) -> int:
        """Of the last place that all of the inverse transform's outputs fit."""
        return min(value.exponent for pieces in self._graphs for value in pieces.inverse.graph.outputs)

    @property
    def sample_fraction_bits(self) -> int:
        """Of a sample, at the scale of the codes."""
        return -self.output_exponent - self.sample_exponent

    @property
    def sample_bits(self) -> int:
        graphs = [pieces.inverse.graph for pieces in self._graphs]
        top = max(graph.bits(value.slot) + value.exponent for graph in graphs for value in graph.outputs)
        return top - self.sample_exponent

    @property
    def values(self) -> list[Word]:
        """What a load image holds for it."""
        return []

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        return self

    def layout(self) -> dict[str, Any]:
        """All that a load image cannot change."""
        return self.parameters()

    def with_adders_of(self, other: "TransmitFilter") -> Self:
        """For two filters of one layout, whose adders another release may have made otherwise."""
        result = replace(self)
        vars(result)["_graphs"] = other._graphs
        return result

    def to_dict(self) -> dict[str, Any]:
        stored = zip(("graphs", "y_graphs"), map(pieces_to_dict, self._graphs), strict=False)
        return self.parameters() | dict(stored)

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        design = cls(**cls._fields_from(data))
        vars(design)["_graphs"] = design._stored_graphs(data)
        return design

    @functools.cached_property
    def _graphs(self) -> tuple[Pieces, ...]:
        """Those that `from_dict` read. Only a new filter, or a changed copy, has today's builder make them."""
        return build_pieces(self)

    @classmethod
    def _fields_from(cls, data: Mapping[str, Any]) -> dict[str, Any]:
        fields = {key: value for key, value in data.items() if not key.endswith("graphs")}
        fields["centres"] = tuple(data["centres"])
        for key in {"weights", "y_weights"} & set(data):
            fields[key] = tuple(Weight(*row) for row in data[key])
        return fields

    def _stored_graphs(self, data: Mapping[str, Any]) -> tuple[Pieces, ...]:
        keys = ["graphs", "y_graphs"] if self.y_weights else ["graphs"]
        return tuple(pieces_from_dict(data[key], self) for key in keys)

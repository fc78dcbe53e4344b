"""The transmit filter, which shapes the pulses and precompensates dispersion, between the predistorter and the DAC.

It works by overlap-save, with a short delay line for each bin. With a hop of D symbols and s samples per symbol,
block b is

    X_b[k]       = Σ_n x[D·b − lead + n] · exp(−2πj·k·n/2D)               n and k from 0 to 2D − 1
    Y_b[q]       = Σ_p weight(q, p) · X_(b−p)[q mod 2D]  +  conj Σ_p mirror(−q, p) · X_(b−p)[−q mod 2D]
    y[s·D·b + t] = Σ_q Y_b[q] · exp(2πj·q·(t + s·D/2)/2sD)                t from 0 to s·D − 1

Here x are the symbols and y the samples, q is one of the inverse transform's 2sD bins, and p is a weight's delay in
blocks. The three lines are the filter's three *pieces*: the forward transform, the weights and the inverse transform.

Each subcarrier has a forward transform of its own symbols, whose bins move to its centre. All share the inverse.
The mirror weights filter I and Q differently, which undoes a front end whose paths differ.
"""

import functools
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

from fiberdpd.model.predistorter.values import LoadableWord
from fiberdpd.model.transmitter.parameters import FilterParameters, Weight
from fiberdpd.model.transmitter.piece_builder import build_pieces
from fiberdpd.model.transmitter.pieces import Pieces, pieces_from_dict, pieces_to_dict


@dataclass(frozen=True, kw_only=True, repr=False)
class TransmitFilter(FilterParameters):
    """A filter with constant weights: its parameters and its adder graphs, which together decide every output bit.

    A new filter, or a changed copy of one, builds its graphs when they are first needed. A filter that is read from a
    folder keeps the stored graphs, so its bits do not depend on the builder of this release.
    """

    @property
    def pieces(self) -> Pieces:
        """The pieces of X. Y shares them, unless it has weights of its own."""
        return self.pieces_of(0)

    def pieces_of(self, polarisation: int) -> Pieces:
        """Return the pieces that act on X (0) or on Y (1)."""
        return self._distinct_pieces[polarisation % len(self._distinct_pieces)]

    @functools.cached_property
    def sample_exponent(self) -> int:
        """The exponent of a sample's least significant bit, which is the finest among the inverse's outputs."""
        return min(value.exponent for pieces in self._distinct_pieces for value in pieces.inverse.graph.outputs)

    @property
    def sample_fraction_bits(self) -> int:
        """The fraction bits of a sample, when it is read in units of one DAC code."""
        return -self.output_exponent - self.sample_exponent

    @property
    def sample_bits(self) -> int:
        """The width of a word that holds any sample."""
        graphs = [pieces.inverse.graph for pieces in self._distinct_pieces]
        top_exponent = max(graph.bits(value.slot) + value.exponent for graph in graphs for value in graph.outputs)
        return top_exponent - self.sample_exponent

    @property
    def values(self) -> list[LoadableWord]:
        """The filter's words in a load image. A constant filter has none."""
        return []

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        """Return the filter with a load image's words, which are given by their keys. A constant filter takes none."""
        return self

    def layout(self) -> dict[str, Any]:
        """Return the parameters that a load image cannot change."""
        return self.parameters()

    def with_adders_of(self, other: "TransmitFilter") -> Self:
        """Return a copy that uses the adder graphs of another filter with the same layout.

        The other filter may come from another release, whose builder made other graphs from the same parameters.
        """
        copy = replace(self)
        copy._set_pieces(other._distinct_pieces)
        return copy

    def to_dict(self) -> dict[str, Any]:
        """Return the parameters and the adder graphs as plain data, for a folder's fit.json."""
        data = self.parameters()
        for key, pieces in zip(("graphs", "y_graphs"), self._distinct_pieces, strict=False):
            data[key] = pieces_to_dict(pieces)
        return data

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Make a filter from what `to_dict` returned. Raises ValueError if a stored graph is out of range."""
        transmit_filter = cls(**cls._read_fields(data))
        transmit_filter._set_pieces(transmit_filter._read_pieces(data))
        return transmit_filter

    @functools.cached_property
    def _distinct_pieces(self) -> tuple[Pieces, ...]:
        """The pieces of X, followed by those of Y if they differ. They are built here unless `_set_pieces` set them."""
        return build_pieces(self)

    def _set_pieces(self, pieces: tuple[Pieces, ...]) -> None:
        """Fill the cache of `_distinct_pieces`, so that nothing is built."""
        vars(self)["_distinct_pieces"] = pieces

    @classmethod
    def _read_fields(cls, data: Mapping[str, Any]) -> dict[str, Any]:
        """Return the dataclass's fields from stored data, with JSON's lists turned back into tuples."""
        fields = {key: value for key, value in data.items() if not key.endswith("graphs")}
        fields["centres"] = tuple(data["centres"])
        for key in ("weights", "y_weights"):
            if key in data:
                fields[key] = tuple(Weight(*row) for row in data[key])
        return fields

    def _read_pieces(self, data: Mapping[str, Any]) -> tuple[Pieces, ...]:
        """Read the stored graphs, and check them against this filter's parameters."""
        keys = ["graphs", "y_graphs"] if self.y_weights else ["graphs"]
        return tuple(pieces_from_dict(data[key], self) for key in keys)

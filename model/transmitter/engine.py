"""The transmit filter on compiled kernels, many blocks at once. `reference.py` is the plain form that it must equal."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.transmitter.adders import ZERO
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.pieces import GraphPiece, Pieces, blocks_read
from fiberdpd.model.transmitter.products import GUARD_BITS, Products


class _Program:
    """A piece as tables for `run_adders`. Slots share the rows of its scratch array once they are no longer read."""

    def __init__(self, piece: GraphPiece) -> None:
        from fiberdpd.model.transmitter import engine_kernels as kernels

        graph, sources = piece
        self.first, self.last = blocks_read(piece)
        last_read = {operand: slot for slot, step in graph.numbered_steps() for operand in (step.a, step.b)}
        last_read |= dict.fromkeys([ZERO, *(value.slot for value in graph.outputs)], -1)
        rows = {slot: slot for slot in range(1 + graph.inputs)}
        free = list[int]()
        steps = []
        self._rows = len(rows)
        for slot, step in graph.numbered_steps():
            rows[slot], self._rows = (free.pop(), self._rows) if free else (self._rows, self._rows + 1)
            free += [rows[operand] for operand in {step.a, step.b} if last_read[operand] == slot]
            kind = {"add": kernels.ADD, "subtract": kernels.SUBTRACT, "clip": kernels.CLIP}[step.kind]
            shifts = [min(max(sign * drop, 0), 31) for drop in (step.a_drop, step.b_drop) for sign in (-1, 1)]
            constant = graph.ranges[slot][1] if step.kind == "clip" else step.rounds << shifts[3] >> 1
            steps.append((kind, rows[slot], rows[step.a], rows[step.b], *shifts, constant))
        assert max(map(graph.bits, range(len(graph.ranges)))) < 31
        self._loads = np.array([(row, word, on - self.first) for row, (word, on) in enumerate(sources, 1)], np.int32)
        self._steps = np.array(steps, np.int32).reshape(-1, 9)
        self._stores = np.array([rows[value.slot] for value in graph.outputs], np.int32)

    def __call__(self, before: Array) -> tuple[Array, Array]:
        """The outputs for all blocks whose inputs are there, from block −`first` on; and where anything clipped."""
        from fiberdpd.model.transmitter import engine_kernels as kernels

        out = np.empty((len(self._stores), before.shape[1] - (self.last - self.first)), np.int32)
        scratch = np.zeros(self._rows * kernels.TILE, np.int32)
        clipped = np.zeros(out.shape[1], np.int32)
        kernels.run_adders(self._loads, self._steps, self._stores, before, scratch, out, clipped)
        return out, clipped != 0


class _Multiplying:
    """A loadable filter's products, as tables for `run_products`. It is called as a `_Program` is."""

    def __init__(self, piece: Products) -> None:
        self.first, self.last = blocks_read(piece)
        self._piece = piece
        in_order = sorted(piece.terms, key=lambda term: term.target)
        self._terms = np.array(in_order, np.int64)
        self._shifts = np.array(piece.shifts, np.int64)

    def __call__(self, before: Array) -> tuple[Array, Array]:
        from fiberdpd.model.transmitter.engine_kernels import run_products

        piece = self._piece
        out = np.zeros((2 * piece.bins, before.shape[1] - (self.last - self.first)), np.int32)
        clipped = np.zeros(out.shape[1], np.int32)
        places = piece.dropped_bits, GUARD_BITS, 2 ** (piece.bits - 1) - 1
        run_products(self._terms, self._shifts, -self.first, places, before, out, clipped)
        return out, clipped != 0


class _Polarisation:
    def __init__(self, pieces: Pieces, sample_exponent: int) -> None:
        self.programs = [_Multiplying(each) if isinstance(each, Products) else _Program(each) for each in pieces]
        outputs = pieces.inverse.graph.outputs
        self.shifts = np.array([value.exponent - sample_exponent for value in outputs], np.int32)


class FilterEngine:
    def __init__(self, design: TransmitFilter) -> None:
        self._design = design
        x = _Polarisation(design.pieces_of(0), design.sample_exponent)
        y = _Polarisation(design.pieces_of(1), design.sample_exponent) if design.y_weights else x
        self._polarisations = x, y
        self._signs = np.array([[-1 if design.negates(at) else 1] for at in range(design.period)], np.int32)

    def samples(self, padded: Array) -> tuple[Array, Array]:
        """From words, N × 4, to the samples before the DAC of all but `reach` symbols at each end.

        N is a whole number of periods. Also returns the blocks in which a bin saturated.
        """
        from fiberdpd.model.transmitter import engine_kernels as kernels

        design = self._design
        margin = design.reach // design.hop
        blocks = (len(padded) - 2 * design.reach) // design.hop
        samples = np.empty((blocks, design.block_samples, 4), np.int32)
        saturated = np.zeros(blocks, bool)
        if design.alternating:
            padded = (padded.reshape(-1, design.period, 4) * self._signs).reshape(-1, 4)
        words = np.ascontiguousarray(padded, np.int32)
        for column, polarisation in zip((0, 2), self._polarisations, strict=True):
            rows = np.empty((2 * design.hop, len(words) // design.hop), np.int32)
            kernels.to_rows(words, column, rows)
            first = 0
            for program in polarisation.programs:
                (rows, clipped), first = program(rows), first - program.first
                saturated |= clipped[margin - first :][:blocks]
            kernels.to_samples(rows, margin - first, polarisation.shifts, column, samples)
        return samples.reshape(-1, 4), saturated


def engine_of(design: TransmitFilter) -> FilterEngine:
    """Made once, and kept with the filter."""
    if "_engine" not in vars(design):
        vars(design)["_engine"] = FilterEngine(design)
    return vars(design)["_engine"]

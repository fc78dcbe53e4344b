"""The transmit filter on compiled kernels, many blocks at once. `reference.py` is the plain form that it must equal."""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.transmitter.adders import ZERO
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.pieces import Piece


class _Program:
    """A piece as tables for `run_adders`. Slots share the rows of its scratch array once they are no longer read."""

    def __init__(self, piece: Piece) -> None:
        from fiberdpd.model.transmitter import engine_kernels as kernels

        graph, sources = piece
        self.first = min(on for _, on in sources)
        self.last = max(on for _, on in sources)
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
        scratch = np.zeros((self._rows, kernels.TILE), np.int32)
        clipped = np.zeros(out.shape[1], np.int32)
        kernels.run_adders(self._loads, self._steps, self._stores, before, scratch, out, clipped)
        return out, clipped != 0


class FilterEngine:
    def __init__(self, design: TransmitFilter) -> None:
        self._design = design
        self._programs = [_Program(piece) for piece in design.pieces]
        self._signs = np.array([[-1 if design.negates(at) else 1] for at in range(design.period)], np.int32)
        outputs = design.pieces.inverse.graph.outputs
        self._shifts = np.array([[value.exponent - design.sample_exponent] for value in outputs], np.int32)

    def samples(self, padded: Array) -> tuple[Array, Array]:
        """From words, N × 4, to the samples before the DAC of all but `reach` symbols at each end.

        N is a whole number of periods. Also returns the blocks in which a bin saturated.
        """
        design = self._design
        margin = design.reach // design.hop
        blocks = (len(padded) - 2 * design.reach) // design.hop
        samples = np.empty((blocks, design.block_samples, 4), np.int32)
        saturated = np.zeros(blocks, bool)
        if design.alternating:
            padded = (padded.reshape(-1, design.period, 4) * self._signs).reshape(-1, 4)
        for columns in (slice(0, 2), slice(2, 4)):
            rows = np.ascontiguousarray(padded[:, columns].reshape(-1, 2 * design.hop).T, np.int32)
            first = 0
            for program in self._programs:
                (rows, clipped), first = program(rows), first - program.first
                saturated |= clipped[margin - first :][:blocks]
            rows = rows[:, margin - first :][:, :blocks] << self._shifts
            samples[..., columns] = rows.reshape(-1, 2, blocks).transpose(2, 0, 1)
        return samples.reshape(-1, 4), saturated

"""The fast bit-accurate model of the transmit filter, which must equal `reference.samples`.

Each piece of the filter is turned once into tables for a kernel of `engine_kernels.py`, which then computes many
blocks at a time. Between the pieces, the data are arrays of words × blocks. The kernels are imported only where they
are needed, so that importing this file does not load Numba.
"""

from collections.abc import Mapping

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.transmitter.adders import ZERO, AdderGraph
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.pieces import MAX_SLOT_BITS, GraphPiece, Pieces, block_offset_range
from fiberdpd.model.transmitter.products import GUARD_BITS, Products

_MAX_KERNEL_SHIFT_BITS = 31  # the kernel's shifts must be shorter than its 32-bit words


class FilterEngine:
    """The bit-accurate model of one filter, which runs on one window of a frame at a time."""

    def __init__(self, transmit_filter: TransmitFilter) -> None:
        self._filter = transmit_filter
        x_programs = _PolarisationPrograms(transmit_filter.pieces_of(0), transmit_filter.sample_exponent)
        y_programs = x_programs
        if transmit_filter.y_weights:
            y_programs = _PolarisationPrograms(transmit_filter.pieces_of(1), transmit_filter.sample_exponent)
        self._polarisations = x_programs, y_programs
        signs = [-1 if transmit_filter.negates(symbol_index) else 1 for symbol_index in range(transmit_filter.period)]
        self._symbol_signs = np.array(signs, np.int32)[:, None]

    def samples(self, padded_words: Array) -> tuple[Array, Array]:
        """Return the samples, M × 4 integers, of all but the filter's `reach` symbols at each end of a window.

        `padded_words` is N × 4 integers, and N is a whole number of periods. Also returns one flag per block of the
        result, which says whether a bin saturated.
        """
        from fiberdpd.model.transmitter import engine_kernels as kernels

        transmit_filter = self._filter
        hop = transmit_filter.hop
        block_count = (len(padded_words) - 2 * transmit_filter.reach) // hop
        samples = np.empty((block_count, transmit_filter.block_samples, 4), np.int32)
        saturated = np.zeros(block_count, bool)
        if transmit_filter.alternating_subcarriers:
            padded_words = (padded_words.reshape(-1, transmit_filter.period, 4) * self._symbol_signs).reshape(-1, 4)
        words = np.ascontiguousarray(padded_words, np.int32)

        for first_channel, polarisation in zip((0, 2), self._polarisations, strict=True):
            rows = np.empty((2 * hop, len(words) // hop), np.int32)
            kernels.words_to_rows(words, first_channel, rows)
            # The columns of `rows` before the first block of the result. Each piece uses some of them up.
            margin_blocks = transmit_filter.reach // hop
            for program in polarisation.programs:
                rows, piece_saturated = program.run(rows)
                margin_blocks -= program.blocks_before
                saturated |= piece_saturated[margin_blocks:][:block_count]
            kernels.rows_to_samples(rows, margin_blocks, polarisation.output_shifts, first_channel, samples)
        return samples.reshape(-1, 4), saturated


def engine_of(transmit_filter: TransmitFilter) -> FilterEngine:
    """Return a filter's engine. It is made on first use, and kept with the filter."""
    attributes = vars(transmit_filter)
    if "_engine" not in attributes:
        attributes["_engine"] = FilterEngine(transmit_filter)
    return attributes["_engine"]


class _PolarisationPrograms:
    """The three pieces of one polarisation, ready to run."""

    def __init__(self, pieces: Pieces, sample_exponent: int) -> None:
        self.programs = [
            _ProductProgram(piece) if isinstance(piece, Products) else _AdderProgram(piece) for piece in pieces
        ]
        # The left shifts that give all outputs of the inverse transform the same least significant bit.
        outputs = pieces.inverse.graph.outputs
        self.output_shifts = np.array([value.exponent - sample_exponent for value in outputs], np.int32)


class _PieceProgram:
    """One piece, in the form that its kernel takes."""

    def __init__(self, piece: GraphPiece | Products) -> None:
        earliest_offset, latest_offset = block_offset_range(piece)
        # How many blocks the piece reads before and after the one that it computes.
        self.blocks_before = -earliest_offset
        self._blocks_after = latest_offset

    def run(self, inputs: Array) -> tuple[Array, Array]:
        """Return the piece's outputs, as words × blocks, and one flag per block that says whether a word saturated.

        Only the blocks whose inputs are all there are computed. So column 0 of the result is column `blocks_before`
        of `inputs`.
        """
        raise NotImplementedError

    def _output_block_count(self, inputs: Array) -> int:
        return inputs.shape[1] - self.blocks_before - self._blocks_after


class _AdderProgram(_PieceProgram):
    """An adder graph, as tables for `run_adders`."""

    def __init__(self, piece: GraphPiece) -> None:
        from fiberdpd.model.transmitter.engine_kernels import AdderTables

        super().__init__(piece)
        graph = piece.graph
        assert all(graph.bits(slot) <= MAX_SLOT_BITS for slot in range(len(graph.ranges)))
        row_of_slot = _allocate_scratch_rows(graph)
        self._scratch_row_count = max(row_of_slot.values()) + 1
        loads = [
            (row_of_slot[slot], word, self.blocks_before + block_offset)
            for slot, (word, block_offset) in enumerate(piece.sources, 1)
        ]
        self._tables = AdderTables(
            loads=np.array(loads, np.int32),
            steps=_step_table(graph, row_of_slot),
            stores=np.array([row_of_slot[value.slot] for value in graph.outputs], np.int32),
        )

    def run(self, inputs: Array) -> tuple[Array, Array]:
        from fiberdpd.model.transmitter.engine_kernels import TILE_BLOCKS, run_adders

        block_count = self._output_block_count(inputs)
        outputs = np.empty((len(self._tables.stores), block_count), np.int32)
        scratch = np.zeros(self._scratch_row_count * TILE_BLOCKS, np.int32)
        saturated = np.zeros(block_count, np.int32)
        run_adders(self._tables, inputs, scratch, outputs, saturated)
        return outputs, saturated != 0


class _ProductProgram(_PieceProgram):
    """A loadable filter's products, as tables for `run_products`."""

    def __init__(self, piece: Products) -> None:
        from fiberdpd.model.transmitter.engine_kernels import ProductTables

        super().__init__(piece)
        self._output_word_count = 2 * piece.bins
        self._tables = ProductTables(
            terms=np.array(sorted(piece.terms, key=lambda term: term.target), np.int64),
            shifts=np.array(piece.shifts, np.int64),
            dropped_bits=piece.dropped_bits,
            guard_bits=GUARD_BITS,
            highest_word=2 ** (piece.bits - 1) - 1,
        )

    def run(self, inputs: Array) -> tuple[Array, Array]:
        from fiberdpd.model.transmitter.engine_kernels import run_products

        block_count = self._output_block_count(inputs)
        outputs = np.zeros((self._output_word_count, block_count), np.int32)
        saturated = np.zeros(block_count, np.int32)
        run_products(self._tables, inputs, self.blocks_before, outputs, saturated)
        return outputs, saturated != 0


def _allocate_scratch_rows(graph: AdderGraph) -> dict[int, int]:
    """Return each slot's row in the kernel's scratch array, as a compiler allocates registers.

    A row is used again once no later step reads its slot, which keeps the array small.
    """
    last_reader = {}
    for slot, step in graph.numbered_steps():
        last_reader[step.a] = last_reader[step.b] = slot
    permanent_slots = {ZERO, *(value.slot for value in graph.outputs)}

    row_count = 1 + graph.inputs
    row_of_slot = {slot: slot for slot in range(row_count)}
    free_rows: list[int] = []
    for slot, step in graph.numbered_steps():
        if free_rows:
            row_of_slot[slot] = free_rows.pop()
        else:
            row_of_slot[slot] = row_count
            row_count += 1
        for operand in {step.a, step.b}:
            if last_reader[operand] == slot and operand not in permanent_slots:
                free_rows.append(row_of_slot[operand])
    return row_of_slot


def _step_table(graph: AdderGraph, row_of_slot: Mapping[int, int]) -> Array:
    """Return the graph's steps in the form of `AdderTables.steps`."""
    from fiberdpd.model.transmitter import engine_kernels as kernels

    opcodes = {"add": kernels.ADD, "subtract": kernels.SUBTRACT, "clip": kernels.CLIP}
    table = []
    for slot, step in graph.numbered_steps():
        a_left, a_right = _left_and_right_shifts(step.a_drop)
        b_left, b_right = _left_and_right_shifts(step.b_drop)
        if step.kind == "clip":
            _, constant = graph.ranges[slot]
        elif step.rounds:
            constant = (1 << b_right) // 2
        else:
            constant = 0
        rows = row_of_slot[slot], row_of_slot[step.a], row_of_slot[step.b]
        table.append((opcodes[step.kind], *rows, a_left, a_right, b_left, b_right, constant))
    return np.array(table, np.int32).reshape(-1, kernels.STEP_COLUMNS)


def _left_and_right_shifts(dropped_bits: int) -> tuple[int, int]:
    """Return the left and the right shift that drop `dropped_bits` low bits. At least one of the two is 0."""
    if dropped_bits < 0:
        return min(-dropped_bits, _MAX_KERNEL_SHIFT_BITS), 0
    return 0, min(dropped_bits, _MAX_KERNEL_SHIFT_BITS)

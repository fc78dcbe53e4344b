"""The transmit filter, the sine's correction and the DAC in plain NumPy.

The compiled engines and the Verilog are tested against these functions. `overlap_save` is the filter in floating point,
and `samples` is the bit-accurate filter. `gate`, `adders`, `products`, `sine` and `dac` are each the bit-accurate model
of the block of the same name in `hdl/blocks`.

A frame here repeats without end, and is a whole number of the filter's periods long. It has N symbols and M samples.
An `observer` is shown each word that is rounded.
"""

from collections.abc import Callable

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols, components
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.observer import UNOBSERVED, Observer
from fiberdpd.model.transmitter.adders import AdderGraph
from fiberdpd.model.transmitter.dac import LEVEL_FRACTION_BITS, ideal_codes, route_channels
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.products import GUARD_BITS, Products
from fiberdpd.model.transmitter.sine import CUBIC, LEVEL_SQUARED, STRENGTH, correction_fraction_bits, cube_table

_WIDE_INTEGER = Format(62, 0)  # for rounding to an integer with no saturation


def overlap_save(transmit_filter: TransmitFilter, symbols: Symbols) -> Symbols:
    """Evaluate the formulas of `filter.py` with exact transforms and no rounding.

    The symbols are N × 2 complex, in units of the input's least significant bit. The result is M × 2 complex, in codes.
    """
    bins_by_subcarrier = forward_transforms(transmit_filter, symbols)
    return inverse_transform(transmit_filter, weighted_bins(transmit_filter, bins_by_subcarrier))


def weighted_bins(transmit_filter: TransmitFilter, bins_by_subcarrier: list[Array]) -> Array:
    """Return the bins Y_b[q], as blocks × bins × polarisations, from what `forward_transforms` gives."""
    block_count = len(bins_by_subcarrier[0])
    spectrum = np.zeros((block_count, 2 * transmit_filter.block_samples, 2), complex)
    for polarisation in range(2):
        for weight in transmit_filter.weights_of(polarisation):
            source_bin = bins_by_subcarrier[weight.subcarrier][:, weight.bin % transmit_filter.points, polarisation]
            delayed = np.roll(source_bin, weight.blocks_ago)
            product = weight.number * delayed
            spectrum[:, transmit_filter.target_bin(weight), polarisation] += (
                product.conj() if weight.mirror else product
            )
    return spectrum


def forward_transforms(transmit_filter: TransmitFilter, symbols: Symbols) -> list[Array]:
    """Return each subcarrier's bins X_b[k], as blocks × bins × polarisations, for N × 2 complex symbols."""
    subcarrier_count = len(transmit_filter.centres)
    points = transmit_filter.points
    blocks = np.arange(len(symbols) // transmit_filter.hop)[:, None]
    block_starts = blocks * points // 2 - transmit_filter.lead
    symbol_indices = (block_starts + np.arange(points)) % (len(symbols) // subcarrier_count)
    bins_by_subcarrier = []
    for subcarrier, centre in enumerate(transmit_filter.centres):
        bins = scipy.fft.fft(symbols[subcarrier::subcarrier_count][symbol_indices], axis=1)
        # A carrier on an odd bin turns by half a cycle from block to block.
        carrier_signs = np.where(centre * blocks % 2, -1, 1)
        bins_by_subcarrier.append(bins * carrier_signs[..., None])
    return bins_by_subcarrier


def inverse_transform(transmit_filter: TransmitFilter, spectrum: Array) -> Symbols:
    """Return the samples, M × 2 complex and in codes, of the bins Y_b[q], which are blocks × bins × polarisations."""
    kept_count = transmit_filter.block_samples
    first_kept = kept_count // 2
    kept_samples = scipy.fft.ifft(spectrum, axis=1, norm="forward")[:, first_kept : first_kept + kept_count]
    return kept_samples.reshape(-1, 2) * 2.0**transmit_filter.output_exponent


def gate(words: Array, levels: Symbols, negated: Array) -> Array:
    """Return the predistorter's N × 4 words as they enter the filter.

    A row becomes 0 where the core's input `levels`, N × 2, are silent. It changes sign where `negated` is set.
    """
    active_mask = np.any(levels, axis=1, keepdims=True)
    signs = np.where(negated, -1, 1)[:, None]
    return words * active_mask * signs


def adders(graph: AdderGraph, inputs: Array, observer: Observer = UNOBSERVED) -> tuple[Array, Array]:
    """Evaluate an adder graph on integers, which are inputs × blocks.

    Returns the integers in the outputs' slots, as outputs × blocks, without their signs and exponents. Also returns
    one flag per block, which says whether any step saturated.
    """
    slots = _fill_slots(graph, inputs, is_exact=False)
    output_slots = [value.slot for value in graph.outputs]
    outputs = np.array([slots[slot] for slot in output_slots], np.int64)
    never = np.zeros(inputs.shape[1], bool)
    clipped = {slot: slots[slot] != slots[step.a] for slot, step in graph.numbered_steps() if step.kind == "clip"}
    if observer.is_watching:
        slots = _fill_slots(graph, inputs, is_exact=True)
        exact = np.array([slots[slot] for slot in output_slots])
        observer.see(exact, outputs, np.array([clipped.get(slot, never) for slot in output_slots]))
    return outputs, np.any([never, *clipped.values()], axis=0)


def _fill_slots(graph: AdderGraph, inputs: Array, *, is_exact: bool) -> list[Array]:
    """Return the values in all slots of a graph. If `is_exact`, no step drops a bit or saturates."""
    slots = [np.zeros_like(inputs[0]), *inputs]
    for slot, step in graph.numbered_steps():
        if step.kind == "clip":
            slots.append(slots[step.a] if is_exact else np.clip(slots[step.a], *graph.ranges[slot]))
            continue
        a = slots[step.a] / 2**step.a_drop
        b = slots[step.b] / 2**step.b_drop
        if not is_exact:
            a = np.floor(a)
            b = np.floor(b + 0.5 if step.rounds else b)
        slots.append(a + b if step.kind == "add" else a - b)
    return slots


def products(piece: Products, words: Array, observer: Observer = UNOBSERVED) -> tuple[Array, Array]:
    """Apply a loadable filter's weights to the forward transforms' output, which is words × blocks.

    Returns the inverse transform's input, as words × blocks, and one flag per block that says whether a word saturated.
    """
    unclipped = _sum_products(piece, words, np.floor_divide).astype(np.int64)
    limit = 2 ** (piece.bits - 1)
    clipped = np.clip(unclipped, -limit, limit - 1)
    if observer.is_watching:
        observer.see(_sum_products(piece, words, np.true_divide), clipped, clipped != unclipped)
    return clipped, (clipped != unclipped).any(axis=0)


def _sum_products(piece: Products, words: Array, divide: Callable[[Array, int], Array]) -> Array:
    """Return the weighted bins before they saturate. `divide` either drops the low bits, or keeps them."""
    aligned = words << np.array(piece.shifts)[:, None]
    divisor = 2**piece.dropped_bits
    sums = np.zeros((piece.bins, 2, words.shape[1]))
    for term in piece.terms:
        # The bin is a + jb and the weight c + jd, as in `products.py`.
        a, b = np.roll(aligned[2 * term.source : 2 * term.source + 2], term.blocks_ago, axis=1)
        c, d = term.real, term.imaginary
        shared = divide(c * (a + b), divisor)
        real = shared - divide(b * (c + d), divisor)
        imaginary = shared + divide(a * (d - c), divisor)
        sums[term.target, 0] += real
        sums[term.target, 1] += -imaginary if term.mirror else imaginary
    return divide(sums.reshape(2 * piece.bins, -1), 2**GUARD_BITS)


def sine(
    samples: Array,
    full_scale_bits: int,
    address: Format,
    cubics: tuple[int, ...],
    level: int | Array,
    observer: Observer = UNOBSERVED,
) -> Array:
    """Return integer samples, M × 4, with the correction for the modulator's sine added.

    Args:
        samples: The filter's output, M × 4 integers.
        full_scale_bits: A sample of 2^full_scale_bits is the DAC's full scale.
        address: The format of the address of the table of cubes.
        cubics: Each path's coefficient, as a word of the format `CUBIC`.
        level: The word of the register LEVEL, or one word per row.
        observer: Is shown the words "level_squared", "strength", "cube" and "bend".
    """
    exact_squares = np.atleast_1d(level)[:, None] ** 2
    levels_squared = observer.of("level_squared").narrow(LEVEL_SQUARED, exact_squares, 2 * LEVEL_FRACTION_BITS)
    strength_fraction_bits = LEVEL_SQUARED.fraction_bits + CUBIC.fraction_bits
    strengths = observer.of("strength").narrow(STRENGTH, levels_squared * cubics, strength_fraction_bits)
    addresses = observer.of("cube").narrow(address, samples, full_scale_bits)
    exact_corrections = np.take(cube_table(address), addresses - address.lowest) * strengths
    corrections = observer.of("bend").narrow(
        _WIDE_INTEGER, exact_corrections, correction_fraction_bits(full_scale_bits)
    )
    return samples + corrections


def dac(
    samples: Array,
    dropped_bits: int,
    dac_bits: int,
    level: int | Array,
    channels: int | Array,
    observer: Observer = UNOBSERVED,
) -> tuple[Array, Array]:
    """Return the codes of integer samples, and a mask of the samples that clipped. All three are M × 4.

    `level` and `channels` are the words of the registers LEVEL and CHANNELS, or one word per row. A sample times the
    level has `dropped_bits` below a code's least significant bit.
    """
    exact = samples * np.asarray(level)[..., None] / 2**dropped_bits
    unclipped = np.floor(exact + 0.5)
    codes = ideal_codes(unclipped, dac_bits).astype(np.int64)
    routed_codes = route_channels(codes, channels)
    observer.see(route_channels(exact, channels), routed_codes, route_channels(codes - unclipped, channels) != 0)
    return routed_codes, codes != unclipped


def samples(transmit_filter: TransmitFilter, words: Symbols, observer: Observer = UNOBSERVED) -> tuple[Array, Array]:
    """Run the bit-accurate filter on the predistorter's words, which are N × 2 complex integers.

    Returns the samples, M × 4 integers, and one flag per block that says whether a bin saturated.
    """
    signs = [-1 if transmit_filter.negates(symbol_index) else 1 for symbol_index in range(len(words))]
    samples_by_polarisation = []
    saturated = np.zeros(len(words) // transmit_filter.hop, bool)
    for polarisation, symbols in enumerate(words.T * signs):
        pieces = transmit_filter.pieces_of(polarisation)
        rows = components(symbols[:, None]).reshape(-1, 2 * transmit_filter.hop).T  # words × blocks
        for name, piece in pieces._asdict().items():
            if isinstance(piece, Products):
                rows, piece_saturated = products(piece, rows, observer.of(polarisation, name))
            else:
                inputs = np.array([np.roll(rows[word], -block_offset) for word, block_offset in piece.sources])
                rows, piece_saturated = adders(piece.graph, inputs, observer.of(polarisation, name))
            saturated |= piece_saturated
        shifts = [[value.exponent - transmit_filter.sample_exponent] for value in pieces.inverse.graph.outputs]
        samples_by_polarisation.append((rows << shifts).T.reshape(-1, 2))
    return np.hstack(samples_by_polarisation), saturated

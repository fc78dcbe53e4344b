"""The transmit filter in plain NumPy, on one periodic block of whole periods. Symbols are N × 2 complex."""

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.symbols.alphabet import components
from fiberdpd.model.transmitter.adders import AdderGraph
from fiberdpd.model.transmitter.dac import LEVEL_FRACTION_BITS, ideal_codes, routed
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.products import GUARD_BITS, Products
from fiberdpd.model.transmitter.sine import CUBIC, LEVEL_SQUARED, STRENGTH, correction_fraction_bits, cubes


def overlap_save(design: TransmitFilter, symbols: Symbols) -> Symbols:
    """The formulas of `filter.py` with exact transforms and nothing rounded, at the scale of the codes."""
    bins = forward_transforms(design, symbols)
    spectrum = np.zeros((len(symbols) // design.hop, 2 * design.block_samples, 2), complex)
    for polarisation in range(2):
        for weight in design.weights_of(polarisation):
            delayed = np.roll(bins[weight.subcarrier][:, weight.bin % design.points, polarisation], weight.blocks_ago)
            product = weight.number * delayed
            spectrum[:, design.target(weight), polarisation] += product.conj() if weight.mirror else product
    return inverse_transform(design, spectrum)


def forward_transforms(design: TransmitFilter, symbols: Symbols) -> list[Array]:
    """Return each subcarrier's bins X_b[k], as blocks × bins × polarisations."""
    count = len(design.centres)
    points = design.points
    blocks = np.arange(len(symbols) // design.hop)[:, None]
    window = (blocks * points // 2 - design.lead + np.arange(points)) % (len(symbols) // count)
    return [
        scipy.fft.fft(symbols[subcarrier::count][window], axis=1) * (1 - 2 * (centre * blocks % 2))[..., None]
        for subcarrier, centre in enumerate(design.centres)
    ]


def inverse_transform(design: TransmitFilter, spectrum: Array) -> Symbols:
    """Return the samples of the bins Y_b[j], which are blocks × bins × polarisations, at the scale of the codes."""
    kept = design.block_samples
    samples = scipy.fft.ifft(spectrum, axis=1, norm="forward")[:, kept // 2 :][:, :kept]
    return samples.reshape(-1, 2) * 2.0**design.output_exponent


def gate(words: Array, levels: Symbols, negated: Array) -> Array:
    """N × 4 predistorted words as the filter takes them."""
    return words * np.any(levels, axis=1, keepdims=True) * np.where(negated, -1, 1)[:, None]


def adders(graph: AdderGraph, inputs: Array) -> tuple[Array, Array]:
    """From a row for each input to one for each output, and whether anything clipped in each column."""
    slots = [np.zeros_like(inputs[0]), *inputs]
    saturated = np.zeros(inputs.shape[1], bool)
    for slot, step in graph.numbered_steps():
        if step.kind == "clip":
            slots.append(np.clip(slots[step.a], *graph.ranges[slot]))
            saturated |= slots[slot] != slots[step.a]
        else:
            a = np.floor(slots[step.a] / 2**step.a_drop)
            b = np.floor(slots[step.b] / 2**step.b_drop + step.rounds / 2)
            slots.append(a + b if step.kind == "add" else a - b)
    return np.array([slots[value.slot] for value in graph.outputs], np.int64), saturated


def products(piece: Products, words: Array) -> tuple[Array, Array]:
    """The same for a loadable filter's weights. The columns are one period of blocks."""
    bins = words << np.array(piece.shifts)[:, None]
    sums = np.zeros((piece.bins, 2, words.shape[1]), np.int64)
    for term in piece.terms:
        a, b = np.roll(bins[2 * term.source : 2 * term.source + 2], term.blocks_ago, axis=1)
        c, d = term.real, term.imaginary
        shared, of_a, of_b = (each // 2**piece.dropped_bits for each in (c * (a + b), a * (d - c), b * (c + d)))
        sums[term.target] += shared - of_b, (shared + of_a) * (-1 if term.mirror else 1)
    exact = sums.reshape(2 * piece.bins, -1) // 2**GUARD_BITS
    clipped = np.clip(exact, -(2 ** (piece.bits - 1)), 2 ** (piece.bits - 1) - 1)
    return clipped, (clipped != exact).any(axis=0)


def sine(samples: Array, full_scale_bits: int, address: Format, cubics: tuple[int, ...], level: int | Array) -> Array:
    """Return M × 4 whole-number samples with each path's cubic added. `level` is the word of the register LEVEL."""
    squares, _ = LEVEL_SQUARED.narrow(np.atleast_1d(level)[:, None] ** 2, 2 * LEVEL_FRACTION_BITS)
    strengths, _ = STRENGTH.narrow(squares * cubics, LEVEL_SQUARED.fraction_bits + CUBIC.fraction_bits)
    steps, _ = address.narrow(samples, full_scale_bits)
    corrections = np.take(cubes(address), steps - address.lowest) * strengths
    return samples + Format(62, 0).narrow(corrections, correction_fraction_bits(full_scale_bits))[0]


def dac(
    samples: Array, dropped_bits: int, dac_bits: int, level: int | Array, channels: int | Array
) -> tuple[Array, Array]:
    """Return M × 4 whole-number samples as codes, and which of them clipped, for those words of LEVEL and CHANNELS."""
    exact = np.floor(samples * np.asarray(level)[..., None] / 2**dropped_bits + 0.5)
    codes = ideal_codes(exact, dac_bits).astype(np.int64)
    return routed(codes, channels), codes != exact


def samples(design: TransmitFilter, words: Symbols) -> tuple[Array, Array]:
    """Whole numbers before the DAC, M × 4, and the blocks in which a bin saturated."""
    signs = [-1 if design.negates(at) else 1 for at in range(len(words))]
    polarisations = []
    saturated = np.zeros(len(words) // design.hop, bool)
    for polarisation, symbols in enumerate(words.T * signs):
        pieces = design.pieces_of(polarisation)
        rows = components(symbols[:, None]).reshape(-1, 2 * design.hop).T
        for piece in pieces:
            if isinstance(piece, Products):
                rows, clipped = products(piece, rows)
            else:
                inputs = np.array([np.roll(rows[word], -blocks_on) for word, blocks_on in piece.sources])
                rows, clipped = adders(piece.graph, inputs)
            saturated |= clipped
        shifts = [[value.exponent - design.sample_exponent] for value in pieces.inverse.graph.outputs]
        polarisations.append((rows << shifts).T.reshape(-1, 2))
    return np.hstack(polarisations), saturated

"""The transmit filter in plain NumPy, on one periodic block of whole periods. Symbols are N × 2 complex."""

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.symbols.alphabet import components
from fiberdpd.model.transmitter.adders import AdderGraph
from fiberdpd.model.transmitter.dac import Dac, ideal_codes
from fiberdpd.model.transmitter.filter import TransmitFilter


def overlap_save(design: TransmitFilter, symbols: Symbols) -> Symbols:
    """The formulas of `filter.py` with exact transforms and nothing rounded, at the scale of the codes."""
    count = len(design.centres)
    points = design.points
    kept = design.block_samples
    blocks = np.arange(len(symbols) // design.hop)[:, None]
    window = (blocks * points // 2 - design.lead + np.arange(points)) % (len(symbols) // count)
    bins = [
        scipy.fft.fft(symbols[subcarrier::count][window], axis=1) * (1 - 2 * (centre * blocks % 2))[..., None]
        for subcarrier, centre in enumerate(design.centres)
    ]
    spectrum = np.zeros((len(blocks), 2 * kept, 2), complex)
    for weight in design.weights:
        delayed = np.roll(bins[weight.subcarrier][:, weight.bin % points], weight.blocks_ago, axis=0)
        spectrum[:, design.centres[weight.subcarrier] + weight.bin] += weight.number * delayed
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


def dac(samples: Array, dropped_bits: int, dac_bits: int, settings: Dac) -> tuple[Array, Array]:
    """M × 4 whole-number samples as codes, and which of them clipped."""
    exact = np.floor(samples * settings.level_words[..., None] / 2**dropped_bits + 0.5)
    codes = ideal_codes(exact, dac_bits).astype(np.int64)
    return settings.routed(codes), codes != exact


def samples(design: TransmitFilter, words: Symbols) -> tuple[Array, Array]:
    """Whole numbers before the DAC, M × 4, and the blocks in which a bin saturated."""
    signs = [-1 if design.negates(at) else 1 for at in range(len(words))]
    shifts = [[value.exponent - design.sample_exponent] for value in design.pieces.inverse.graph.outputs]
    polarisations = []
    saturated = np.zeros(len(words) // design.hop, bool)
    for symbols in words.T * signs:
        rows = components(symbols[:, None]).reshape(-1, 2 * design.hop).T
        for piece in design.pieces:
            inputs = np.array([np.roll(rows[word], -blocks_on) for word, blocks_on in piece.sources])
            rows, clipped = adders(piece.graph, inputs)
            saturated |= clipped
        polarisations.append((rows << shifts).T.reshape(-1, 2))
    return np.hstack(polarisations), saturated

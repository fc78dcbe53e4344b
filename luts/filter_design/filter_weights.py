"""The transmit filter's weights: the fewest signed digits that give the pulse and the precompensation within an error.

The error, over all kept samples of a block and all symbols, is a quadratic in the weights. So they are chosen and
rounded as a pyramid's taps are. Frequencies and times here are those of one subcarrier.
"""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.luts.schemes.pyramid_choice import pursue
from fiberdpd.luts.schemes.pyramid_error import Problem
from fiberdpd.model.fibre.pulse import precompensation, rrc_spectrum
from fiberdpd.model.predistorter.digits import signed_digits
from fiberdpd.model.transmitter.parameters import WEIGHT_FRACTION_BITS, Weight

_BEFORE_ROUNDING = 0.45  # the share of the error that the chosen weights may leave while their values are exact
_WIDENINGS = (1, 2, 4)
_PRICE_TRIES = 8


@dataclass(frozen=True)
class Wanted:
    """What the filter is to do, and the shape of its blocks."""

    roll_off: float
    spread_symbols: float  # the precompensation, as the group delay across the whole baud
    gain: float
    samples_per_symbol: float
    hop: int
    centres: tuple[int, ...]
    wired_lead: int | None = None  # of a filter that is there already

    @property
    def own_hop(self) -> int:
        return self.hop // len(self.centres)

    @property
    def lead(self) -> int:
        """A short response fits one block if that is centred on it. A long one does better between two."""
        if self.wired_lead is not None:
            return self.wired_lead
        return self.own_hop // 2 * (abs(self.spread_symbols) <= self.hop / 2)

    @property
    def samples(self) -> int:
        """That a block keeps."""
        return round(self.samples_per_symbol * self.hop)

    def delay(self, subcarrier: int, bins: float) -> float:
        """The group delay at that bin, in symbols."""
        return self.spread_symbols * (self.centres[subcarrier] + bins) / (2 * self.hop) / len(self.centres)


def fit_weights(wanted: Wanted, error: float) -> tuple[tuple[Weight, ...], float]:
    """Weights that leave at most `error` of the signal's power if any can, and the error that they leave."""
    energy = len(wanted.centres) * wanted.samples * wanted.gain**2
    responses = [_impulse_response(wanted, subcarrier) for subcarrier in range(len(wanted.centres))]

    def problems(widening: int) -> list[Problem[Weight]]:
        return [_problem(wanted, index, response, widening) for index, response in enumerate(responses)]

    return cheapest_weights(wanted, problems, energy, error)


def cheapest_weights(
    wanted: Wanted,
    problems: Callable[[int], list[Problem[Weight]]],
    energy: float,
    error: float,
    most: float = math.inf,
) -> tuple[tuple[Weight, ...], float]:
    """`fit_weights` with `most` weights or fewer. `problems` has more candidates the wider it is asked to look."""
    for widening in _WIDENINGS:
        choice = pursue(problems(widening), lambda weight: 1.0, most, enough=energy * (1 - _BEFORE_ROUNDING * error))
        least = 1 - choice.removed / energy
        if least < (1 + _BEFORE_ROUNDING) / 2 * error:
            break
    error = max(error, 1.3 * least)

    roundings = [_Rounding(problem) for problem in choice.problems]

    def rounded(price: float) -> tuple[list[Weight], float]:
        found = [each.at(price) for each in roundings]
        return [weight for weights, _ in found for weight in weights], 1 - sum(removed for _, removed in found) / energy

    # Each weight's rounding leaves about a third of the price, so the answer is near the spare error over their number.
    price = (error - least) * energy / sum(len(each.taps) for each in choice.problems)
    low = price / 2
    high = price * 64
    best, left = rounded(low)
    while left > error and low > price / 1000:
        best, left = rounded(low := low / 8)
    for _ in range(_PRICE_TRIES):
        found = rounded(price := math.sqrt(low * high))
        (best, left), low, high = (found, price, high) if found[1] <= error else ((best, left), low, price)
    return tuple(sorted(with_alternation(weight, wanted) for weight in best)), left


class _Rounding:
    """Values to signed digits, the least useful first, while those still open make up for each error.

    A pyramid ranks its taps again after every one. Here there can be thousands, so one ranking serves every price.
    """

    def __init__(self, problem: Problem[Weight]) -> None:
        inverse = np.linalg.inv(problem.gram.toarray())
        values = inverse @ problem.target
        order = np.argsort(values**2 / inverse.diagonal(), kind="stable")
        self._problem = problem.only(order.tolist())
        self._values = values[order]
        self._factor = np.ascontiguousarray(np.linalg.cholesky(inverse[np.ix_(order, order)]).T)

    def at(self, price: float) -> tuple[list[Weight], float]:
        """The weights whose digits each remove more than `price`, and the error power that they remove."""
        values = self._values.copy()
        problem = self._problem
        for index, row in enumerate(self._factor):
            rest = values[index]
            for sign, exponent in signed_digits(rest, 2.0**-WEIGHT_FRACTION_BITS):
                digit = math.ldexp(sign, exponent)
                if digit * (2 * rest - digit) <= price * row[index] ** 2:
                    break
                rest -= digit
            values[index:] -= row[index:] * (rest / row[index])
        words = np.rint(values * 2**WEIGHT_FRACTION_BITS).tolist()
        weights = [weight._replace(value=int(word)) for weight, word in zip(problem.taps, words, strict=True) if word]
        return weights, float(2 * problem.target @ values - values @ problem.gram @ values)


def with_alternation(weight: Weight, wanted: Wanted) -> Weight:
    """On an odd bin the carrier turns by half a cycle in each block. The datapath does that to the block's symbols."""
    return weight._replace(value=-weight.value) if wanted.centres[weight.subcarrier] * weight.blocks_ago % 2 else weight


def _steps_a_symbol(wanted: Wanted) -> int:
    """The coarsest grid of time that has every symbol and every sample on it."""
    return Fraction(wanted.samples, wanted.own_hop).numerator


def _impulse_response(wanted: Wanted, subcarrier: int) -> Array:
    """Of that subcarrier about its centre, on a period long enough to hold its tails."""
    count = len(wanted.centres)
    steps = _steps_a_symbol(wanted)
    symbols = scipy.fft.next_fast_len(
        math.ceil(4 * abs(wanted.spread_symbols) / count + 40 / wanted.roll_off + 32 * wanted.own_hop)
    )
    frequency = scipy.fft.fftfreq(symbols * steps, 1 / steps)
    in_whole_band = frequency / count + wanted.centres[subcarrier] / (2 * wanted.hop)
    response = rrc_spectrum(frequency, wanted.roll_off) * precompensation(in_whole_band, wanted.spread_symbols)
    # The kept samples start a quarter of the way through the inverse transform, where the carrier has already turned.
    return scipy.fft.ifft(response) * steps * wanted.gain * (-1j) ** wanted.centres[subcarrier]


def candidate_bins(
    wanted: Wanted, subcarrier: int, widening: int, delays: Sequence[float] = (0.0,)
) -> dict[int, Array]:
    """By blocks ago, the bins that may get a weight: each near its own group delay, with any of `delays` more."""
    hop = wanted.own_hop
    centre = wanted.centres[subcarrier]
    found = dict[int, list[int]]()
    top = math.floor((1 + wanted.roll_off) * hop) + 3 * widening
    delay_a_bin = abs(wanted.delay(subcarrier, 1) - wanted.delay(subcarrier, 0))
    for k in range(max(-top, -wanted.samples - centre), min(top + 1, wanted.samples - centre)):
        # The pulse's tails are as long as its edge is steep, and lie in the bins of that edge.
        tail = 2 / wanted.roll_off / (1 + max(abs(abs(k) - hop) - wanted.roll_off * hop, 0)) ** 2
        middle = (wanted.delay(subcarrier, k) + hop / 2 - wanted.lead) / hop
        reach = 1 + widening * (1 + (2 * delay_a_bin + tail) / hop)
        for blocks_ago in range(
            math.ceil(middle - reach + min(delays) / hop), math.floor(middle + reach + max(delays) / hop) + 1
        ):
            found.setdefault(blocks_ago, []).append(k)
    return {blocks_ago: np.array(bins) for blocks_ago, bins in sorted(found.items())}


def _problem(wanted: Wanted, subcarrier: int, response: Array, widening: int) -> Problem[Weight]:
    hop = wanted.own_hop
    kept = np.arange(wanted.samples)
    steps = _steps_a_symbol(wanted)
    candidates = candidate_bins(wanted, subcarrier, widening)
    n = np.arange(2 * hop)
    # A weight's map from symbols to samples is the outer product of these two.
    up = {p: np.exp(1j * np.pi * np.outer(bins, kept / wanted.samples + 0.5)) for p, bins in candidates.items()}
    down = {p: np.exp(-1j * np.pi * np.outer(bins, n / hop)) / (2 * hop) for p, bins in candidates.items()}

    def target(p: int) -> Array:
        lags = (kept * hop * steps // wanted.samples)[:, None] + steps * (wanted.lead + hop * p - n)
        return np.sum((up[p].conj() @ response[lags % len(response)]) * down[p].conj(), axis=1)

    def overlap(p: int, q: int) -> Array | None:
        """Blocks share symbols only with their neighbours."""
        if abs(p - q) > 1:
            return None
        mine, theirs = (slice(max(a - b, 0) * hop, (2 + min(a - b, 0)) * hop) for a, b in ((p, q), (q, p)))
        return scipy.sparse.csr_array((up[p].conj() @ up[q].T) * (down[p][:, mine].conj() @ down[q][:, theirs].T))

    gram = scipy.sparse.block_array([[overlap(p, q) for q in candidates] for p in candidates])
    targets = np.concatenate([target(p) for p in candidates])
    spots = [(int(k), p) for p, bins in candidates.items() for k in bins]
    return Problem(
        [Weight(subcarrier, *spot, imaginary, 0) for imaginary, spot in itertools.product((False, True), spots)],
        scipy.sparse.block_array([[gram.real, -gram.imag], [gram.imag, gram.real]], format="csr"),
        np.concatenate([targets.real, targets.imag]),
    )

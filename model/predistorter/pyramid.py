"""A pyramid spelt out in real arithmetic, as the compiled model and the datapath compute it.

    u_k,D[b] = Σ_i hat_D(i) · part(Q_k[D·b + i − ⌊k/2⌋])
    g_n,D[b] = Σ_taps value · u_k,D[b + place]
    G_n[t]   = mean_n·I + Σ_D Σ_b hat_D(t + ⌊n/2⌋ − D·b) · g_n,D[b]

Down, a level is [1 2 1] and every second word, which gives D·u exactly. Up, it is twice each word and the sum of
each two neighbours. The sums are exact up to the finest stride. Its samples, the knots, are narrowed with guard
bits and interpolated, and only then lose those. The word holds (re + im)/2 and (re − im)/2 of an entry, which is
what H·a adds up.

With subcarriers, each has its own words u and its own matrices, and a tap reads the words of the one that lies `apart`.
"""

from dataclasses import replace

from fiberdpd.model.predistorter.formats import Format, Formats
from fiberdpd.model.predistorter.planes import PlaneProduct, products
from fiberdpd.model.predistorter.tables import Operator

GUARD_BITS = 2
SourcePlane = tuple[int, int]


class Pyramid:
    """The scales of one operator's levels: in whole numbers where `formats` are given."""

    def __init__(self, operator: Operator, formats: Formats | None, subcarriers: int = 1) -> None:
        self.subcarriers = subcarriers
        self.operator = operator
        self._formats = formats
        self.strides = operator.strides
        self.products: dict[int, dict[PlaneProduct, int]] = {stride: {} for stride in self.strides}
        for product, factor in products(operator).items():
            self.products[operator.taps[product.entry].stride][product] = factor
        self.words = {stride: sorted({p.source_plane for p in each}) for stride, each in self.products.items()}
        self.planes: list[SourcePlane] = sorted({word for words in self.words.values() for word in words})
        self.interpolation_bits = self.strides[0].bit_length() - 1
        self.extra_bits = 0  # of the knots' fraction, beyond the coefficients'
        if formats:
            finest = (self._fraction_bits(stride, word) for stride, words in self.words.items() for word in words)
            least = formats.operator.fraction_bits + GUARD_BITS - formats.coefficient.fraction_bits
            self.extra_bits = max(0, least, *(-bits for bits in finest))

    @property
    def formats(self) -> Formats:
        assert self._formats
        return self._formats

    def origin(self, product: PlaneProduct, subcarrier: int) -> int | None:
        """The subcarrier whose words that product reads for this one. At the band's edge there may be none."""
        origin = subcarrier + self.operator.taps[product.entry].apart
        return origin if 0 <= origin < self.subcarriers else None

    def dropped_bits(self, stride: int, word: SourcePlane) -> int:
        """What narrowing takes from D·u."""
        if not self._formats:
            return 0
        return self._formats.decimated_shifts[stride.bit_length() - 1][2 * (word[0] == 0) + (word[1] >= 4)]

    def scale(self, stride: int, word: SourcePlane) -> float:
        """The power of two by which a value on that decimated word enters its level's sum."""
        return 2.0 ** (self._fraction_bits(stride, word) + self.extra_bits)

    def constants(self, lag: int, with_mean: bool = True) -> list[float]:
        """What each plane of a lag's knots starts from: the mean, and the offset that rounds."""
        mean = self.operator.mean(lag) * 2**self.extra_bits * with_mean
        offset = self._formats.operator.offset(self.coarse_fraction_bits) if self._formats else 0
        return [mean.real + offset, mean.imag, 0, 0, offset, 0, offset, 0]

    @property
    def coarse_fraction_bits(self) -> int:
        """Of the exact (re ± im)/2."""
        return self.formats.coefficient.fraction_bits + self.extra_bits + 1

    def entry_word(self, lag: int, diagonal: bool) -> Format:
        """The last narrowing, after the interpolation."""
        return replace(self.formats.operator.after_offset, bits=self.formats.entry_bits[lag][not diagonal])

    def coarse_word(self, lag: int, diagonal: bool) -> Format:
        word = self.entry_word(lag, diagonal)
        return Format(word.bits + GUARD_BITS, word.fraction_bits + GUARD_BITS, "floor")

    def _fraction_bits(self, stride: int, word: SourcePlane) -> int:
        # A word is stride·u, and each level up doubles.
        return self.dropped_bits(stride, word) - 2 * (stride.bit_length() - 1) + self.interpolation_bits

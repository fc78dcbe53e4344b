"""The structure and the scaling of a pyramid's filters, which the compiled engine and the datapath share.

A pyramid has one level for each stride D. These levels have nothing to do with the unit of the symbols. With k the pair
offset, n the lag, and hat_D the triangle that is 1 at 0 and 0 at ±D:

    u_k,D[b] = Σ_i hat_D(i) · part(Q_k[D·b + i − ⌊k/2⌋])                  decimated words
    g_n,D[b] = Σ_taps value · u_k,D[b + tap index]                        a level's sums
    G_n[t]   = mean_n·I + Σ_D Σ_b hat_D(t + ⌊n/2⌋ − D·b) · g_n,D[b]       interpolation

Each step down filters with [1 2 1] and keeps every second word, which gives D·u exactly. Each step up interpolates
with a gain of 2: it gives twice each word, and the sum of each two neighbours. The sums stay exact up to the finest
stride. Its samples, the *coarse samples*, are requantised with guard bits, interpolated to every symbol, and only then
lose the guard bits. The operator word holds (re + im)/2 and (re − im)/2 of an entry, because H·a adds those up.

Each subcarrier has decimated words and matrices of its own. `Tap.apart` says which subcarrier's words a tap reads.
"""

from dataclasses import replace

from fiberdpd.model.predistorter.formats import Format, Formats, decimated_shift
from fiberdpd.model.predistorter.planes import FIRST_OFF_DIAGONAL_PLANE, PlaneProduct, plane_products
from fiberdpd.model.predistorter.tables import Operator

# The fraction bits that a coarse sample has beyond the operator word. More would widen the interpolators, and fewer
# would add rounding error to the matrices.
GUARD_BITS = 2
PairPlane = tuple[int, int]  # a pair offset k, and a channel plane of Q_k


class Pyramid:
    """One operator's taps sorted into levels, and the powers of two that align the levels' sums.

    With `formats`, the scales are whole numbers. Without them, the members that describe words cannot be used.
    """

    def __init__(self, operator: Operator, formats: Formats | None, subcarriers: int = 1) -> None:
        self.operator = operator
        self.subcarriers = subcarriers
        self._formats = formats
        self.strides = operator.strides  # from the finest to the coarsest
        self.interpolation_bits = _log2(self.strides[0])  # the steps from the finest stride up to every symbol

        # By stride: the real products of the level's taps, each with its factor.
        self.products: dict[int, dict[PlaneProduct, int]] = {stride: {} for stride in self.strides}
        for product, factor in plane_products(operator).items():
            self.products[operator.taps[product.entry_index].stride][product] = factor

        # By stride: the planes that the level's taps read, in rising order.
        self.tapped_planes: dict[int, list[PairPlane]] = {}
        for stride, level_products in self.products.items():
            self.tapped_planes[stride] = sorted({product.pair_plane for product in level_products})

        # The fraction bits that the finest level's sums have beyond those of the coefficients.
        self.extra_bits = self._needed_extra_bits(formats) if formats else 0

    @property
    def formats(self) -> Formats:
        """The formats of a bit-accurate pyramid."""
        assert self._formats
        return self._formats

    def input_subcarrier(self, product: PlaneProduct, subcarrier: int) -> int | None:
        """Return the subcarrier that a product reads when it corrects `subcarrier`, or None if that is out of band."""
        input_subcarrier = subcarrier + self.operator.taps[product.entry_index].apart
        return input_subcarrier if 0 <= input_subcarrier < self.subcarriers else None

    def dropped_bits(self, stride: int, pair_plane: PairPlane) -> int:
        """Return the number of low bits that D·u loses when it is requantised to a decimated word."""
        if not self._formats:
            return 0
        pair_offset, plane = pair_plane
        return decimated_shift(self._formats, stride, pair_offset, is_diagonal=plane < FIRST_OFF_DIAGONAL_PLANE)

    def scale(self, stride: int, pair_plane: PairPlane) -> float:
        """Return the power of two that multiplies a tap's value and that decimated word in their level's sum."""
        return 2.0 ** (self._word_exponent(stride, pair_plane) + self.extra_bits)

    def constants(self, lag: int, with_mean: bool = True) -> list[float]:
        """Return the constant that is added to each of a lag's eight channel planes at the finest stride.

        The constants are the lag's mean, if `with_mean` is set, plus the offset that turns half-up rounding into
        dropping bits. That offset goes into the real part of each entry, and so reaches both re + im and re − im.
        """
        mean = self.operator.mean(lag) * 2**self.extra_bits if with_mean else 0j
        offset = self._formats.operator.offset(self.coarse_fraction_bits) if self._formats else 0
        return [mean.real + offset, mean.imag, 0, 0, offset, 0, offset, 0]

    @property
    def coarse_fraction_bits(self) -> int:
        """The fraction bits of a coarse sample's exact (re ± im)/2."""
        return self.formats.coefficient.fraction_bits + self.extra_bits + 1

    def entry_word(self, lag: int, is_diagonal: bool) -> Format:
        """Return the format of an entry's (re ± im)/2 after the interpolation, where it loses its guard bits."""
        diagonal_bits, off_diagonal_bits = self.formats.entry_bits[lag]
        return replace(self.formats.operator.after_offset, bits=diagonal_bits if is_diagonal else off_diagonal_bits)

    def coarse_word(self, lag: int, is_diagonal: bool) -> Format:
        """Return the format of an entry's (re ± im)/2 before the interpolation, with its guard bits."""
        word = self.entry_word(lag, is_diagonal)
        return Format(word.bits + GUARD_BITS, word.fraction_bits + GUARD_BITS, "floor")

    def _needed_extra_bits(self, formats: Formats) -> int:
        """Return the fewest extra bits that leave room for the guard bits and make every `scale` a whole number."""
        extra_bits = max(0, formats.operator.fraction_bits + GUARD_BITS - formats.coefficient.fraction_bits)
        for stride, pair_planes in self.tapped_planes.items():
            for pair_plane in pair_planes:
                extra_bits = max(extra_bits, -self._word_exponent(stride, pair_plane))
        return extra_bits

    def _word_exponent(self, stride: int, pair_plane: PairPlane) -> int:
        """Return log₂ of the factor that undoes a decimated word's shift, and the gains on its way down and up."""
        steps_down = _log2(stride)  # the word is stride·u
        steps_up = _log2(stride) - self.interpolation_bits  # each step up to the finest stride doubles it
        return self.dropped_bits(stride, pair_plane) - steps_down - steps_up


def _log2(power_of_two: int) -> int:
    return power_of_two.bit_length() - 1

"""The section [formats]: the word lengths, binary points and rounding modes that the user asks for.

Most of them are left out. A word then gets the fewest bits that keep the loss of SNR within a limit, and the binary
point that suits its values. The number formats that result are in `model/predistorter/formats.py`.
"""

from dataclasses import dataclass
from typing import Any

from fiberdpd.model.design.settings import Section, setting, validate

ROUNDINGS = ("half_up", "half_even", "floor")
_FILTER_LOSS_KEY = "transmitter.filter_loss_db"

# The words that have no key for their binary point, each with the reason and with what to set instead.
FIXED_POINT_REASONS = {
    "twiddle": "a twiddle factor lies within ±1, so formats.twiddle_bits already counts its fraction bits. Set that",
    "cube": "the table of cubes covers exactly the DAC's full scale. Set formats.cube_bits for a finer table",
    "dac": "the DAC takes whole codes. Set transmitter.clip_db to scale the signal within them",
}


def _bits_setting(word: str, *, low: int, high: int, example: int, loss_key: str = "max_loss_db") -> Any:
    """Declare the key for a word's length. If it is left out, the key `loss_key` limits what the word may lose."""
    meaning = f"The word length of {word}, in bits. Default: the fewest that are predicted to meet {loss_key}."
    return setting(None, int, meaning, low=low, high=high, example=example)


def _point_setting(
    word: str,
    *,
    low: int = 0,
    high: int = 20,
    example: int,
    default: str = "the number with the least error",
    note: str = "",
) -> Any:
    """Declare the key for a word's binary point. `note` is a further sentence of its meaning."""
    sentences = [f"The fraction bits of the {word} word.", note, f"Default: {default}."]
    return setting(None, int, " ".join(filter(None, sentences)), low=low, high=high, example=example)


def _rounding_setting(word: str) -> Any:
    """Declare the key for the rounding mode at one quantisation point."""
    return setting("half_up", str, f"The rounding mode of the {word} word.", choices=ROUNDINGS)


@dataclass(frozen=True, kw_only=True, repr=False)
class WordLengths(Section):
    """The section [formats]: the word lengths, binary points and roundings that are asked for."""

    max_loss_db: float = setting(
        0.035,
        float,
        "The target for the SNR that the predistorter's automatic word lengths lose together, in dB.",
        low=0.001,
        high=3,
    )
    sparse_steps: bool = setting(
        True,
        bool,
        "If this is true, the values of runs are adjusted slightly so that the steps between them take fewer adders.",
    )
    coefficient_bits: int | None = _bits_setting("a coefficient in the table", low=2, high=20, example=9)
    decimated_bits: int | None = _bits_setting("the pyramid's decimated pair products", low=2, high=14, example=6)
    operator_bits: int | None = _bits_setting("an entry of the operator κH", low=2, high=18, example=9)
    inner_bits: int | None = _bits_setting("the field that the second order acts on", low=2, high=18, example=7)
    correction_bits: int | None = _bits_setting(
        "the correction before the correction gain scales it", low=2, high=20, example=9
    )
    output_bits: int | None = _bits_setting("each component of a predistorted symbol", low=4, high=18, example=8)
    spectrum_bits: int | None = _bits_setting(
        "a frequency bin in the transmit filter", low=6, high=18, example=12, loss_key=_FILTER_LOSS_KEY
    )
    twiddle_bits: int | None = _bits_setting(
        "the transmit filter's twiddle factors", low=3, high=16, example=8, loss_key=_FILTER_LOSS_KEY
    )
    weight_bits: int | None = _bits_setting(
        "a loadable weight of the transmit filter", low=4, high=13, example=10, loss_key=_FILTER_LOSS_KEY
    )
    cube_bits: int | None = setting(
        None,
        int,
        "The number of a sample's bits that address the table of cubes, which corrects the modulator's nonlinearity. "
        "Default: 6.",
        low=3,
        high=9,
        example=6,
    )
    coefficient_fraction_bits: int | None = _point_setting(
        "coefficient", high=36, example=16, default="the most that hold every value"
    )
    decimated_fraction_bits: int | None = setting(
        None,
        int,
        "The fraction bits of the decimated word, counted from each stride's automatic binary point. A value of 1 "
        "halves every step and range. Default: 0.",
        low=-4,
        high=4,
        example=0,
    )
    operator_fraction_bits: int | None = _point_setting("operator", example=10)
    inner_fraction_bits: int | None = _point_setting("inner", example=5)
    correction_fraction_bits: int | None = _point_setting("correction", example=6)
    output_fraction_bits: int | None = _point_setting(
        "output",
        high=16,
        example=4,
        note="They must leave the range that the symbols need: 3 bits with the sign for 16QAM.",
    )
    spectrum_fraction_bits: int | None = _point_setting(
        "spectrum", low=-8, example=3, default="the most that hold six times the word's rms"
    )
    weight_fraction_bits: int | None = _point_setting(
        "weight", low=2, high=16, example=9, default="the most that leave room for other front ends"
    )
    decimated_rounding: str = _rounding_setting("decimated")
    operator_rounding: str = _rounding_setting("operator")
    inner_rounding: str = _rounding_setting("inner")
    correction_rounding: str = _rounding_setting("correction")
    output_rounding: str = _rounding_setting("output")

    def __post_init__(self) -> None:
        validate(self, "formats")


def point_key(word: str) -> str:
    """Return the key of [formats] for a word's binary point. The words in `FIXED_POINT_REASONS` have none."""
    return f"{word}_fraction_bits"


def given_point(lengths: WordLengths, word: str) -> int | None:
    """Return the fraction bits that the design gives a word, or None if it leaves them out."""
    return getattr(lengths, point_key(word), None)


def range_exponent(bits: int, fraction_bits: int) -> int:
    """Return the exponent e for which a signed word saturates at ±2^e."""
    return bits - 1 - fraction_bits

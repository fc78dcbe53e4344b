"""The section [formats]: the word lengths and rounding modes that the user asks for.

Most word lengths are left out, and are then chosen as the fewest bits that keep the loss of SNR within a limit. The
number formats that result are in `model/predistorter/formats.py`.
"""

from dataclasses import dataclass
from typing import Any

from fiberdpd.model.design.settings import Section, setting, validate

ROUNDINGS = ("half_up", "half_even", "floor")
_FILTER_LOSS_KEY = "transmitter.filter_loss_db"


def _bits_setting(word: str, *, low: int, high: int, example: int, loss_key: str = "max_loss_db") -> Any:
    """Declare the key for a word's length. If it is left out, the key `loss_key` limits what the word may lose."""
    meaning = f"bits of {word}; left out, the fewest within {loss_key}"
    return setting(None, int, meaning, low=low, high=high, example=example)


def _rounding_setting(word: str) -> Any:
    """Declare the key for the rounding mode at one quantisation point."""
    return setting("half_up", str, f"rounding of the {word} words", choices=ROUNDINGS)


@dataclass(frozen=True, kw_only=True, repr=False)
class WordLengths(Section):
    """The section [formats]: the word lengths and roundings that are asked for."""

    max_loss_db: float = setting(0.035, float, "the SNR that the automatic word lengths may lose", low=0.001, high=3)
    sparse_steps: bool = setting(True, bool, "move run values so that their steps take fewer adders")
    coefficient_bits: int | None = _bits_setting("a table's value", low=2, high=20, example=9)
    decimated_bits: int | None = _bits_setting("the pyramid's decimated pair products", low=2, high=14, example=6)
    operator_bits: int | None = _bits_setting("an entry of κH", low=2, high=18, example=9)
    inner_bits: int | None = _bits_setting("the triplet field inside the second order", low=2, high=18, example=7)
    correction_bits: int | None = _bits_setting("the correction before the gain", low=2, high=20, example=9)
    output_bits: int | None = _bits_setting("each output component", low=4, high=18, example=8)
    spectrum_bits: int | None = _bits_setting(
        "a bin of the transmit filter", low=6, high=18, example=12, loss_key=_FILTER_LOSS_KEY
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
        "bits of a sample that address the cubes of the sine's correction; left out, 6",
        low=3,
        high=9,
        example=6,
    )
    decimated_rounding: str = _rounding_setting("decimated")
    operator_rounding: str = _rounding_setting("operator")
    inner_rounding: str = _rounding_setting("inner")
    correction_rounding: str = _rounding_setting("correction")
    output_rounding: str = _rounding_setting("output")

    def __post_init__(self) -> None:
        validate(self, "formats")

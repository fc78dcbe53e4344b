"""The section [predistorter]: which scheme makes the predistorter's tables, and how large they may be.

Some keys belong to only one or two schemes, as schemes.py lists. The schemes themselves are in `luts/schemes/`.
"""

from dataclasses import dataclass

from fiberdpd.model.design.schemes import SCHEME_KEYS
from fiberdpd.model.design.settings import Section, setting, validate


@dataclass(frozen=True, kw_only=True, repr=False)
class Predistorter(Section):
    """The section [predistorter]: the scheme and its budget."""

    scheme: str = setting(
        "unitary",
        str,
        "pyramid gains most for its logic; paper is the published one; none leaves the symbols as they are",
        choices=tuple(SCHEME_KEYS),
    )
    order: int = setting(2, int, "1: triplets; 2: quintuplets too", low=1, high=2)
    luts_per_lane: int | None = setting(
        None, int, "pyramid: the budget, in LUTs a lane at 64 lanes; left out, 13500", low=1, high=60_000, example=13500
    )
    runs: int | None = setting(
        None, int, "unitary and paper: the budget; left out, 96 and 500", low=1, high=5000, example=96
    )
    adder_price: float = setting(
        0.07, float, "how hard to trade gain for adders; 0 takes the most gain for the runs", low=0, high=100
    )
    near_lags: int | None = setting(
        None, int, "lags in the second order, 24 multipliers each; left out, by the budget", low=0, high=16, example=2
    )
    window: int = setting(100, int, "paper: symbols in the window", low=2, high=200)
    threshold_db: float = setting(
        -40.0, float, "paper: coefficients below this share of the central one go", low=-200, high=0
    )
    rank: int = setting(1, int, "paper: terms of the factored quintuplet table", low=1, high=8)
    tau_symbols: float = setting(0.5, float, "paper: width τ of the Gaussian pulse, in symbols", low=0.25, high=1)

    def __post_init__(self) -> None:
        validate(self, "predistorter")

    @property
    def budget_key(self) -> str:
        """The name of the key that sizes this scheme's table."""
        return SCHEME_KEYS[self.scheme].budget_key

    @property
    def budget(self) -> int:
        """The value of that key, or its default: LUTs per lane for the pyramid, and runs for the other schemes."""
        return getattr(self, self.budget_key) or SCHEME_KEYS[self.scheme].default_budget

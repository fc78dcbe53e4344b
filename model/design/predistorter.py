"""The section [predistorter]: which scheme makes the predistorter's tables, and how large they may be.

Some keys belong to only one or two schemes, as schemes.py lists. The schemes themselves are in `luts/schemes/`.
"""

from dataclasses import dataclass, replace
from typing import Self

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.schemes import SCHEME_KEYS
from fiberdpd.model.design.settings import Section, WorkedOut, WorkedOutText, setting, validate
from fiberdpd.model.design.table_arrays import TABLE_ORDERS, table_from_arrays

AUTO = "auto"  # as `luts_per_lane`: the budget that gives the most gain within the device
FIT = "fit"  # as `table_scale`: the complex factor that does best on the simulated link
OWN_TABLE_KEYS = (*TABLE_ORDERS, "table_scale", "table_conjugate")
MAX_LUTS_PER_LANE = 60_000
MAX_NEAR_LAGS = 16


@dataclass(frozen=True, kw_only=True, repr=False)
class Predistorter(Section):
    """The section [predistorter]: the scheme and its budget."""

    scheme: str = setting(
        WorkedOutText("pyramid"),
        str,
        "pyramid gains most for its logic; paper is the published one; none leaves the symbols as they are; left out, "
        "pyramid, or unitary if runs is set",
        choices=tuple(SCHEME_KEYS),
        example="pyramid",
    )
    order: int = setting(2, int, "1: triplets; 2: quintuplets too", low=1, high=2)
    luts_per_lane: int | str | None = setting(
        None,
        int,
        'pyramid: the budget in LUTs per lane, or "auto" for the most gain that fits the device; left out, "auto" if a '
        "device is named, and otherwise 13500",
        low=1,
        high=MAX_LUTS_PER_LANE,
        word=AUTO,
        example=13500,
    )
    runs: int | None = setting(
        None, int, "unitary and paper: the budget; left out, 96 and 500", low=1, high=5000, example=96
    )
    adder_price: float = setting(
        0.07, float, "how hard to trade gain for adders; 0 takes the most gain for the runs", low=0, high=100
    )
    near_lags: int | None = setting(
        None,
        int,
        "lags in the second order, 24 multipliers each; left out, by the budget",
        low=0,
        high=MAX_NEAR_LAGS,
        example=2,
    )
    window: int = setting(100, int, "paper: symbols in the window", low=2, high=200)
    threshold_db: float = setting(
        -40.0, float, "paper: coefficients below this share of the central one go", low=-200, high=0
    )
    rank: int = setting(1, int, "paper: terms of the factored quintuplet table", low=1, high=8)
    tau_symbols: float = setting(0.5, float, "paper: width τ of the Gaussian pulse, in symbols", low=0.25, high=1)
    triplets: CoefficientTable | None = setting(
        None, CoefficientTable, "your own first-order coefficients, in km; left out, the link's", example="triplets.csv"
    )
    quintuplets: CoefficientTable | None = setting(
        None, CoefficientTable, "paper: your own Term 1, in km²; left out, the link's", example="quintuplets.csv"
    )
    table_scale: float | str | None = setting(
        None,
        float,
        'the factor of your triplets, whose square multiplies your quintuplets, or "fit" for the best; left out, 1',
        low=1e-60,
        high=1e60,
        word=FIT,
        allow_complex=True,
        example=FIT,
    )
    table_conjugate: bool | None = setting(
        None,
        bool,
        'conjugate your tables before they are scaled; left out, only if table_scale = "fit" finds that better',
        example=True,
    )

    def __post_init__(self) -> None:
        validate(self, "predistorter")
        if isinstance(self.scheme, WorkedOut):
            object.__setattr__(self, "scheme", WorkedOutText("unitary" if self.runs else "pyramid"))
        for key, order in TABLE_ORDERS.items():
            if getattr(self, key) is not None:
                object.__setattr__(self, key, table_from_arrays(getattr(self, key), order, f"predistorter.{key}"))

    @property
    def own_tables(self) -> dict[str, CoefficientTable]:
        """The user's own tables by their keys, whether or not the scheme uses them."""
        return {key: getattr(self, key) for key in TABLE_ORDERS if getattr(self, key) is not None}

    def with_tables_of(self, other: Self) -> Self:
        """Return a copy with another section's own tables, or lack of them, and its keys that scale them.

        Args:
            other: The section to take those keys from.
        """
        return replace(self, **{key: getattr(other, key) for key in OWN_TABLE_KEYS})

    @property
    def budget_key(self) -> str:
        """The name of the key that sizes this scheme's table."""
        return SCHEME_KEYS[self.scheme].budget_key

    @property
    def has_auto_budget(self) -> bool:
        """Whether the budget is still to be chosen for the device, which `fit_design` does."""
        return bool(getattr(self, self.budget_key) == AUTO)

    @property
    def budget(self) -> int:
        """The value of that key, or its default: LUTs per lane for the pyramid, and runs for the other schemes.

        An automatic budget has no value until it is fitted. Read it from the design of the `Fit`.
        """
        if self.has_auto_budget:
            raise InputError('predistorter.luts_per_lane is "auto": take the budget from `fit_design(design).design`.')
        return getattr(self, self.budget_key) or SCHEME_KEYS[self.scheme].default_budget

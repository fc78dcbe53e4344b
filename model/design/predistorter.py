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
        'The method that makes the predistorter\'s tables. "pyramid" gains the most SNR for its logic. "unitary" '
        'builds its filters from runs of equal coefficients. "paper" is the published quintuplet scheme. "none" '
        'leaves the symbols unchanged. Default: "pyramid", or "unitary" if runs is set.',
        choices=tuple(SCHEME_KEYS),
        example="pyramid",
    )
    order: int = setting(
        2,
        int,
        "The order of the perturbation. Order 1 corrects the triplets, and order 2 the quintuplets too.",
        low=1,
        high=2,
    )
    luts_per_lane: int | str | None = setting(
        None,
        int,
        'The pyramid\'s logic budget, in LUTs per lane. "auto" finds the core with the most SNR gain that fits the '
        'device. Default: "auto" if a device is named, and otherwise 13500.',
        low=1,
        high=MAX_LUTS_PER_LANE,
        word=AUTO,
        example=13500,
    )
    runs: int | None = setting(
        None,
        int,
        "The budget of the unitary and paper schemes, in runs of equal coefficients. Default: 96 for unitary, and 500 "
        "for paper.",
        low=1,
        high=5000,
        example=96,
    )
    adder_price: float = setting(
        0.07,
        float,
        "The weight of logic against SNR gain when the runs are chosen. At 0 they give the most SNR gain, whatever "
        "their adders cost.",
        low=0,
        high=100,
    )
    near_lags: int | None = setting(
        None,
        int,
        "The largest lag that takes part in the second order, in symbols. Each further lag takes 24 multipliers per "
        "lane. The paper scheme does not use this key. Default: chosen to suit the budget.",
        low=0,
        high=MAX_NEAR_LAGS,
        example=2,
    )
    window: int = setting(100, int, "The length of the paper scheme's window, in symbols.", low=2, high=200)
    threshold_db: float = setting(
        -40.0,
        float,
        "The paper scheme's truncation threshold, in dB relative to the central coefficient. Smaller coefficients are "
        "dropped.",
        low=-200,
        high=0,
    )
    rank: int = setting(
        1, int, "The number of terms in the paper scheme's factored table of quintuplets.", low=1, high=8
    )
    tau_symbols: float = setting(
        0.5, float, "The width τ of the paper scheme's Gaussian pulse, in symbols.", low=0.25, high=1
    )
    triplets: CoefficientTable | None = setting(
        None,
        CoefficientTable,
        "Your own table of first-order coefficients, in km. The file's name is relative to the design file. Default: "
        "computed from the link.",
        example="triplets.csv",
    )
    quintuplets: CoefficientTable | None = setting(
        None,
        CoefficientTable,
        "Your own table of Term 1 for the paper scheme, in km². Default: computed from the link.",
        example="quintuplets.csv",
    )
    table_scale: float | str | None = setting(
        None,
        float,
        'The complex factor that multiplies your triplets. Its square multiplies your quintuplets. "fit" finds the '
        "best factor for each table on the simulated link. Default: 1.",
        low=1e-60,
        high=1e60,
        word=FIT,
        allow_complex=True,
        example=FIT,
    )
    table_conjugate: bool | None = setting(
        None,
        bool,
        'Set this to true to conjugate your tables before they are scaled. Default: false, unless table_scale = "fit" '
        "finds that conjugating is better.",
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

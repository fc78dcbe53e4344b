"""The predistortion schemes that a design can name, and the keys that belong to each.

The schemes themselves are in `luts/schemes/`. This table lets a design be checked without them: it gives each scheme's
budget, and shows which keys would have no effect.
"""

from typing import NamedTuple


class SchemeKeys(NamedTuple):
    """The keys that one scheme uses, apart from those that all schemes share."""

    budget_key: str  # the key of [predistorter] that sizes the scheme's table
    default_budget: int  # stands for that key when it is left out
    other_keys: tuple[str, ...] = ()  # each as section.key
    takes_subcarriers: bool = False


_OWN_TABLE_KEYS = ("predistorter.triplets", "predistorter.table_scale", "predistorter.table_conjugate")
_DECIMATED_WORD_KEYS = ("formats.decimated_bits", "formats.decimated_fraction_bits", "formats.decimated_rounding")
_RUN_FILTER_KEYS = ("predistorter.adder_price", "hardware.integrate")
SCHEME_KEYS = {
    "pyramid": SchemeKeys(
        budget_key="luts_per_lane",
        default_budget=13_500,
        other_keys=("predistorter.near_lags", *_DECIMATED_WORD_KEYS, *_OWN_TABLE_KEYS),
        takes_subcarriers=True,
    ),
    "unitary": SchemeKeys(
        budget_key="runs", default_budget=96, other_keys=(*_RUN_FILTER_KEYS, "predistorter.near_lags", *_OWN_TABLE_KEYS)
    ),
    "paper": SchemeKeys(
        budget_key="runs",
        default_budget=500,
        other_keys=(
            *_RUN_FILTER_KEYS,
            "predistorter.window",
            "predistorter.threshold_db",
            "predistorter.rank",
            "predistorter.tau_symbols",
            "predistorter.quintuplets",
            *_OWN_TABLE_KEYS,
        ),
    ),
    "none": SchemeKeys(budget_key="runs", default_budget=0, takes_subcarriers=True),
}


def keys_used_by(scheme: str) -> tuple[str, ...]:
    """Return the scheme's budget key and its other keys, each as section.key."""
    keys = SCHEME_KEYS[scheme]
    return f"predistorter.{keys.budget_key}", *keys.other_keys


def keys_of_other_schemes(scheme: str) -> list[str]:
    """Return the keys that only other schemes use, each once and as section.key."""
    all_keys = dict.fromkeys(key for any_scheme in SCHEME_KEYS for key in keys_used_by(any_scheme))
    return [key for key in all_keys if key not in keys_used_by(scheme)]

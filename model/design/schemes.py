"""The schemes that a design can name, and the keys that belong to each."""

from typing import NamedTuple


class SchemeKeys(NamedTuple):
    budget_key: str  # of [predistorter]: the one that sizes its table
    default_budget: int
    other_keys: tuple[str, ...] = ()  # that it uses, of those that not every scheme does
    takes_subcarriers: bool = False


_OF_RUNS = ("predistorter.adder_price", "hardware.integrate")
SCHEME_KEYS = {
    "pyramid": SchemeKeys(
        "luts_per_lane",
        13_500,
        ("predistorter.near_lags", "formats.decimated_bits", "formats.decimated_rounding"),
        takes_subcarriers=True,
    ),
    "unitary": SchemeKeys("runs", 96, (*_OF_RUNS, "predistorter.near_lags")),
    "paper": SchemeKeys(
        "runs", 500, (*_OF_RUNS, *(f"predistorter.{key}" for key in ("window", "threshold_db", "rank", "tau_symbols")))
    ),
    "none": SchemeKeys("runs", 0, takes_subcarriers=True),
}


def own_keys(scheme: str) -> tuple[str, ...]:
    keys = SCHEME_KEYS[scheme]
    return f"predistorter.{keys.budget_key}", *keys.other_keys


def foreign_keys(scheme: str) -> list[str]:
    """Those that only other schemes use."""
    every = dict.fromkeys(key for other in SCHEME_KEYS for key in own_keys(other))
    return [key for key in every if key not in own_keys(scheme)]

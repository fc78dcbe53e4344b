"""Fit the prices of `luts/device/prices.py` to the block graph's counts, and print them with their errors.

The first figures are the errors of the present prices, on cores of many links, budgets, lanes and options. The table
that follows can replace the one in that file. It takes about four minutes from an empty cache.

On the 102 cores that the prices were fitted to, the LUTs are 1.7 % off in rms, and from 5.3 % too low to 4.1 % too
high, before the search's margin.

    python bench/logic_prices.py
"""

import random
import re
import warnings
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import scipy.optimize

from fiberdpd.common.garbage import collect_rarely
from fiberdpd.hdl.graph.node import Node
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts import Fit, fit_design
from fiberdpd.luts.device.footprint import Footprint
from fiberdpd.luts.device.prices import PRICES
from fiberdpd.model import InputWarning, load_design, override

# Each link's changes to the preset `transmitter`, with its budgets and their near lags. None is the first order.
LINKS: dict[str, list[tuple[int, int | None]]] = {
    "signal.baud_gbd=6": [(1500, 0), (3200, 1), (6000, 2), (12_000, 3)],
    "signal.baud_gbd=16 link.spans=12 signal.modulation=64qam transmitter.samples_per_symbol=1.5": [
        (2400, 0),
        (5000, 0),
        (10_000, 1),
    ],
    "link.spans=3 signal.baud_gbd=8 link.precompensation=0": [(1800, None), (2600, 0)],
    "link.spans=3 transmitter.filter_loss_db=1 signal.roll_off=0.25": [(1300, None), (1800, 0), (3600, 1)],
    "link.spans=6": [(2200, 0), (2800, None), (4400, 1)],
    "link.spans=10 signal.baud_gbd=4": [(1400, 0), (3000, 1)],
    "link.spans=8 signal.baud_gbd=16 signal.modulation=qpsk link.precompensation=0": [(1500, None), (3000, 0)],
    "signal.baud_gbd=32": [(1600, 0), (3000, 0), (6000, 1), (12_400, 1)],
    "signal.baud_gbd=12 link.spans=20 link.channels=9 signal.modulation=qpsk": [(2400, 0), (4800, 1)],
    "signal.baud_gbd=20 link.spans=10 link.precompensation=0 signal.entropy_bits=3.6": [(3500, 0), (9000, 1)],
    "signal.baud_gbd=16 link.spans=15 signal.subcarriers=2": [(3500, 0), (8000, 1)],
    "signal.baud_gbd=8 link.spans=5 signal.modulation=256qam": [(6000, 1)],
    "signal.baud_gbd=4 transmitter.weights=loadable transmitter.hop=8 transmitter.dac_bits=14": [(2500, 0), (5000, 1)],
    "signal.baud_gbd=16 link.spans=16 transmitter.weights=loadable front_end.drive_v_pi=0.8": [(4000, 0)],
    "signal.baud_gbd=10 link.spans=8 signal.modulation=32qam signal.pilot_period=32 front_end.drive_v_pi=0.8": [
        (5000, 1)
    ],
}
LANE_CHOICES = ((8, 16, 32, 64), (2, 4, 6, 12, 20, 24, 40, 48), (1, 2, 4, 8, 16))  # one core of each fit for each row

# The elements that stand for the nodes whose names start so. Fitting each group apart keeps the prices physical.
ELEMENTS_BY_NODES = {
    "pair": "pair_digit_product decimator_bit decimated_bit waiting_bit delayed_bit held_bit",
    "taps|up": "tap_adder_bit tap_sum_bit tap_multiplier tap_product_bit",
    "coarse|matrix|subcarriers": "entry_adder_bit coarse_bit interpolator_bit entry_bit",
    "triplets": "triplet_bit triplet_chain",
    "correction": "second_order_bit entry_multiplier lut_multiplier_bit",
    "dac": "dac_multiplier code_bit",
}
GROUP_WEIGHT = 0.5  # of a group's error, beside the whole core's
PRIOR_WEIGHT = 0.04  # of a price's relative change, which steadies the prices that few cores show


class Core(NamedTuple):
    """One core's elements, and the block graph's count of it. All are per lane."""

    elements: Counter[str]
    total: dict[str, float]
    by_group: dict[str, Counter[str]]


def fits() -> Iterator[Fit]:
    """Yield a fit for each budget of each link, on some random hardware."""
    rng = random.Random(0)
    for changes, sizes in LINKS.items():
        for budget, near_lags in sizes:
            size = {"predistorter.luts_per_lane": budget, "predistorter.near_lags": near_lags}
            size["predistorter.order"] = 1 if near_lags is None else 2
            design = load_design("transmitter", [*changes.split(), size])
            for choices in LANE_CHOICES:
                lanes = rng.choice(choices)
                yield fit_design(override(design, random_hardware(rng, lanes + -lanes % design.least_lanes)))


def random_hardware(rng: random.Random, lanes: int) -> dict[str, Any]:
    changes: dict[str, Any] = {"hardware.lanes": lanes, "hardware.dies": rng.randint(1, 4) if lanes >= 24 else 1}
    options = {
        "hardware.coefficients": "loadable",
        "hardware.flow": "free_running",
        "hardware.pattern_symbols": 4096,
        "hardware.device": "xcvu13p",
        "transmitter": None,
    }
    return changes | {key: value for key, value in options.items() if rng.random() < 0.25}


def count(fit: Fit) -> Core:
    elements = Counter[str]()
    for part in Footprint(fit).parts:
        elements.update(part)

    datapath = Datapath(fit.model, fit.design.hardware)
    lanes = fit.design.hardware.lanes
    by_group = defaultdict[str, Counter[str]](Counter)
    for pattern in ELEMENTS_BY_NODES:

        def is_in_group(node: Node | None, pattern: str = pattern) -> bool:
            return bool(node and re.match(pattern, node.name))

        by_group[pattern].update({name: amount / lanes for name, amount in datapath.network.cost(is_in_group).items()})
    return Core(elements, {name: amount / lanes for name, amount in vars(datapath.cost).items()}, by_group)


def present_prices(resource: str) -> np.ndarray:
    return np.array([getattr(price, resource) for price in PRICES.values()], float)


def fitted_prices(cores: list[Core], resource: str) -> np.ndarray:
    """Return the prices, none negative, with the least squared error relative to each core's whole count."""
    rows = []
    targets = []
    for core in cores:
        counts = np.array([core.elements[name] for name in PRICES]) / core.total[resource]
        rows.append(counts)
        targets.append(1.0)
        for pattern, names in ELEMENTS_BY_NODES.items():
            rows.append(GROUP_WEIGHT * counts * np.isin(list(PRICES), names.split()))
            targets.append(GROUP_WEIGHT * core.by_group[pattern][resource] / core.total[resource])
    rows += list(np.diag(PRIOR_WEIGHT / np.maximum(present_prices(resource), 0.1)))
    targets += [PRIOR_WEIGHT] * len(PRICES)
    prices, _ = scipy.optimize.nnls(np.array(rows), np.array(targets))
    return prices


def describe_errors(cores: list[Core], resource: str, prices: np.ndarray) -> str:
    estimates = np.array([[core.elements[name] for name in PRICES] for core in cores]) @ prices
    errors = estimates / [core.total[resource] for core in cores] - 1
    return f"{resource} {errors.min():+.1%} to {errors.max():+.1%}, rms {np.sqrt(np.mean(errors**2)):.1%}"


def main() -> None:
    warnings.simplefilter("ignore", InputWarning)
    collect_rarely()
    cores = [count(fit) for fit in fits()]
    print(f"The present prices, on {len(cores)} cores:")
    for resource in ("luts", "ffs", "dsps"):
        print(" ", describe_errors(cores, resource, present_prices(resource)))

    luts, ffs = fitted_prices(cores, "luts"), fitted_prices(cores, "ffs")
    print(f"New prices: {describe_errors(cores, 'luts', luts)}; {describe_errors(cores, 'ffs', ffs)}")
    for (name, price), lut_price, ff_price in zip(PRICES.items(), luts, ffs, strict=True):
        print(f'    "{name}": Load(luts={lut_price:.3g}, ffs={ff_price:.3g}{", dsps=1" if price.dsps else ""}),')


if __name__ == "__main__":
    main()

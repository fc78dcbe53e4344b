"""Check the numbers in a folder's fit.json and interface.json, before anything is made from them.

A folder may come from anyone, and its hashes reveal only accidental changes. Its numbers size arrays, and compiled
kernels index with them unchecked. The checks work on the JSON, and the design in it checks itself when it is loaded.
"""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from fiberdpd.hdl.bus.interface import Interface, design_interface_fields
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.design.design import MAX_SPREAD_SYMBOLS
from fiberdpd.model.transmitter.loadable_filter import MAX_BLOCK_CHOICES
from fiberdpd.model.transmitter.sine import CUBIC

# The fields of an interface that do not follow from the design alone, and the highest value of each.
_INTERFACE_LIMITS = {"address_bits": 32, "latency_clocks": 2**22, "clear_clocks": 2**22, "gap_clocks": 2**22}

_MAX_LAUNCH_DBM = 60  # either side of 0 dBm
_MAX_WORD_BITS = 62
_MAX_SUBCARRIERS = 8

# The limits of the predistorter's tables.
_MAX_OPERATORS = 17  # the first order's, and two for each of the paper's 8 ranks
_MAX_NEAR_LAGS = 16
_MAX_MEANS = 64  # per operator
_MAX_LAG = 1024  # in symbols; also the limit of a pair offset
_MAX_POSITION = 4 * MAX_SPREAD_SYMBOLS  # along a row of a table, in symbols

# The limits of the transmit filter's weights.
_MAX_FILTER_INDEX = 2**16  # of a bin, or of a delay in blocks
_MAX_WEIGHT_VALUE = 2**26


def wrong_interface_fields(interface: Interface, fit: Fit) -> list[str]:
    """Return the names of the fields that contradict the design, or are out of range.

    They matter because the top module's name goes into tools' scripts, and the numbers size arrays.
    """
    stored_fields = vars(interface)
    wrong_fields = []
    for name, expected in design_interface_fields(fit.model, fit.design.hardware).items():
        if type(stored_fields[name]) is not type(expected) or stored_fields[name] != expected:
            wrong_fields.append(name)
    for name, limit in _INTERFACE_LIMITS.items():
        if not _is_int_between(stored_fields[name], 1, limit):
            wrong_fields.append(name)
    return wrong_fields


def check_fit_data(fit_data: dict[str, Any]) -> None:
    """Raise ValueError if a number in fit.json is out of range.

    Here and below, a key that is read with a default is one that the file leaves out while it is empty.
    """
    alphabet = fit_data["alphabet"]
    bit_counts = _bit_counts(fit_data["formats"])
    validity_by_subject = {
        "a power": _powers_are_valid(fit_data),
        "the alphabet": alphabet_is_valid(alphabet),
        "a word length": _are_ints_between(bit_counts, 0, _MAX_WORD_BITS),
        "a table": _tables_are_valid(fit_data["tables_km"]) and _tables_are_valid(fit_data["tables_fixed"]),
        "the sine's correction": _sine_correction_is_valid(fit_data),
    }
    for subject, is_valid in validity_by_subject.items():
        if not is_valid:
            raise ValueError(f"{subject} is out of range")
    if "transmit_filter" in fit_data:
        check_filter_data(fit_data["transmit_filter"], fit_data["design"])


def check_filter_data(filter_data: dict[str, Any], design_data: dict[str, Any]) -> None:
    """Raise ValueError if a parameter of a stored transmit filter is out of range, or does not suit its design."""
    if not _filter_is_valid(filter_data, design_data):
        raise ValueError("the transmit filter is out of range")


def _bit_counts(formats: dict[str, Any]) -> list[Any]:
    """Return every word length, number of fraction bits and shift in the predistorter's formats."""
    counts = []
    for key in ("decimated_shifts", "entry_bits"):
        for row in formats.get(key, ()):
            counts += row
    for word_format in formats.values():
        if isinstance(word_format, dict):
            counts += [word_format["bits"], word_format["fraction_bits"]]
    return counts


def _powers_are_valid(fit_data: dict[str, Any]) -> bool:
    return (
        _are_finite(fit_data[key] for key in ("launch_dbm", "baseline_dbm", "fit_snr_db"))
        and abs(fit_data["launch_dbm"]) <= _MAX_LAUNCH_DBM
    )


def alphabet_is_valid(alphabet: dict[str, Any]) -> bool:
    """Check the stored fields of an `Alphabet`. Its "digits" are the bits per component, so 5 is 1024QAM."""
    return (
        _is_int_between(alphabet["digits"], 1, 5)
        and _is_int_between(alphabet.get("fraction_bits", 0), 0, 12)
        and _is_int_between(alphabet.get("pilot_period", 0), 0, 4096)
        and _is_int_between(alphabet.get("pilot_rows", 1), 1, _MAX_SUBCARRIERS)
    )


def _tables_are_valid(tables: dict[str, Any]) -> bool:
    """Check the predistorter's tables, in which each entry is a list.

    A run is [lag, pair offset, part, start, stop, real, imaginary].
    A tap is [lag, pair offset, part, stride, index, is imaginary, real, imaginary].

    `model/predistorter/table_entries.py` explains these fields.
    """
    operators = tables["operators"]
    entries = [entry for operator in operators for entry in (*operator["runs"], *operator.get("taps", ()))]
    taps = [tap for operator in operators for tap in operator.get("taps", ())]
    lags_and_pair_offsets = _columns(entries, 0, 2)
    positions = _columns(entries, 3, 5)  # a run's start and stop, or a tap's stride and index
    values = _columns(entries, 5)
    subcarrier_offsets = (offset for operator in operators for offset in operator.get("apart", ()))
    return (
        1 <= len(operators) <= _MAX_OPERATORS
        and _is_int_between(tables["near_lags"] or 0, 0, _MAX_NEAR_LAGS)
        and _is_int_between(tables.get("subcarriers", 1), 1, _MAX_SUBCARRIERS)
        and _are_ints_within(subcarrier_offsets, _MAX_SUBCARRIERS - 1)
        and _are_ints_within(lags_and_pair_offsets, _MAX_LAG)
        and _are_ints_within(positions, _MAX_POSITION)
        and all(_tap_is_within_reach(tap) for tap in taps)
        and _are_finite(values)
        and all(_means_are_valid(operator["means"]) for operator in operators)
    )


def _tap_is_within_reach(tap: list[Any]) -> bool:
    lag, stride, index = tap[0], tap[3], tap[4]
    return lag >= 0 and stride * abs(index) <= _MAX_POSITION


def _means_are_valid(means: list[list[Any]]) -> bool:
    return len(means) <= _MAX_MEANS and all(_are_finite(real_and_imaginary) for real_and_imaginary in means)


def _sine_correction_is_valid(fit_data: dict[str, Any]) -> bool:
    """Check the cubic coefficients of XI, XQ, YI and YQ, if the core corrects the modulator's sine."""
    stages = fit_data.get("stages", {})
    cubics = stages.get(SineStage.name, {"cubics": [0, 0, 0, 0]})["cubics"]
    return len(cubics) == 4 and _are_ints_between(cubics, CUBIC.lowest, CUBIC.highest)


def _filter_is_valid(filter_data: dict[str, Any], design_data: dict[str, Any]) -> bool:
    """Check a transmit filter, whose keys are the fields of `FilterParameters`. Only a loadable one has slots."""
    hop = filter_data["hop"]
    subcarriers = len(filter_data["centres"])
    word_lengths = (filter_data[f"{word}_bits"] for word in ("input", "spectrum", "twiddle", "dac"))
    weight_lists = [filter_data[key] for key in ("weights", "y_weights") if key in filter_data]
    has_slots = "slots" in filter_data
    return (
        filter_data["samples_per_symbol"] == design_data["transmitter"]["samples_per_symbol"]
        and _is_int_between(hop, 4, 8192)
        and subcarriers == design_data["signal"].get("subcarriers", 1)
        and hop % subcarriers == 0
        and (hop * filter_data["samples_per_symbol"]) % 2 == 0
        and _are_ints_within([filter_data["lead"], *filter_data["centres"]], 4 * hop)
        and _are_ints_between(word_lengths, 2, 18)
        and _are_ints_within([filter_data["spectrum_limit"], filter_data["output_exponent"]], 48)
        and all(_weights_are_valid(weights, subcarriers) for weights in weight_lists)
        and _are_finite([filter_data.get("clip_db", 0)])
        and has_slots == (design_data["transmitter"].get("weights") == "loadable")
        and (not has_slots or _loadable_filter_is_valid(filter_data))
    )


def _weights_are_valid(weights: list[list[Any]], subcarriers: int) -> bool:
    """Check a filter's weights.

    Each is stored as the fields of `Weight`: [subcarrier, bin, blocks_ago, imaginary, value]. A mirror weight, whose
    product is conjugated and goes to the opposite bin, has True as a sixth item.
    """
    if len(weights) == 0:
        return False
    subcarrier_indices = (weight[0] for weight in weights)
    bins_and_delays = _columns(weights, 1, 3)
    values = (weight[4] for weight in weights)
    return (
        _are_ints_between(subcarrier_indices, 0, subcarriers - 1)
        and _are_ints_within(bins_and_delays, _MAX_FILTER_INDEX)
        and _are_ints_within(values, _MAX_WEIGHT_VALUE)
        and all(weight[5:] in ([], [True]) for weight in weights)
    )


def _loadable_filter_is_valid(filter_data: dict[str, Any]) -> bool:
    """Check what a loadable filter adds.

    A slot is the hardware for one complex weight. It is stored as the fields of `WeightSlot`:
    [subcarrier, bin, mirror, min_blocks_ago, stride, choice_count].
    """
    slots = filter_data["slots"]
    return (
        len(filter_data["weights"]) == len(filter_data["y_weights"]) == 2 * len(slots)  # real and imaginary
        and _are_ints_between((slot[0] for slot in slots), 0, len(filter_data["centres"]) - 1)
        and all(_are_ints_within([slot[1], slot[3]], _MAX_FILTER_INDEX) for slot in slots)
        and all(type(slot[2]) is bool for slot in slots)
        and _are_ints_between(_columns(slots, 4), 1, MAX_BLOCK_CHOICES)
        and _is_int_between(filter_data["weight_bits"], 4, 13)
        and _is_int_between(filter_data["weight_limit"], -6, 10)
        and _are_finite(filter_data[key] for key in ("max_spread_symbols", "max_roll_off"))
    )


def _columns(rows: list[list[Any]], start: int, stop: int | None = None) -> Iterator[Any]:
    """Yield the items `row[start:stop]` of every row."""
    for row in rows:
        yield from row[start:stop]


def _is_int_between(value: Any, lowest: int, highest: int) -> bool:
    return type(value) is int and lowest <= value <= highest  # `isinstance` would let a bool pass


def _are_ints_between(values: Iterable[Any], lowest: int, highest: int) -> bool:
    return all(_is_int_between(value, lowest, highest) for value in values)


def _are_ints_within(values: Iterable[Any], max_magnitude: int) -> bool:
    return _are_ints_between(values, -max_magnitude, max_magnitude)


def _are_finite(values: Iterable[Any]) -> bool:
    return all(isinstance(value, int | float) and math.isfinite(value) for value in values)

"""Make a design from a path in a network of GNPy, the open-source planning tool for optical networks.

gnpy_path.py has GNPy design the path, and gnpy_spans.py converts its elements to spans. This file turns those spans
into the keys of a link and a signal.
"""

import math
from collections.abc import Sequence
from typing import Any

from fiberdpd.common.arguments import PathName, as_path, as_paths, is_number
from fiberdpd.common.errors import InputError, check_argument_type, warn
from fiberdpd.common.options import option
from fiberdpd.common.spelling import first_few
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.gnpy_path import design_path, transmitter_power_dbm
from fiberdpd.model.design.gnpy_spans import ImportedPath, import_spans
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.link_keys import MIN_SPAN_KM, NumberOrList
from fiberdpd.model.design.physics import LIGHT_NM_PER_PS
from fiberdpd.model.design.signal import MIN_ROLL_OFF, Signal

# These lie just within the range of link.wavelength_nm.
_MIN_FREQUENCY_THZ = 143
_MAX_FREQUENCY_THZ = 249


def import_gnpy(
    topology: PathName,
    source: str,
    destination: str,
    *,
    equipment: PathName | None = None,
    frequency_thz: float = 193.4,
    extra_equipment: Sequence[PathName] = (),
    insert_amplifiers: bool = True,
    channel_plan: bool = False,
) -> Design:
    """Make a design from the path between two transceivers of a GNPy network, after GNPy's auto-design.

    This needs the `gnpy` extra. An `InputWarning` names whatever is added to the path or left out of it.

    Args:
        topology: GNPy's .json, .xls or .xlsx file, or the name of one of its examples.
        source: The name of the transceiver at which the path starts.
        destination: The name of the one at which it ends.
        equipment: GNPy's equipment library. Default: GNPy's own.
        frequency_thz: The frequency of the channel, in THz.
        extra_equipment: Further libraries that add to the first.
        insert_amplifiers: Whether GNPy may add amplifiers. With False, the link stays as it was built.
        channel_plan: Whether the equipment's whole band is lit, instead of one channel.

    Returns:
        A design with that link and signal. Its launch power is GNPy's in the first fibre.

    Raises:
        InputError: If GNPy cannot load the files or find the path, or the path has an element that has no model here.
    """
    check_argument_type(source, str, "name a transceiver as the source.")
    check_argument_type(destination, str, "name a transceiver as the destination.")
    if not is_number(frequency_thz) or not _MIN_FREQUENCY_THZ <= frequency_thz <= _MAX_FREQUENCY_THZ:
        raise InputError(
            f"{option('frequency_thz', frequency_thz):.80} is out of range: use {_MIN_FREQUENCY_THZ} to "
            f"{_MAX_FREQUENCY_THZ}, as 193.4."
        )
    frequency_hz = frequency_thz * 1e12
    equipment_file = as_path(equipment) if equipment else None
    gnpy_path = design_path(
        as_path(topology),
        (source, destination),
        equipment=equipment_file,
        extra_equipment=as_paths(extra_equipment),
        frequency_hz=frequency_hz,
        insert_amplifiers=insert_amplifiers,
    )
    request = gnpy_path.request
    path = import_spans(gnpy_path.elements, transmitter_power_dbm(request), frequency_hz)
    if not path.spans:
        raise InputError(
            f"the path from {source!r} to {destination!r} has no fibre of {MIN_SPAN_KM} km or more: choose another."
        )
    warn(path.warnings + _added_amplifier_warnings(gnpy_path.added_amplifiers))

    launch_dbm = path.spans[0].launch_dbm
    link_keys = _link_keys(path, launch_dbm)
    if channel_plan:
        link_keys |= {"channels": gnpy_path.band_channel_count, "channel_spacing_ghz": request.spacing / 1e9}
    link = Link(wavelength_nm=round(LIGHT_NM_PER_PS / frequency_thz, 3), **link_keys)
    signal = Signal(
        baud_gbd=request.baud_rate / 1e9, roll_off=max(request.roll_off, MIN_ROLL_OFF), launch_dbm=round(launch_dbm, 2)
    )
    return Design(link=link, signal=signal)


def _added_amplifier_warnings(uids: list[str]) -> list[str]:
    if not uids:
        return []
    names = first_few([repr(uid) for uid in uids], 3)
    return [
        f"GNPy's auto-design added amplifiers that the topology lacks: {names}. For a link as built, pass "
        f"{option('insert_amplifiers', False)}."
    ]


def _link_keys(path: ImportedPath, launch_dbm: float) -> dict[str, Any]:
    """Return the keys of [link] for the path's spans and boosters. Power offsets are relative to `launch_dbm`."""
    spans = path.spans
    # A link has one PMD coefficient. The spans' random delays add in power, so take the rms over the length.
    length_km = sum(span.length_km for span in spans)
    pmd_ps_per_sqrt_km = math.sqrt(sum(span.pmd_ps_per_sqrt_km**2 * span.length_km for span in spans) / length_km)
    keys: dict[str, Any] = {
        "spans": len(spans),
        "span_km": _number_or_list([span.length_km for span in spans]),
        "loss_db_per_km": _number_or_list([span.loss_db_per_km for span in spans]),
        "beta2_ps2_per_km": _number_or_list([span.beta2_ps2_per_km for span in spans]),
        "gamma_per_w_km": _number_or_list([span.gamma_per_w_km for span in spans]),
        "pmd_ps_per_sqrt_km": round(pmd_ps_per_sqrt_km, 4),
        "noise_figure_db": _number_or_list([span.noise_figure_db for span in spans]),
        # These two are left out if they are 0 in every span.
        "power_offset_db": _number_or_list([round(span.launch_dbm - launch_dbm, 2) for span in spans]) or None,
        "extra_loss_db": _number_or_list([span.extra_loss_db for span in spans]) or None,
    }
    if path.boosters:
        inputs_dbm, figures_db = zip(*path.boosters.values(), strict=True)
        keys["booster_before_spans"] = tuple(path.boosters)
        keys["booster_input_dbm"] = _number_or_list(inputs_dbm)
        keys["booster_noise_figure_db"] = _number_or_list(figures_db)
    return keys


def _number_or_list(values: Sequence[float]) -> NumberOrList:
    """Round the values for a design file, and return just one number if they are then all equal."""
    rounded = tuple(round(float(value), 4) + 0 for value in values)  # the sum turns -0.0 into 0.0
    return rounded[0] if len(set(rounded)) == 1 else rounded

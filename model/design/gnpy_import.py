"""From a path in a GNPy network to a link and a signal."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from fiberdpd.common.arguments import PathName, as_path, as_paths, is_number
from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.common.options import option
from fiberdpd.common.spelling import first_few
from fiberdpd.model.design.gnpy_path import AMPLIFIERS, amplifier_at, designed_path
from fiberdpd.model.design.link import LIGHT_NM_PER_PS, Link, power_ratio
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.signal import Signal

_SHORTEST_SPAN_KM = 0.5
_PATCH_CORD_PS_PER_NM = 12  # that length of any transmission fibre has less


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
    expect(source, str, "name a transceiver as the source.")
    expect(destination, str, "name a transceiver as the destination.")
    if not is_number(frequency_thz) or not 143 <= frequency_thz <= 249:
        raise InputError(f"{option('frequency_thz', frequency_thz):.80} is out of range: use 143 to 249, as 193.4.")
    hz = frequency_thz * 1e12
    library = as_path(equipment) if equipment else None
    path, request, added, channels = designed_path(
        as_path(topology), (source, destination), library, as_paths(extra_equipment), hz, insert_amplifiers
    )
    spans, boosters, notes = _walk(path, 10 * math.log10(request.tx_power * 1e3), hz)
    if added:
        names = first_few([repr(name) for name in added], 3)
        notes.append(
            f"GNPy's auto-design added amplifiers that the topology lacks: {names}. For a link as built, pass "
            f"{option('insert_amplifiers', False)}."
        )
    if not spans:
        raise InputError(f"the path from {source!r} to {destination!r} has no fibre of 0.5 km or more: choose another.")
    launch_dbm = spans[0]["power_offset_db"]
    length_km = sum(span["span_km"] for span in spans)
    pmd = math.sqrt(sum(span.pop("pmd") ** 2 * span["span_km"] for span in spans) / length_km)
    for span in spans:
        span["power_offset_db"] = round(span["power_offset_db"] - launch_dbm, 2)
    keys: dict[str, Any] = {key: _value([span[key] for span in spans]) for key in spans[0]}
    keys |= {key: keys[key] or None for key in ("power_offset_db", "extra_loss_db")}
    if boosters:
        powers, figures = zip(*boosters.values(), strict=True)
        keys |= {"booster_input_dbm": _value(powers), "booster_noise_figure_db": _value(figures)}
    if channel_plan:
        keys |= {"channels": channels, "channel_spacing_ghz": request.spacing / 1e9}
    warn(notes)
    return Design(
        link=Link(
            spans=len(spans),
            booster_before_spans=tuple(boosters) or None,
            pmd_ps_per_sqrt_km=round(pmd, 4),
            wavelength_nm=round(LIGHT_NM_PER_PS / frequency_thz, 3),
            **keys,
        ),
        signal=Signal(
            baud_gbd=request.baud_rate / 1e9, roll_off=max(request.roll_off, 0.001), launch_dbm=round(launch_dbm, 2)
        ),
    )


def _walk(
    path: list[Any], power_dbm: float, hz: float
) -> tuple[list[dict[str, float]], dict[int, tuple[float, float]], list[str]]:
    """Each span's keys, with its power in dBm; the boosters, by span; and what is left out."""
    spans = list[dict[str, float]]()
    boosters = dict[int, tuple[float, float]]()
    notes = list[str]()
    fibre_end_dbm = None  # while the last span still lacks its amplifier
    for element in path[1:-1]:
        kind = type(element).__name__
        if kind in AMPLIFIERS:
            kind = "Edfa"
            element = amplifier_at(element, hz)
        if kind == "Fiber" and element.params.length < _SHORTEST_SPAN_KM * 1e3:
            _refuse_a_module(element, hz)
        elif kind == "Fiber":
            spans.append(span := _fibre(element, power_dbm, hz))
            fibre_end_dbm = span["power_offset_db"] - span["span_km"] * span["loss_db_per_km"]
            if len(element.params.lumped_losses):
                notes.append(f"{element.uid!r} has losses along its fibre: they are put at its end.")
        elif kind == "Edfa":
            input_dbm = power_dbm - (element.in_voa or 0)
            figure_db = float(np.ravel(element.nf)[0])
            if math.isfinite(figure_db) and not 0 <= figure_db <= 20:
                notes.append(f"{element.uid!r} has a noise figure of {figure_db:.1f} dB: it is held within 0 to 20 dB.")
            if fibre_end_dbm is not None:
                spans[-1] |= {
                    "extra_loss_db": max(fibre_end_dbm - input_dbm, 0),
                    "noise_figure_db": min(max(figure_db, 0), 20),
                }
                fibre_end_dbm = None
            elif math.isfinite(figure_db):
                earlier = boosters.get(len(spans) + 1)
                if earlier:  # two in a row add their noise, each over its own input
                    input_dbm = figure_db - 10 * math.log10(
                        power_ratio(figure_db, input_dbm) + power_ratio(*earlier[::-1])
                    )
                boosters[len(spans) + 1] = (
                    input_dbm + min(max(figure_db, 0), 20) - figure_db,
                    min(max(figure_db, 0), 20),
                )
        elif kind not in ("Fused", "Roadm"):
            raise InputError(f"{element.uid!r} is a {kind}, which fiberdpd cannot model: choose another path.")
        power_dbm = power_dbm - element.loss if kind == "Fused" else float(np.ravel(element.pch_out_dbm)[0])
    if fibre_end_dbm is not None:
        notes.append("the last fibre has no amplifier: it gets one with a noise figure of 0 dB.")
    if boosters.pop(len(spans) + 1, None):
        notes.append("a second amplifier follows the last fibre: its noise is left out.")
    roadms = [repr(element.uid) for element in path if type(element).__name__ == "Roadm"]
    if roadms:
        notes.append(f"the add and drop noise, filtering, PMD and PDL of {', '.join(roadms)} are left out.")
    return spans, boosters, notes


def _refuse_a_module(element: Any, hz: float) -> None:
    """A patch cord is only its loss. A short fibre with more dispersion than that stands for a compensating module."""
    ps2 = np.ravel(element.beta2(hz))[0] * 1e24 * element.params.length
    if abs(ps_per_nm := -ps2 * 2 * math.pi * hz**2 / LIGHT_NM_PER_PS * 1e-24) > _PATCH_CORD_PS_PER_NM:
        raise InputError(
            f"{element.uid!r} has {ps_per_nm:,.0f} ps/nm in {element.params.length:g} m, so it is a compensating "
            f"module, and fiberdpd has only fibres of {_SHORTEST_SPAN_KM} km or more: give it the length and "
            "dispersion of its fibre."
        )


def _fibre(element: Any, power_dbm: float, hz: float) -> dict[str, float]:
    """With no amplifier yet: a noise figure of 0 dB at no gain adds nothing, which is what joined fibres need."""
    params = element.params
    return {
        "span_km": params.length / 1e3,
        "loss_db_per_km": np.ravel(element.loss_coef_func(hz))[0] * 1e3,
        "beta2_ps2_per_km": np.ravel(element.beta2(hz))[0] * 1e27,
        "gamma_per_w_km": np.ravel(element.gamma(hz))[0] * 1e3,
        "noise_figure_db": 0.0,
        "power_offset_db": power_dbm - params.con_in - params.att_in,
        "extra_loss_db": 0.0,
        "pmd": params.pmd_coef * 1e12 * math.sqrt(1e3),
    }


def _value(values: Sequence[float]) -> float | tuple[float, ...]:
    """One number where they are all alike."""
    rounded = tuple(round(float(value), 4) + 0 for value in values)
    return rounded[0] if len(set(rounded)) == 1 else rounded

"""Turn the elements of a GNPy path into the spans and boosters of a link.

This is the second step of `import_gnpy`. GNPy lists fibres, amplifiers, ROADMs and lumped losses in any order, whereas
each of our spans is one fibre and one amplifier. So we follow the channel's power along the path, and pair them up.
"""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.gnpy_path import AMPLIFIER_KINDS, amplifier_at, element_kind
from fiberdpd.model.design.link_keys import MAX_NOISE_FIGURE_DB, MIN_SPAN_KM
from fiberdpd.model.design.physics import LIGHT_NM_PER_PS, power_ratio

# A transmission fibre that is too short to be a span has less dispersion than this.
_MAX_PATCH_CORD_PS_PER_NM = 12


@dataclass
class ImportedSpan:
    """One fibre of a GNPy path and the amplifier after it, in our units."""

    length_km: float
    loss_db_per_km: float
    beta2_ps2_per_km: float
    gamma_per_w_km: float
    pmd_ps_per_sqrt_km: float
    launch_dbm: float
    # These stay 0 if no amplifier follows. At no gain, 0 dB adds no noise, which is what joined fibres need.
    noise_figure_db: float = 0.0
    extra_loss_db: float = 0.0


@dataclass
class ImportedPath:
    """The spans and boosters of a GNPy path, and warnings about what was changed or left out."""

    spans: list[ImportedSpan] = field(default_factory=list)
    # Each booster's input power in dBm and noise figure in dB, by the number, from 1, of the span that it feeds.
    boosters: dict[int, tuple[float, float]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


def import_spans(elements: list[Any], transmitter_dbm: float, frequency_hz: float) -> ImportedPath:
    """Convert the elements of a path, from transceiver to transceiver, once GNPy has propagated a channel."""
    walker = _PathWalker(transmitter_dbm, frequency_hz)
    for element in elements[1:-1]:
        walker.visit(element)
    path = walker.finish()
    roadms = [repr(element.uid) for element in elements if element_kind(element) == "Roadm"]
    if roadms:
        path.warnings.append(f"the add and drop noise, filtering, PMD and PDL of {', '.join(roadms)} are not modelled.")
    return path


class _PathWalker:
    """A walk along a path's elements, which tracks the channel's power and collects an `ImportedPath`."""

    def __init__(self, transmitter_dbm: float, frequency_hz: float) -> None:
        self._frequency_hz = frequency_hz
        self._path = ImportedPath()
        self._power_dbm = transmitter_dbm  # at the input of the next element
        self._unamplified_span: ImportedSpan | None = None  # the last span, until its amplifier is reached

    def visit(self, element: Any) -> None:
        """Add the next element of the path. ROADMs and lumped losses only change the power."""
        kind = element_kind(element)
        if kind == "Fused":  # a lumped loss
            self._power_dbm = self._power_dbm - element.loss
            return
        if kind in AMPLIFIER_KINDS:
            element = amplifier_at(element, self._frequency_hz)
            self._add_amplifier(element)
        elif kind == "Fiber":
            self._add_fibre(element)
        elif kind != "Roadm":
            raise InputError(f"{element.uid!r} is a {kind}, which fiberdpd cannot model: choose another path.")
        self._power_dbm = float(_channel_value(element.pch_out_dbm))

    def finish(self) -> ImportedPath:
        """Return the path, with a warning if its last fibre has no amplifier, or more than one."""
        path = self._path
        if self._unamplified_span is not None:
            path.warnings.append("the last fibre has no amplifier: it gets one with a noise figure of 0 dB.")
        if path.boosters.pop(len(path.spans) + 1, None):
            path.warnings.append("a second amplifier follows the last fibre: its noise is not modelled.")
        return path

    def _add_fibre(self, fibre: Any) -> None:
        """Start a new span. A fibre that is too short for one counts as a patch cord, which is only a loss."""
        params = fibre.params  # in SI units, and in dB
        if params.length < MIN_SPAN_KM * 1e3:
            _refuse_compensating_module(fibre, self._frequency_hz)
            return
        span = ImportedSpan(
            length_km=params.length / 1e3,
            loss_db_per_km=_channel_value(fibre.loss_coef_func(self._frequency_hz)) * 1e3,
            beta2_ps2_per_km=_channel_value(fibre.beta2(self._frequency_hz)) * 1e27,
            gamma_per_w_km=_channel_value(fibre.gamma(self._frequency_hz)) * 1e3,
            pmd_ps_per_sqrt_km=params.pmd_coef * 1e12 * math.sqrt(1e3),
            launch_dbm=self._power_dbm - params.con_in - params.att_in,
        )
        self._path.spans.append(span)
        self._unamplified_span = span
        if len(params.lumped_losses):
            self._path.warnings.append(f"{fibre.uid!r} has losses along its fibre: they are put at its end.")

    def _add_amplifier(self, amplifier: Any) -> None:
        """End the last span with this amplifier or, if that span already has one, make it the next span's booster."""
        input_dbm = self._power_dbm - (amplifier.in_voa or 0)
        figure_db = float(_channel_value(amplifier.nf))
        if math.isfinite(figure_db) and not 0 <= figure_db <= MAX_NOISE_FIGURE_DB:
            self._path.warnings.append(
                f"{amplifier.uid!r} has a noise figure of {figure_db:.1f} dB: it is limited to 0 to "
                f"{MAX_NOISE_FIGURE_DB} dB."
            )
        span = self._unamplified_span
        if span is not None:
            fibre_end_dbm = span.launch_dbm - span.length_km * span.loss_db_per_km
            span.extra_loss_db = max(fibre_end_dbm - input_dbm, 0)
            span.noise_figure_db = _clamp_noise_figure(figure_db)
            self._unamplified_span = None
        elif math.isfinite(figure_db):  # a noiseless amplifier has a figure of -inf dB, and needs no booster
            self._add_booster(input_dbm, figure_db)

    def _add_booster(self, input_dbm: float, figure_db: float) -> None:
        """Put a booster before the next span.

        A booster's noise, relative to the signal, follows its noise figure over its input power. So the input power is
        adjusted to keep that ratio right, both when two boosters are merged and when the figure is clamped.
        """
        span_number = len(self._path.spans) + 1
        if span_number in self._path.boosters:
            earlier_input_dbm, earlier_figure_db = self._path.boosters[span_number]
            total_ratio = power_ratio(figure_db, input_dbm) + power_ratio(earlier_figure_db, earlier_input_dbm)
            input_dbm = figure_db - 10 * math.log10(total_ratio)
        clamped_figure_db = _clamp_noise_figure(figure_db)
        self._path.boosters[span_number] = (input_dbm + clamped_figure_db - figure_db, clamped_figure_db)


def _refuse_compensating_module(fibre: Any, frequency_hz: float) -> None:
    """Refuse a short fibre with more dispersion than a patch cord, which stands for a compensating module."""
    length_m = fibre.params.length
    dispersion_ps2 = _channel_value(fibre.beta2(frequency_hz)) * 1e24 * length_m
    dispersion_ps_per_nm = -dispersion_ps2 * 2 * math.pi * frequency_hz**2 / LIGHT_NM_PER_PS * 1e-24
    if abs(dispersion_ps_per_nm) > _MAX_PATCH_CORD_PS_PER_NM:
        raise InputError(
            f"{fibre.uid!r} has {dispersion_ps_per_nm:,.0f} ps/nm in {length_m:g} m, so it is a compensating "
            f"module, and fiberdpd has only fibres of {MIN_SPAN_KM} km or more: give it the length and "
            "dispersion of its fibre."
        )


def _clamp_noise_figure(figure_db: float) -> float:
    return min(max(figure_db, 0), MAX_NOISE_FIGURE_DB)


def _channel_value(values: Any) -> float:
    """Return the value for our one channel, which GNPy gives as a number or as an array with one item per channel."""
    return np.ravel(values)[0]

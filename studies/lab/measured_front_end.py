"""A board's four paths from a back-to-back trace, as files that [front_end] reads."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from fiberdpd.common.arguments import PathName, as_folder, as_path
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.common.options import option
from fiberdpd.common.outputs import write_folder
from fiberdpd.common.progress import waiting
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.input_checks import checked_levels
from fiberdpd.model.design.front_end import PATHS, FrontEnd, Response, check_band
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.pulse import precompensation, spread_per_ps_per_nm
from fiberdpd.model.files.designs import MEASURED_FRONT_END
from fiberdpd.model.files.responses import read_response
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.receiver.clock import Clock
from fiberdpd.model.receiver.identification import Identified, identify
from fiberdpd.model.receiver.lock import Wiring
from fiberdpd.model.receiver.locking import locked, played_spread
from fiberdpd.model.receiver.measurement import Measurement, measured
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.symbols.alphabet import components
from fiberdpd.studies.lab.measuring import LEFT_OUT_HEADING, left_out_rows
from fiberdpd.studies.lab.played import Played, open_played
from fiberdpd.studies.lab.playing import plain_waveform, played_by
from fiberdpd.studies.pages.contents import Plot, Row, cell_text, heading
from fiberdpd.studies.pages.page import study_files
from fiberdpd.studies.pages.study import Study, page_of

FOLDER_KIND = "front end"
_LEAST_OFFSET_BAUDS = 2e-4  # a few turns in the stretch that gives the receiver's mismatch
_UNEXPLAINED_DB = 4.0  # below the receiver's SNR
_PATH_FIGURES = ("skew_ps", "gain_db", "bandwidth_ghz")
_COLUMNS = ("frequency_ghz", "magnitude_db", "phase_deg")


@dataclass(frozen=True, repr=False)
class MeasuredFrontEnd:
    """A board's four analogue paths, as `measure_front_end` found them. A notebook shows it as its page."""

    front_end: FrontEnd  # the responses, ready to be a design's [front_end]
    figures: dict[str, Any]  # as in `measure --json`; skew_ps, gain_db and bandwidth_ghz list XI, XQ, YI and YQ
    caveats: list[str]  # what this trace could not tell apart from the receiver's own response
    measurement: Measurement  # what `measure` gives for the same trace

    def __repr__(self) -> str:
        lines = [f"MeasuredFrontEnd of {', '.join(PATHS)}, from {self.measurement.name}"]
        for key in _PATH_FIGURES:
            lines.append(f"{heading(key)}: {', '.join(map(cell_text, self.figures[key]))}")
        return "<" + "\n ".join(lines) + ">"

    def _repr_html_(self) -> str:
        """Return the page for a notebook to show."""
        return page_of(self._study(), "The method write saves this page, with a CSV file of each path.").as_frame()

    def write(self, folder: PathName, *, force: bool = False) -> None:
        """Write xi.csv, xq.csv, yi.csv and yq.csv, a front_end.toml that names them, and a page in report/.

        Args:
            folder: The folder to write. It may hold an earlier front end.
            force: Whether to replace files that the user has edited there.
        """
        path = as_folder(folder)
        names = [f"{name.lower()}.csv" for name in PATHS]
        files = {name: _csv(rows) for name, rows in zip(names, self.front_end.response or (), strict=True)}
        section = ["[front_end]", f"response = {json.dumps(names)}  # the DAC's hold is in them"]
        if self.front_end.drive_v_pi:
            section.append(f"drive_v_pi = {self.front_end.drive_v_pi}")
        files[MEASURED_FRONT_END] = "\n".join([*section, ""]).encode()
        files |= {f"report/{name}": data for name, data in study_files(self._study()).items()}
        write_folder(path, files, {"kind": FOLDER_KIND, **self.figures, "caveats": self.caveats}, force)

    def _study(self) -> Study:
        paths = [
            {"path": path} | {key: self.figures[key][at] for key in _PATH_FIGURES} for at, path in enumerate(PATHS)
        ]
        responses: list[Row] = [
            {"path": path, "frequency_ghz": ghz, "magnitude_db": db, "phase_degrees": degrees}
            for path, rows in zip(PATHS, self.front_end.response or (), strict=True)
            for ghz, db, degrees in rows
        ]
        return Study(
            "A measured front end",
            f"From {self.measurement.name}. What played: {self.figures['played']}.",
            {"paths": paths, "responses": responses, "left_out": left_out_rows([self.measurement])},
            {"paths": "The four paths, against XI", "left_out": LEFT_OUT_HEADING},
            [
                Plot("Magnitudes", "responses", "frequency_ghz", "magnitude_db", "path", kind="curve"),
                Plot("Phases", "responses", "frequency_ghz", "phase_degrees", "path", kind="curve"),
            ],
            [f"{caveat[0].upper()}{caveat[1:]}" for caveat in self.caveats],
            standing="These responses are measured on the trace.",
        )


def measure_front_end(
    design: Design,
    sent: Symbols,
    trace: Trace,
    *,
    played: Played | None = None,
    receiver_response: PathName | None = None,
) -> MeasuredFrontEnd:
    """Measure the responses of a board's four analogue paths, from a trace that was recorded with no fibre.

    Args:
        design: What `load_design` returned. It gives the signal, and any precompensation that was playing.
        sent: One period of symbols, N × 2 complex, in levels.
        trace: What `read_trace` or `simulated_trace` returned.
        played: What was playing: a built core, a `Fit`, a `Waveform`, or the path of one. The trace tells whether a
            core had its predistortion and its precompensation on. Default: the plain pulse.
        receiver_response: A file with the receiver's own response, which is then left out of the paths. It may have
            any form that `front_end.response` takes.

    Returns:
        The front end, with its figures and a method to `write` it.

    Raises:
        InputError: The trace has a fibre's dispersion, or what is said to have played does not explain it.
    """
    expect(design, Design, "pass what `load_design` returned.")
    expect(trace, Trace, "pass what `read_trace` returned.")
    sent = checked_levels(sent)
    receiver = None
    if receiver_response:
        receiver = FrontEnd(response=read_response(as_path(receiver_response)))  # type: ignore[arg-type]
        check_band(design.signal, receiver)
    if played is not None:
        played = open_played(played, design.signal, len(sent))
    lock = locked(design, sent, trace, back_to_back=True)
    trace, pattern, clock = lock.trace, lock.pattern, lock.clock
    measurement = measured(design, lock, back_to_back=True)
    if len(sent) != pattern.period:
        pattern = Pattern(sent, design.signal)
    offset_bauds = measurement.found["frequency_offset_ghz"] / design.signal.baud_gbd
    if abs(offset_bauds) < _LEAST_OFFSET_BAUDS:
        ideal = Wiring(q_over_i=np.where(clock.lock.wiring.conjugated, 1j, -1j))
        clock = replace(clock, lock=replace(clock.lock, wiring=ideal))
    spread = _played_spread(played.design if isinstance(played, Fit) else design, trace, clock)

    def undo(bauds: Array) -> Array:
        stray = precompensation(bauds, clock.lock.spread + spread)
        return stray / Paths(receiver, design.signal, 2).undoable(bauds + offset_bauds)[0] if receiver else stray

    with waiting("the four paths"), threadpool_limits(1):
        tried = {
            name: identify(trace, pattern, clock, components(each.samples), undo)
            for name, each in _candidates(design, sent, played, bool(spread))
        }
    name, found = max(tried.items(), key=lambda each: each[1].explained_db)
    _check_explained(trace, name, found, measurement)
    if played is None and design.front_end and design.front_end.compensate:
        message = (
            "the design has a [front_end], and the plain pulse is taken to have played. If its correction was playing, "
            f"these responses are only what that leaves: give the core or the image as {option('played')}."
        )
        warn([message])

    is_copy = pattern.copy_distance(0) < math.inf
    figures: dict[str, Any] = _figures(design, found, knows_full_scale=played is not None) | {"played": name}
    front_end = FrontEnd(response=_responses(design, found), drive_v_pi=figures["drive_v_pi"])
    caveats = list(_caveats(clock.lock.wiring, offset_bauds, bool(receiver), is_copy))
    return MeasuredFrontEnd(front_end, figures, caveats, measurement)


def _played_spread(design: Design, trace: Trace, clock: Clock) -> float:
    spread = played_spread(design, clock)
    if spread is None:
        found = -clock.lock.spread / spread_per_ps_per_nm(design.link, design.signal)
        raise InputError(
            f"{trace.name} has {found:,.0f} ps/nm of dispersion, where one with no fibre has 0, or the design's "
            f"precompensation of {-design.link.precompensated_ps_per_nm + 0.0:,.0f}: record it back to back, and "
            "give the design that was playing."
        )
    return spread


def _candidates(
    design: Design, sent: Symbols, played: Fit | Waveform | None, is_precompensated: bool
) -> Iterator[tuple[str, Waveform]]:
    if isinstance(played, Waveform):
        yield "the given waveform", played
    elif played is None:
        plain = design if is_precompensated else replace(design, link=design.link.precompensating(0))
        yield "the plain pulse", plain_waveform(plain, sent, dac_bits=16, clip_db=18)
    elif is_precompensated or not played.design.link.precompensated_km:
        yield "the core, predistorting", played_by(played, sent)
        yield "the core, with no predistortion", played_by(played, sent, predistort=False)
    else:
        yield "the core's baseline", played_by(played, sent, baseline=True)


def _check_explained(trace: Trace, name: str, found: Identified, measurement: Measurement) -> None:
    """The regression counts the noise of the whole band, so it is a little below the SNR even when all is right."""
    if found.explained_db < min(measurement.quality.snr_db, 15) - _UNEXPLAINED_DB:
        raise InputError(
            f"{name} explains {trace.name} to {found.explained_db:.1f} dB only, where its symbols have an SNR of "
            f"{measurement.quality.snr_db:.1f} dB: give what was playing as {option('played')}."
        )


def _responses(design: Design, found: Identified) -> tuple[Response, ...]:
    """The earliest path has no delay."""
    ghz = found.frequencies * design.signal.baud_gbd
    cycles = np.outer(found.delays_symbols, found.frequencies)
    phases_rad = np.unwrap(np.angle(found.responses * np.exp(2j * np.pi * cycles)))
    phases_deg = np.degrees(phases_rad) - 360 * (cycles - cycles.min(axis=0))
    return tuple(
        tuple(zip(ghz.round(6).tolist(), db.round(4).tolist(), (deg.round(3) + 0).tolist(), strict=True))
        for db, deg in zip(20 * np.log10(np.abs(found.responses)), phases_deg, strict=True)
    )


def _figures(design: Design, found: Identified, knows_full_scale: bool) -> dict[str, Any]:
    baud_gbd = design.signal.baud_gbd
    levels_db = 20 * np.log10(np.abs(found.responses))
    low_db = levels_db[:, found.frequencies < 0.1 * design.signal.width_bauds].mean(axis=1)
    drive_rms_v_pi = found.drive_rms_rad / (np.pi / 2)
    drive_v_pi = drive_rms_v_pi / found.voltage_rms
    return {
        "skew_ps": (1e3 / baud_gbd * (found.delays_symbols - found.delays_symbols[0])).round(2).tolist(),
        "gain_db": (low_db - low_db[0]).round(2).tolist(),
        "bandwidth_ghz": [_bandwidth_ghz(baud_gbd * found.frequencies, each) for each in levels_db - low_db[:, None]],
        "band_ghz": round(baud_gbd * float(found.frequencies[-1]), 3),
        "quadrature_error_degrees": (found.quadrature_errors_degrees.round(1) + 0).tolist(),
        "drive_rms_v_pi": round(drive_rms_v_pi, 3) or None,
        "drive_v_pi": round(drive_v_pi, 3) if knows_full_scale and 0.01 <= drive_v_pi <= 2 else None,
        "explained_db": round(found.explained_db, 2),
    }


def _bandwidth_ghz(ghz: Array, levels_db: Array) -> float | None:
    """Where it is first 3 dB down, if it is within the band."""
    below = np.flatnonzero(levels_db[1:] < -3)
    if not len(below):
        return None
    crossing = [below[0] + 1, below[0]]
    return round(float(np.interp(-3, levels_db[crossing], ghz[crossing])), 2)


def _caveats(wiring: Wiring, offset_bauds: float, has_receiver: bool, is_copy: bool) -> Iterator[str]:
    if not has_receiver:
        yield (
            "what the four paths share includes the receiver's own response, which no trace can tell from theirs: "
            f"give it as {option('receiver_response')}. Their ratios are free of it."
        )
    if abs(offset_bauds) < _LEAST_OFFSET_BAUDS:
        yield (
            "the lasers have no offset, so the receiver's own mismatch of I and Q counts as the transmitter's. Detune "
            "one by 100 MHz or more."
        )
    elif not wiring.tells_x_from_y:
        yield (
            "the polarisations arrive unmixed, so the receiver's own skew and gain of Y against X count as the "
            "transmitter's. Turn the polarisation by about 45°."
        )
    if is_copy:
        yield "Y's symbols are a copy of X's, so the two may have changed places. Play random symbols."
    yield "a conjugation counts as the receiver's. Only a fibre shows the transmitter's sign, to `calibrate`."


def _csv(rows: Response) -> bytes:
    return "\n".join(",".join(map(str, row)) for row in (_COLUMNS, *rows)).encode() + b"\n"

"""The measurement of a board's four analogue paths from a back-to-back trace, for `fiberdpd measure --front-end`.

The trace is regressed on the four waveforms that played. The result can be written as files that [front_end] reads.
"""

import functools
import json
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from fiberdpd.common.arguments import PathName, as_folder, as_path
from fiberdpd.common.arrays import Array, Symbols, components
from fiberdpd.common.errors import InputError, check_argument_type, warn
from fiberdpd.common.options import option
from fiberdpd.common.outputs import write_folder
from fiberdpd.common.progress import waiting
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.input_checks import checked_levels
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.front_end import PATHS, FrontEnd, Response, check_response_band
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import precompensation, spread_per_ps_per_nm
from fiberdpd.model.files.designs import MEASURED_FRONT_END_FILE
from fiberdpd.model.files.responses import read_response
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.receiver.clock import Clock
from fiberdpd.model.receiver.identification import IdentifiedPaths, identify_paths
from fiberdpd.model.receiver.lock import Wiring
from fiberdpd.model.receiver.locking import lock_trace, played_spread
from fiberdpd.model.receiver.measurement import Measurement, measure_locked_trace
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.studies.lab.measuring import HEADINGS, LEFT_OUT_HEADING, left_out_rows
from fiberdpd.studies.lab.path_figures import describe_paths, response_tables, summarise_paths
from fiberdpd.studies.lab.played import Played, open_played
from fiberdpd.studies.lab.playing import core_waveform, plain_waveform
from fiberdpd.studies.pages.contents import Plot, Row, cell_text
from fiberdpd.studies.pages.study import Study, page_of
from fiberdpd.studies.pages.writing import study_files

FOLDER_KIND = "front end"

# The lasers' offset must turn the carrier a few times within the stretch that gives the receiver's mismatch of I and Q.
# With less, that mismatch cannot be told from the transmitter's.
_MIN_OFFSET_BAUDS = 2e-4

# The regression must explain the trace to within this margin of its SNR, which counts only up to the limit below. A
# smaller margin would refuse good traces, and a larger one would accept the wrong waveform.
_EXPLAINED_MARGIN_DB = 4.0
_MAX_EXPECTED_SNR_DB = 15

# The regression makes the plain pulse with this width and headroom, so that its rounding and clipping are negligible.
_PLAIN_PULSE_BITS = 16
_PLAIN_PULSE_CLIP_DB = 18

# The figures that have one value per path, and their headings.
_PATH_FIGURES = {"skew_ps": "skew, ps", "gain_db": "amplitude, dB", "bandwidth_ghz": "3 dB bandwidth, GHz"}
_CSV_COLUMNS = ("frequency_ghz", "magnitude_db", "phase_deg")


@dataclass(frozen=True, repr=False)
class MeasuredFrontEnd:
    """A board's four analogue paths, as `measure_front_end` found them. A notebook shows it as its page.

    A path's skew and amplitude are relative to XI. The skew is a mean group delay, so it includes the delay of a
    narrower bandwidth. `figures` also has the modulator's `quadrature_error_degrees` and its drive, as `drive_rms_v_pi`
    and `drive_v_pi`. The last needs the DAC's full scale, so it is None unless `played` was given.
    """

    front_end: FrontEnd  # the responses, ready to be a design's [front_end]
    figures: dict[str, Any]  # as in `measure --json`; skew_ps, gain_db and bandwidth_ghz list XI, XQ, YI and YQ
    caveats: list[str]  # what this trace could not tell apart from the receiver's own response
    measurement: Measurement  # what `measure` gives for the same trace

    def __repr__(self) -> str:
        lines = [f"MeasuredFrontEnd of {', '.join(PATHS)}, from {self.measurement.name}"]
        for key, heading in _PATH_FIGURES.items():
            lines.append(f"{heading}: {', '.join(map(cell_text, self.figures[key]))}")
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
        csv_names = [f"{name.lower()}.csv" for name in PATHS]
        files = {name: _csv_bytes(rows) for name, rows in zip(csv_names, self.front_end.response or (), strict=True)}
        toml_lines = ["[front_end]", f"response = {json.dumps(csv_names)}  # the DAC's hold is in them"]
        if self.front_end.drive_v_pi:
            toml_lines.append(f"drive_v_pi = {self.front_end.drive_v_pi}")
        files[MEASURED_FRONT_END_FILE] = "\n".join([*toml_lines, ""]).encode()
        files |= {f"report/{name}": data for name, data in study_files(self._study()).items()}
        write_folder(path, files, {"kind": FOLDER_KIND, **self.figures, "caveats": self.caveats}, force)

    def _study(self) -> Study:
        """Arrange the figures, the responses and the caveats for the page."""
        path_rows: list[Row] = []
        for index, path in enumerate(PATHS):
            path_rows.append({"path": path} | {key: self.figures[key][index] for key in _PATH_FIGURES})
        response_rows: list[Row] = [
            {"path": path, "frequency_ghz": frequency_ghz, "magnitude_db": magnitude_db, "phase_degrees": phase_degrees}
            for path, response in zip(PATHS, self.front_end.response or (), strict=True)
            for frequency_ghz, magnitude_db, phase_degrees in response
        ]
        return Study(
            title="A measured front end",
            subject=f"The trace {self.measurement.name} shows {self.figures['played']}.",
            tables={"paths": path_rows, "responses": response_rows, "left_out": left_out_rows([self.measurement])},
            shown={
                "paths": "The four analogue paths, with their skews and amplitudes relative to XI",
                "left_out": LEFT_OUT_HEADING,
            },
            plots=[
                Plot(
                    "Magnitude of each path's response",
                    "responses",
                    "frequency_ghz",
                    "magnitude_db",
                    "path",
                    kind="curve",
                ),
                Plot(
                    "Phase of each path's response", "responses", "frequency_ghz", "phase_degrees", "path", kind="curve"
                ),
            ],
            notes=[f"{caveat[0].upper()}{caveat[1:]}" for caveat in self.caveats],
            standing="These responses are measured on the trace.",
            conclusion=describe_paths(self.figures),
            headings=HEADINGS | _PATH_FIGURES,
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
    check_argument_type(design, Design, "pass what `load_design` returned.")
    check_argument_type(trace, Trace, "pass what `read_trace` returned.")
    sent = checked_levels(sent)
    signal = design.signal
    receiver = _read_receiver(receiver_response, signal) if receiver_response else None
    if played is not None:
        played = open_played(played, signal, len(sent))

    lock = lock_trace(design, sent, trace, back_to_back=True)
    measurement = measure_locked_trace(design, lock, back_to_back=True)
    # The lock shortens symbols that repeat to their own period, but the waveform lasts as long as all of `sent`.
    pattern = lock.pattern if len(sent) == lock.pattern.period else Pattern(sent, signal)
    offset_bauds = measurement.found["frequency_offset_ghz"] / signal.baud_gbd
    has_offset = abs(offset_bauds) >= _MIN_OFFSET_BAUDS
    clock = lock.clock if has_offset else _with_ideal_receiver(lock.clock)

    played_design = played.design if isinstance(played, Fit) else design
    spread_symbols = _checked_precompensation(played_design, lock.trace, clock)
    equaliser = functools.partial(
        _equaliser_response,
        stray_spread_symbols=clock.lock.spread + spread_symbols,
        receiver=Paths(receiver, signal, 2) if receiver else None,
        offset_bauds=offset_bauds,
    )
    with waiting("the four paths"), threadpool_limits(1):
        paths_by_candidate = {
            name: identify_paths(lock.trace, pattern, clock, components(candidate.samples), equaliser)
            for name, candidate in _candidate_waveforms(design, sent, played, is_precompensated=bool(spread_symbols))
        }
    played_name = max(paths_by_candidate, key=lambda name: paths_by_candidate[name].explained_db)
    paths = paths_by_candidate[played_name]
    _check_explained(lock.trace, played_name, paths, measurement)
    if played is None and design.front_end and design.front_end.compensate:
        message = (
            "the design has a [front_end], and the plain pulse is taken to have played. If its correction was playing, "
            f"these responses are only what that leaves: give the core or the image as {option('played')}."
        )
        warn([message])

    figures = summarise_paths(signal, paths, knows_full_scale=played is not None)
    figures["played"] = played_name
    front_end = FrontEnd(response=response_tables(signal, paths), drive_v_pi=figures["drive_v_pi"])
    caveats = _caveats(clock.lock.wiring, pattern, has_offset=has_offset, has_receiver_response=bool(receiver))
    return MeasuredFrontEnd(front_end, figures, list(caveats), measurement)


def _read_receiver(path: PathName, signal: Signal) -> FrontEnd:
    """Read the receiver's response as a front end, and refuse one that does not cover the signal's band."""
    receiver = FrontEnd(response=read_response(as_path(path)))  # type: ignore[arg-type]
    check_response_band(signal, receiver)
    return receiver


def _with_ideal_receiver(clock: Clock) -> Clock:
    """Return the clock with a receiver that has no skew or mismatch. Only its conjugation stays."""
    ideal_wiring = Wiring(q_over_i=np.where(clock.lock.wiring.conjugated, 1j, -1j))
    return replace(clock, lock=replace(clock.lock, wiring=ideal_wiring))


def _checked_precompensation(design: Design, trace: Trace, clock: Clock) -> float:
    """Return the precompensation that the trace shows, as a spread in symbols. Refuse any but the design's or 0."""
    spread_symbols = played_spread(design, clock)
    if spread_symbols is None:
        trace_ps_per_nm = -clock.lock.spread / spread_per_ps_per_nm(design.link, design.signal)
        designed_ps_per_nm = -design.link.precompensated_ps_per_nm + 0.0  # adding 0 turns −0 into 0
        raise InputError(
            f"{trace.name} has {trace_ps_per_nm:,.0f} ps/nm of dispersion, where one with no fibre has 0, or the "
            f"design's precompensation of {designed_ps_per_nm:,.0f}: record it back to back, and give the design that "
            "was playing."
        )
    return spread_symbols


def _equaliser_response(
    frequency_bauds: Array, *, stray_spread_symbols: float, receiver: Paths | None, offset_bauds: float
) -> Array:
    """Return the filter that removes what is not the transmitter's: stray dispersion, and the receiver's response."""
    response = precompensation(frequency_bauds, stray_spread_symbols)
    if receiver is None:
        return response
    # The receiver sees the signal shifted by the lasers' offset.
    return response / receiver.response_without_high_pass(frequency_bauds + offset_bauds)[0]


def _candidate_waveforms(
    design: Design, sent: Symbols, played: Fit | Waveform | None, *, is_precompensated: bool
) -> Iterator[tuple[str, Waveform]]:
    """Yield each waveform that may have been playing, with its description for the user."""
    if isinstance(played, Waveform):
        yield "the given waveform", played
    elif played is None:
        if not is_precompensated:
            design = replace(design, link=design.link.precompensating(0))
        yield "the plain pulse", plain_waveform(design, sent, dac_bits=_PLAIN_PULSE_BITS, clip_db=_PLAIN_PULSE_CLIP_DB)
    elif is_precompensated or not played.design.link.precompensated_km:
        yield "the core, predistorting", core_waveform(played, sent)
        yield "the core, with no predistortion", core_waveform(played, sent, predistort=False)
    else:
        yield "the core's baseline", core_waveform(played, sent, baseline=True)


def _check_explained(trace: Trace, played_name: str, paths: IdentifiedPaths, measurement: Measurement) -> None:
    """Refuse a waveform that explains the trace much less well than its SNR promises.

    The regression counts the noise of the whole band, so it is a little below the SNR even when all is right.
    """
    snr_db = measurement.quality.snr_db
    if paths.explained_db < min(snr_db, _MAX_EXPECTED_SNR_DB) - _EXPLAINED_MARGIN_DB:
        raise InputError(
            f"{played_name} explains {trace.name} to {paths.explained_db:.1f} dB only, where its symbols have an SNR "
            f"of {snr_db:.1f} dB: give what was playing as {option('played')}."
        )


def _caveats(wiring: Wiring, pattern: Pattern, *, has_offset: bool, has_receiver_response: bool) -> Iterator[str]:
    """Yield a sentence for each property of the paths that this trace cannot tell from something else."""
    if not has_receiver_response:
        yield (
            "the four responses include the receiver's own response, which no trace can separate from them: give it as "
            f"{option('receiver_response')}. The differences between the paths do not depend on it."
        )
    if not has_offset:
        yield (
            "the lasers have no offset, so the receiver's own mismatch of I and Q counts as the transmitter's. Detune "
            "one by 100 MHz or more."
        )
    elif not wiring.is_xy_mismatch_known:
        yield (
            "the polarisations arrive unmixed, so the receiver's own skew and amplitude of Y against X count as the "
            "transmitter's. Turn the polarisation by about 45°."
        )
    if pattern.copy_distance(0) < math.inf:
        yield "Y's symbols are a copy of X's, so the two may have been swapped. Play random symbols."
    yield (
        "any conjugation counts as the receiver's. Calibration finds the transmitter's sign, from a capture behind a "
        "fibre."
    )


def _csv_bytes(response: Response) -> bytes:
    lines = [",".join(map(str, row)) for row in (_CSV_COLUMNS, *response)]
    return "\n".join(lines).encode() + b"\n"

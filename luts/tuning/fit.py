"""From a design to its tables, launch power and number formats."""

import functools
import importlib.util
import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from threadpoolctl import threadpool_limits

from fiberdpd.common import cache
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.progress import waiting
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.luts.tuning.duration import announce_fit
from fiberdpd.luts.tuning.front_end import behind_front_end
from fiberdpd.luts.tuning.power import Trial, fit_scales
from fiberdpd.luts.tuning.widths import Sizer
from fiberdpd.model.design.design_file import from_dict, to_dict
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.link import Link, power_ratio
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.dsp.formats import Formats
from fiberdpd.model.dsp.models import FixedModel, FloatModel
from fiberdpd.model.dsp.table_data import tables_from_dict, tables_to_dict
from fiberdpd.model.dsp.tables import Tables
from fiberdpd.model.stages.chain import Chain, FixedSteps, Steps
from fiberdpd.model.stages.order import STAGES
from fiberdpd.model.stages.transmitters import public_float_model, public_model
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.loadable_filter import filter_from_dict

_MOST_REGISTER_GAIN_DB = 6


@dataclass(frozen=True)
class Fit:
    """A design made concrete: all that the models and the hardware need."""

    design: Design
    floating: FloatModel
    fixed: FixedModel
    launch_dbm: float
    baseline_dbm: float  # the best power with no predistortion and no precompensation
    scales: tuple[float, ...]  # the paper's ε_FO and ε_SO, already in the tables
    fit_snr_db: float  # on the fit's own symbols: it sizes the words and is no result
    transmit_filter: TransmitFilter | None = None
    stage_data: Mapping[str, Any] = field(default_factory=dict, hash=False)  # what was fitted for other stages, as JSON
    # The best launch power with an ideal front end. It is set only if the core does not undo its own.
    undone_dbm: float | None = None
    # The front end that a constant filter was built to undo. It is set only in an image for another board.
    wired_front_end: FrontEnd | None = None

    @functools.cached_property
    def chain(self) -> Chain:
        """The stages of the core. Their classes are private, so a program should use `model`."""
        return Chain.fitted(self)

    @functools.cached_property
    def model(self) -> FixedModel | FixedSteps:
        """The bit-accurate model of the whole core: `fixed`, or a `FixedTransmitter`."""
        return public_model(self.chain)

    @property
    def float_model(self) -> FloatModel | Steps:
        """The same in floating point: `floating`, or a `FloatTransmitter`."""
        return public_float_model(self.chain.in_floating_point(self.floating))

    @property
    def filter_design(self) -> Design:
        """The design with the front end that the transmit filter was made for."""
        return replace(self.design, front_end=self.wired_front_end) if self.wired_front_end else self.design

    @property
    def undone_launch_dbm(self) -> float:
        """The best launch power where the front end is undone, as far as the gain register reaches."""
        if self.undone_dbm is None:
            return self.launch_dbm
        return min(self.undone_dbm, round(self.launch_dbm + _MOST_REGISTER_GAIN_DB - 0.01, 2))

    def gain_for(self, launch_dbm: float) -> float:
        """The models' and the register's gain at another launch power."""
        return power_ratio(launch_dbm, self.launch_dbm)

    def register_gain(self, launch_dbm: float | None) -> float:
        """`gain_for`, refused beyond the register's range. None is the fit's own power."""
        if launch_dbm is not None and not -30 <= launch_dbm - self.launch_dbm <= _MOST_REGISTER_GAIN_DB:
            raise InputError(
                f"--launch-dbm {launch_dbm:g} is beyond the gain register: use {self.launch_dbm - 30:.2f} to "
                f"{self.launch_dbm + _MOST_REGISTER_GAIN_DB:.2f}, or build again."
            )
        return 1.0 if launch_dbm is None else self.gain_for(launch_dbm)

    def to_dict(self) -> dict[str, Any]:
        data = {
            "design": to_dict(self.design),
            "launch_dbm": self.launch_dbm,
            "baseline_dbm": self.baseline_dbm,
            "scales": self.scales,
            "fit_snr_db": self.fit_snr_db,
            "alphabet": self.fixed.alphabet.to_dict(),
            "formats": self.fixed.formats.to_dict(),
            "tables_km": tables_to_dict(self.floating.tables),
            "tables_fixed": tables_to_dict(self.fixed.tables),
        }
        if self.transmit_filter:
            data["transmit_filter"] = self.transmit_filter.to_dict()
        if self.stage_data:
            data["stages"] = dict(self.stage_data)
        if self.undone_dbm is not None:
            data["undone_dbm"] = self.undone_dbm
        if self.wired_front_end:
            data["wired_front_end"] = asdict(self.wired_front_end)
        return data

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> "Fit":
        design = from_dict(data["design"])
        floating = _float_model(design, tables_from_dict(data["tables_km"]), data["launch_dbm"])
        if "alphabet" in data:  # format 1 has only the modulation
            floating = replace(floating, alphabet=Alphabet.from_dict(data["alphabet"]))
        formats = Formats.from_dict(data["formats"])
        fixed = FixedModel(tables_from_dict(data["tables_fixed"]), floating.alphabet, formats)
        figures = data["launch_dbm"], data["baseline_dbm"], tuple(data["scales"]), data["fit_snr_db"]
        transmit_filter = filter_from_dict(data["transmit_filter"]) if design.transmitter else None
        undone_dbm = float(data["undone_dbm"]) if "undone_dbm" in data else None
        wired = FrontEnd(**data["wired_front_end"]) if "wired_front_end" in data else None
        return cls(design, floating, fixed, *figures, transmit_filter, data.get("stages", {}), undone_dbm, wired)


def fit_design(design: Design) -> Fit:
    """Tables, launch power and formats for `design`. Nothing in them depends on its [hardware] section."""
    expect(design, Design, "pass what `load_design` returned.")

    def make() -> bytes:
        floating, figures = behind_front_end(design, *fit_floating(design))
        return json.dumps(sized(design, floating, figures).to_dict()).encode()

    sections = design.link, design.signal, design.predistorter, design.formats, design.transmitter, design.front_end
    key = _entry("fit", *sections)
    return replace(Fit.from_dict(json.loads(cache.cached(key, make))), design=design)


def sized(design: Design, floating: FloatModel, figures: dict[str, Any]) -> Fit:
    """With the predistorter's word lengths, and then all that each later stage fits."""
    with waiting("word lengths"), threadpool_limits(1):
        sizer = sizer_for(floating, figures["fit_snr_db"], figures["launch_dbm"], figures.get("undone_dbm"))
        fit = Fit(design, floating, sizer.fixed(design.formats), **figures)
    return with_later_stages(fit)


def sizer_for(floating: FloatModel, snr_db: float, launch_dbm: float, undone_dbm: float | None) -> Sizer:
    """Return a sizer whose words also serve a waveform that undoes the front end, at its higher power."""
    highest_dbm = launch_dbm if undone_dbm is None else max(launch_dbm, undone_dbm)
    return Sizer(floating, snr_db, power_ratio(highest_dbm, launch_dbm))


def with_later_stages(fit: Fit) -> Fit:
    """With all that the stages behind the predistorter fit, for the design that it has."""
    for stage in STAGES:
        module = f"{__package__}.{stage.name}"
        if importlib.util.find_spec(module):
            with waiting(stage.name), threadpool_limits(1):
                fit = importlib.import_module(module).fit_stage(fit)
    return fit


def fit_floating(design: Design, like: Tables | None = None) -> tuple[FloatModel, dict[str, Any]]:
    """The floating-point model, on the positions of `like` if given, and the other fields of a `Fit`."""

    def make() -> bytes:
        floating, figures = tuned(SCHEMES[design.predistorter.scheme](design, like))
        return json.dumps({"tables_km": tables_to_dict(floating.tables), **figures}).encode()

    figures = json.loads(cache.cached(_entry("tables", design.link, design.signal, design.predistorter, like), make))
    return _float_model(design, tables_from_dict(figures.pop("tables_km")), figures["launch_dbm"]), figures


def plain_power_dbm(link: Link, signal: Signal) -> float:
    """The best launch power with no predistortion."""
    signal = replace(signal, launch_dbm=None)
    entry = _entry("power", link, signal)
    return float(cache.cached(entry, lambda: b"%r" % Trial.for_tables(link, signal).best_power_dbm()))


def tuned(scheme: Scheme) -> tuple[FloatModel, dict[str, Any]]:
    """The scheme's model at its best power, and the other fields of a `Fit`."""
    announce_fit(scheme.design)
    with threadpool_limits(1):
        return _search(scheme)


def _search(scheme: Scheme) -> tuple[FloatModel, dict[str, Any]]:
    design = scheme.design
    link = design.link
    given_dbm = design.signal.launch_dbm
    baseline_dbm = plain_power_dbm(link.precompensating(0), design.signal)
    trial = Trial.for_tables(link, design.signal)
    scales = tuple[float, ...]()
    draft = scheme.draft(baseline_dbm)
    if scheme.fits_scales:
        first, both = (
            FloatModel(t, scheme.alphabet, 1.0)(trial.levels, periodic=True) for t in (draft.first_order(), draft)
        )
        fields = [first - trial.levels, both - first][: design.predistorter.order]
        start_dbm = scheme.power_near_dbm(baseline_dbm + 1)
        scales, launch_dbm = fit_scales(trial, fields, start_dbm, free_power=given_dbm is None)
    elif given_dbm is None:
        model = _float_model(design, draft, baseline_dbm)
        launch_dbm = trial.best_power_dbm(
            lambda dbm: model(trial.levels, power_ratio(dbm, baseline_dbm), periodic=True), baseline_dbm + 2
        )
    else:
        launch_dbm = given_dbm
    tables = scheme.finish(draft, launch_dbm, scales)
    model = _float_model(design, tables, launch_dbm)
    snr_db = trial.snr_db(model(trial.levels, periodic=True), launch_dbm)
    figures = {"launch_dbm": launch_dbm, "baseline_dbm": baseline_dbm, "scales": scales, "fit_snr_db": round(snr_db, 2)}
    return model, figures


def _float_model(design: Design, tables: Tables, launch_dbm: float) -> FloatModel:
    return FloatModel(tables, Alphabet.of(design.signal), design.link.kappa_per_km(launch_dbm))


def _entry(kind: str, *key: object) -> Any:
    return cache.entry(kind, cache.source_digest(__name__), *key)

"""The results of fitting a design, as plain dataclasses.

A `FloatFit` is the result of the first step, and a `Fit` is the whole result, from which a core is built. This file
only holds results: `pipeline.py` computes them.
"""

import functools
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.core.assembly import assemble_core, assemble_float_core
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.core.stage import WordLength
from fiberdpd.model.design.coefficient_table import table_as_text, table_from_text
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.design_file import from_dict, to_dict
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.physics import power_ratio
from fiberdpd.model.design.table_arrays import TABLE_ORDERS
from fiberdpd.model.design.word_lengths import given_point, point_key
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.table_data import tables_from_dict, tables_to_dict
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.loadable_filter import filter_from_dict

# The range of the GAIN register, as a launch power relative to the fit's own.
_MIN_REGISTER_GAIN_DB = -30
_MAX_REGISTER_GAIN_DB = 6


@dataclass(frozen=True)
class FloatFit:
    """A predistorter's floating-point tables at their launch power, before any word is sized.

    Each field has the meaning that it has in a `Fit`.
    """

    floating: FloatModel
    launch_dbm: float
    baseline_dbm: float
    scales: tuple[float, ...]
    fit_snr_db: float
    undone_dbm: float | None = None


@dataclass(frozen=True, repr=False)
class Fit:
    """A fitted design: its tables, its launch power and its word lengths, with the models that they give."""

    design: Design
    floating: FloatModel  # the predistorter alone, in floating point
    fixed: FixedModel  # the predistorter alone, bit-accurate
    launch_dbm: float
    baseline_dbm: float  # the best power with no predistortion and no precompensation
    scales: tuple[float, ...]  # the paper's ε_FO and ε_SO, already in the tables
    fit_snr_db: float  # the SNR on the fit's own symbols, which sizes the words and is not a result to quote
    transmit_filter: TransmitFilter | None = None
    stage_data: Mapping[str, Any] = field(default_factory=dict, hash=False)  # what was fitted for other stages, as JSON
    # The best launch power with an ideal front end. It is set only if the core does not undo the design's front end.
    undone_dbm: float | None = None
    # The front end that a constant filter was built to undo. It is set only in a load image for another board.
    wired_front_end: FrontEnd | None = None

    @functools.cached_property
    def model(self) -> FixedModel:
        """The bit-accurate model of the whole core."""
        return assemble_core(self.fixed, self)

    @functools.cached_property
    def float_model(self) -> FloatModel:
        """The floating-point model of the whole core."""
        return assemble_float_core(self.model, self.floating)

    @property
    def word_lengths(self) -> list[WordLength]:
        """The width, the binary point and the rounding of each word of each stage, as a design's keys count them."""
        words = []
        for word in (word for stage in self.model.stages for word in stage.word_lengths):
            fraction_bits = given_point(self.design.formats, word.word)
            if fraction_bits is None:
                words.append(word)
            else:
                # Of the decimated word's point, the model knows only the shifts that it has led to.
                reason = word.saturates_because and f"formats.{point_key(word.word)} sets its range"
                words.append(word._replace(fraction_bits=fraction_bits, saturates_because=reason))
        return words

    def __repr__(self) -> str:
        return f"<Fit at {self.launch_dbm:.2f} dBm: {self.model}>"

    @property
    def filter_design(self) -> Design:
        """The design with the front end that the transmit filter was made for."""
        return replace(self.design, front_end=self.wired_front_end) if self.wired_front_end else self.design

    @property
    def undone_launch_dbm(self) -> float:
        """The best launch power where the front end is undone, as far as the gain register reaches."""
        if self.undone_dbm is None:
            return self.launch_dbm
        highest_dbm = round(self.launch_dbm + _MAX_REGISTER_GAIN_DB - 0.01, 2)  # within range however it rounds
        return min(self.undone_dbm, highest_dbm)

    def gain_for(self, launch_dbm: float) -> float:
        """Return the correction gain that suits another launch power.

        A bit-accurate model rounds the ratio to a word of the register GAIN.

        Args:
            launch_dbm: The launch power of both polarisations, in dBm.

        Returns:
            The ratio of that power to the fit's own, which a model takes as `gain`.
        """
        return power_ratio(launch_dbm, self.launch_dbm)

    def register_gain(self, launch_dbm: float | None) -> float:
        """Return the correction gain that suits another launch power, if the GAIN register can hold it.

        Args:
            launch_dbm: The launch power in dBm, or None for the fit's own.

        Returns:
            The ratio of that power to the fit's own.

        Raises:
            InputError: The power is more than 30 dB below the fit's own, or more than 6 dB above it.
        """
        if launch_dbm is None:
            return 1.0
        if not _MIN_REGISTER_GAIN_DB <= launch_dbm - self.launch_dbm <= _MAX_REGISTER_GAIN_DB:
            lowest_dbm = self.launch_dbm + _MIN_REGISTER_GAIN_DB
            highest_dbm = self.launch_dbm + _MAX_REGISTER_GAIN_DB
            raise InputError(
                f"{option('launch_dbm', float(launch_dbm))} is outside the range of the correction gain register: use "
                f"{lowest_dbm:.2f} to {highest_dbm:.2f}, or build the core for that power."
            )
        return self.gain_for(launch_dbm)

    def to_dict(self) -> dict[str, Any]:
        """Return the fit as plain data, in the form of a built folder's tables/fit.json."""
        data = {
            "design": design_as_json(self.design),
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
        """Make a fit from plain data. To read a built folder of any release, use `open_core` instead.

        Args:
            data: What `to_dict` returned in this release.

        Returns:
            A fit whose models give the same bits.
        """
        design = design_from_json(data["design"])
        alphabet = Alphabet.from_dict(data["alphabet"])
        kappa_per_km = design.link.kappa_per_km(data["launch_dbm"])
        return cls(
            design=design,
            floating=FloatModel(tables_from_dict(data["tables_km"]), alphabet, kappa_per_km),
            fixed=FixedModel(tables_from_dict(data["tables_fixed"]), alphabet, Formats.from_dict(data["formats"])),
            launch_dbm=data["launch_dbm"],
            baseline_dbm=data["baseline_dbm"],
            scales=tuple(data["scales"]),
            fit_snr_db=data["fit_snr_db"],
            transmit_filter=filter_from_dict(data["transmit_filter"]) if design.transmitter else None,
            stage_data=data.get("stages", {}),
            undone_dbm=float(data["undone_dbm"]) if "undone_dbm" in data else None,
            wired_front_end=FrontEnd(**data["wired_front_end"]) if "wired_front_end" in data else None,
        )


def design_as_json(design: Design) -> dict[str, Any]:
    """Return a design's keys with the user's own tables written into them, so that a fit needs no other file."""
    keys = to_dict(design)
    keys["predistorter"] |= {key: table_as_text(table) for key, table in design.predistorter.own_tables.items()}
    return keys


def design_from_json(keys: dict[str, Any]) -> Design:
    """Return the design of a fit's plain data."""
    predistorter = {
        key: table_from_text(value) if key in TABLE_ORDERS else value for key, value in keys["predistorter"].items()
    }
    return from_dict(keys | {"predistorter": predistorter})


def float_predistorter(design: Design, tables: Tables, launch_dbm: float) -> FloatModel:
    """Return the floating-point model of tables in km, for the design's signal at that launch power."""
    return FloatModel(tables, Alphabet.of(design.signal), design.link.kappa_per_km(launch_dbm))

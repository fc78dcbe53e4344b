"""Every scheme against launch power at every length, and the tables that follow from those curves."""

import itertools
from dataclasses import dataclass, replace

from fiberdpd.common.workers import Workers
from fiberdpd.model.design.sections import Design
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import BER_COLUMNS, q_db
from fiberdpd.studies.link.methods import FLOAT, NONE, Method, OperatingPoint, measure, with_spans
from fiberdpd.studies.link.reach import gaussian_ber, reach_km
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.reproduction.claims import DBP, FEC_LIMIT
from fiberdpd.studies.reproduction.variants import (
    AS_PRINTED,
    BOTH_TERMS,
    FIRST,
    GENERAL,
    SECOND,
    TERM1,
    Variant,
    measure_variant,
)

_OWN_POWERS_DBM = tuple(map(float, range(-4, 9)))
_REACH_POWERS_DBM = (-4.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0)
_VARIATIONS = (TERM1, BOTH_TERMS, GENERAL, AS_PRINTED)  # measured at the link's own length alone
_VARIATION_POWERS = 8  # that are plotted


@dataclass(frozen=True)
class Curves:
    baselines: dict[int, OperatingPoint]  # by the number of spans
    link_spans: int  # the link's own number
    schemes: list[str]  # those that are measured at every length
    rows: dict[tuple[int, str], list[Row]]  # by spans and scheme: the row at its best power, then one for each power

    def best(self, spans: int, scheme: str) -> Row:
        return self._labelled(spans, scheme)[0]

    def sweep(self, spans: int, scheme: str) -> list[Row]:
        return self._labelled(spans, scheme)[1:]

    def tables(self) -> dict[str, list[Row]]:
        def variations(*names: str) -> list[Row]:
            return [row for name in names for row in self.sweep(self.link_spans, name)[:_VARIATION_POWERS]]

        return {
            "best": [self._summary(name) for name in (*self.schemes, *_VARIATIONS)],
            "power": [row for name in self.schemes for row in self.sweep(self.link_spans, name)],
            "general": variations(TERM1, GENERAL),
            "terms": variations(TERM1, BOTH_TERMS, AS_PRINTED),
            "reach": [
                {"scheme": name, "reach_km": reach_km([self.best(n, name) for n in self.baselines], FEC_LIMIT)}
                for name in self.schemes
            ],
            "reach_power": [
                {"scheme": name, "launch_dbm": dbm, "reach_km": self._reach_km_at(name, dbm)}
                for name, dbm in itertools.product(self.schemes, _REACH_POWERS_DBM)
            ],
            "q_gain": [
                {"scheme": name, "spans": n, "q_gain_db": self._q_db(n, name) - self._q_db(n, NONE)}
                for name, n in itertools.product(self.schemes, self.baselines)
            ],
        }

    def _labelled(self, spans: int, scheme: str) -> list[Row]:
        length_km = self.baselines[spans].method.design.link.length_km
        return [row | {"scheme": scheme, "length_km": length_km} for row in self.rows[spans, scheme]]

    def _summary(self, scheme: str) -> Row:
        row = self.best(self.link_spans, scheme)
        scales = (f"ε{order} {scale:g}" for order, scale in zip("₁₂", row.get("scales", ()), strict=False))
        return {
            "scheme": scheme,
            "launch_dbm": row["launch_dbm"],
            "snr_db": row["snr_db"],
            "gain_db": row["snr_db"] - self.best(self.link_spans, NONE)["snr_db"],
            **{column: row[column] for column in BER_COLUMNS},
            "fitted_scales": ", ".join(scales),
        }

    def _reach_km_at(self, scheme: str, dbm: float) -> float | None:
        rows = [row for spans in self.baselines for row in self.sweep(spans, scheme) if row["launch_dbm"] == dbm]
        return reach_km(rows, FEC_LIMIT)

    def _q_db(self, spans: int, scheme: str) -> float:
        digits = Alphabet.of(self.baselines[spans].method.design.signal).entropy_bits / 2
        return q_db(max(gaussian_ber(self.best(spans, scheme)["snr_db"], digits), 1e-300)) or 0.0


def measure_curves(
    workers: Workers, baselines: dict[int, OperatingPoint], link_spans: int, unitary: dict[str, Design]
) -> Curves:
    """The paper's scheme and its variations, no predistortion, back-propagation and the `unitary` designs."""
    design = baselines[link_spans].method.design
    powers = {spans: _OWN_POWERS_DBM if spans == link_spans else _REACH_POWERS_DBM for spans in baselines}
    published = [*itertools.product(baselines, (FIRST, SECOND)), *itertools.product([link_spans], _VARIATIONS)]
    variants = [Variant(baselines[spans], name, powers[spans]) for spans, name in published]
    rows = dict(zip(published, workers.map(measure_variant, variants, "the paper's scheme"), strict=True))

    others = {NONE: (design, NONE), DBP: (design, DBP)} | {label: (each, FLOAT) for label, each in unitary.items()}
    tasks = {
        (spans, label): (replace(baseline, method=Method(with_spans(each, spans), name)), powers[spans])
        for spans, baseline in baselines.items()
        for label, (each, name) in others.items()
    }
    rows |= dict(zip(tasks, workers.map(_curve, tasks.values(), "other schemes"), strict=True))
    return Curves(baselines, link_spans, [NONE, FIRST, SECOND, DBP, *unitary], rows)


def _curve(task: tuple[OperatingPoint, tuple[float, ...]]) -> list[Row]:
    point, powers_dbm = task
    return [measure(replace(point, launch_dbm=dbm)) for dbm in (None, *powers_dbm)]

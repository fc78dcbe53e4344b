"""The predistorter's logic, in the order of `model/predistorter/reference.py`.

    ã = a − g·(j·first + Σ outer·(g·inner))

Over several dies, each takes some lags with their sources. The near lags are on the first, with the ports.
"""

import functools
from collections import defaultdict
from collections.abc import Hashable

from fiberdpd.hdl.blocks.correction import correction_field
from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.blocks.filter_kinds import FILTERS
from fiberdpd.hdl.blocks.groups import Lag
from fiberdpd.hdl.blocks.inner import inner_field
from fiberdpd.hdl.blocks.output import output_field
from fiberdpd.hdl.blocks.saturation import saturation_count
from fiberdpd.hdl.blocks.triplets import field_sum, triplet_field
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.floor_plan import GroupRow, Load
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.stages.logic import StageLogic
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.predistorter import GAIN, PredistorterStage
from fiberdpd.model.predistorter.tables import MatrixTerms

# A lane of all that follows H·a, as the block graph counts it.
_REST = Load(800, 18)
_REST_A_NEAR_LAG = Load(400, 12)


class PredistorterLogic(StageLogic):
    stage: PredistorterStage

    @functools.cached_property
    def model(self) -> FixedModel:
        """The predistorter alone, as its blocks take it."""
        return FixedModel(self.stage.tables, self.stage.alphabet, self.stage.formats)

    def describe(self) -> Description:
        return describe(
            "The predistorter, which subtracts the distortion that the fibre is going to add. Filters turn products of "
            "symbol pairs into a 2 x 2 matrix H_n for each lag n, and those act on the symbols a.",
            "first[t] = sum over lags n of (H_n[t] a[t+n] + H_n[t-n]^H a[t-n])",
            "predistorted[t] = a[t] - gain * (j first[t] + (H inner)[t]), where inner is gain * first, weighted by lag",
        )

    def connect(self, given: Field) -> Field:
        """It reads the symbols of `site.inputs`."""
        site = self.site
        model = self.model
        self.filters = FILTERS[model.tables.filters](site.network, model, site.hardware, site.inputs, site.bank)
        self.matrices = self.filters.matrices
        site.floor_plan.share_out(self._row())

        fields = self._products_with_symbols()
        self.first = field_sum(site.network, "first", [fields[terms] for terms in model.tables.first])
        self.inner = [self._inner(index, fields) for index in range(len(model.tables.branches))]
        self.correction = self._correction()
        output = self._output()
        for word in model.places:
            self.saturations[word] = saturation_count(site.network, word, self.filters.flags[word])
        return output

    def _row(self) -> GroupRow:
        """The lags, by what their filters take and what their products with the symbols will."""
        network = self.site.network
        model = self.model
        loads = defaultdict[Lag, Load](Load)
        for node in network.nodes:
            group = node.group if isinstance(node.group, Lag) else Lag(0)
            load = Load(node.block.cost["luts"], node.block.cost["dsps"])
            loads[group] += load * (len(network.copies(node)) / network.lanes)
        near = model.tables.near_lags or 0
        near_bits = 0
        for (_, lag), matrix in self.matrices.items():
            ranges = (entry.plus.bounds for entry in matrix.entries.values())
            bits = sum(each.bits + 2 for each in ranges if not each.zero)
            uses = 2 if lag and model.tables.triplet_operator.hermitian else 1
            loads[Lag(abs(lag))] += Load(2 * model.alphabet.digits * bits * uses)
            near_bits += bits * (0 < abs(lag) <= near)
        in_order: dict[Hashable, Load] = {group: loads[group] for group in sorted(loads)}
        return GroupRow(
            in_order, sum(group <= Lag(near) for group in loads), _REST + _REST_A_NEAR_LAG * near, near_bits
        )

    def _products_with_symbols(self) -> dict[MatrixTerms, Field]:
        tables = self.model.tables
        wanted = [*tables.first, *(terms for branch in tables.branches for terms, _ in branch.inner)]
        return {terms: self._product(f"triplets{index}", terms) for index, terms in enumerate(dict.fromkeys(wanted))}

    def _product(self, name: str, terms: MatrixTerms) -> Field:
        """Σ H·a. Each die adds its own lags to the sum of those beyond it."""
        network = self.site.network
        by_die = defaultdict(list)
        for term in terms:
            by_die[self.site.floor_plan.die_of(Lag(abs(term.lag)))].append(term)
        total: Field = []
        for die in sorted(by_die or [0], reverse=True):
            local = tuple(by_die[die])
            local_name = f"{name}_die{die}" if die else name
            with network.grouped(Lag(abs(local[0].lag)) if local else None):
                symbols = self.site.inputs.symbols
                field = triplet_field(network, local_name, local, self.matrices, symbols, self.model.alphabet)
                total = field_sum(network, f"{local_name}_sum", [total, field]) if total else field
        return total

    def _inner(self, index: int, fields: dict[MatrixTerms, Field]) -> Field:
        model = self.model
        weighted = [(fields[terms], weight) for terms, weight in model.tables.branches[index].inner]
        return self._flagged(
            "inner", *inner_field(self.site.network, f"inner{index}", weighted, self._gain, model.formats)
        )

    def _correction(self) -> Field:
        model = self.model
        branches = [(branch.outer, inner) for branch, inner in zip(model.tables.branches, self.inner, strict=True)]
        # With other stages on the device too, the first die's DSPs would be fuller than any die's LUTs.
        packs = bool(self.site.floor_plan.routes)
        result = correction_field(self.site.network, self.first, branches, self.matrices, model.formats, packs)
        return self._flagged("correction", *result)

    def _output(self) -> Field:
        model = self.model
        site = self.site
        result = output_field(site.network, site.inputs, self.correction, self._gain, model.alphabet, model.formats)
        return self._flagged("output", *result)

    @property
    def _gain(self) -> Stream:
        return self.site.settings[GAIN.name]

    def _flagged(self, word: str, field: Field, saturated: Stream) -> Field:
        self.filters.flags[word].append(saturated)
        return field

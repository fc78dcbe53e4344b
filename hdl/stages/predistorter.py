"""The logic of the predistorter, which every core has. Its steps follow `model/predistorter/reference.py`.

    ã = a − g·(j·first + Σ outer·(g·inner))

Here a is the symbols, g the correction gain, and `first` the first order H·a. The sum is the second order: in each of
its branches, `inner` is a weighted sum of fields H·a, and `outer` stands for the matrices that multiply it again.

With several dies, each die takes some lags and their pair products. The symbols go out along the chain of dies, each
die filters its own lags and multiplies them with the symbols, and the partial sums come back. The second order is on
the first die, with the ports, and so are the near lags if they fit there.
"""

import functools
import itertools
from collections import defaultdict
from collections.abc import Hashable

from fiberdpd.hdl.blocks.correction import correction_field
from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.blocks.filter_kinds import FILTERS
from fiberdpd.hdl.blocks.groups import Lag
from fiberdpd.hdl.blocks.inner import inner_field
from fiberdpd.hdl.blocks.matrix import Matrix
from fiberdpd.hdl.blocks.output import output_field
from fiberdpd.hdl.blocks.saturation import saturation_count
from fiberdpd.hdl.blocks.triplets import field_sum, triplet_field
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.stages.logic import StageLogic
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.predistorter import GAIN, PredistorterStage
from fiberdpd.model.logic.costs import through_wires
from fiberdpd.model.logic.floor_plan import GroupRow, Load, SharedWires
from fiberdpd.model.logic.multipliers import GAIN_MULTIPLIERS, entry_multipliers
from fiberdpd.model.predistorter.tables import MatrixTerms

# The floor plan is chosen as soon as the filters exist, so it needs estimates of the logic behind them.
# All that follows the products H·a is on the first die. These are its LUTs per lane, as the block graph counts them.
_FINAL_STEPS_LUTS = 800
_FINAL_STEPS_LUTS_PER_NEAR_LAG = 400
_NEAR_MATRIX_WORDS = 3  # that the second order reads of each entry
_ENTRY_ALLOWANCE_BITS = 2  # added to the width of each entry of a matrix, in the estimate of its product H·a


class PredistorterLogic(StageLogic):
    """The predistorter's nodes.

    `connect` keeps the intermediate streams in `filters`, `matrices`, `first`, `inner` and `correction`, where tests
    compare them with the reference.
    """

    stage: PredistorterStage

    @functools.cached_property
    def model(self) -> FixedModel:
        """The model of the predistorter without any later stages, which is the form that its blocks take."""
        return FixedModel(self.stage.tables, self.stage.alphabet, self.stage.formats)

    def describe(self) -> Description:
        return describe(
            "The predistorter, which subtracts the distortion that the fibre is going to add. Filters turn products of "
            "symbol pairs into a 2 x 2 matrix H_n for each lag n, and those act on the symbols a.",
            "first[t] = sum over lags n of (H_n[t] a[t+n] + H_n[t-n]^H a[t-n])",
            "predistorted[t] = a[t] - gain * (j first[t] + (H inner)[t]), where inner is gain * first, weighted by lag",
        )

    def connect(self, input_field: Field) -> Field:
        """Add the predistorter's nodes, and choose the dies of the whole datapath.

        The symbols come from the context's inputs, so `input_field` is not used.
        """
        network = self.context.network
        tables = self.model.tables
        filters_class = FILTERS[tables.filters]
        self.filters = filters_class(network, self.model, self.context.hardware, self.context.inputs, self.context.bank)
        self.matrices = self.filters.matrices
        self.context.floor_plan.assign_dies(self._row_of_lags())

        triplet_fields = self._add_triplet_fields()
        self.first = field_sum(network, "first", [triplet_fields[terms] for terms in tables.first])
        self.inner = [self._add_inner_field(branch, triplet_fields) for branch in range(len(tables.branches))]
        self.correction = self._add_correction()
        output = self._add_output()
        for point in self.model.places:  # the quantisation points
            self.saturations[point] = saturation_count(network, point, self.filters.saturation_flags[point])
        return output

    def _row_of_lags(self) -> GroupRow:
        """Return the lags for the floor plan, with the cost of their filters and an estimate of their products H·a."""
        tables = self.model.tables
        last_near_lag = tables.near_lags or 0
        loads = self._existing_loads_by_lag()
        shared_wires = self._existing_shared_wires()
        for (_, lag), matrix in self.matrices.items():
            matrix_bits = _estimate_matrix_bits(matrix)
            product_count = 2 if lag and tables.triplet_operator.hermitian else 1  # with H_n, and with its adjoint
            # Each digit of a symbol takes one LUT per bit, for the real and for the imaginary part.
            loads[Lag(abs(lag))] += Load(luts=2 * self.model.alphabet.digits * matrix_bits * product_count)
            if abs(lag) <= last_near_lag:  # the second order reads its entries on the first die
                shared_wires.append(SharedWires(None, Lag(abs(lag)), _NEAR_MATRIX_WORDS * matrix_bits))
        if loads:  # a core without a predistorter has no lags
            through = through_wires(self.model.alphabet.digits, self.model.formats.operator.bits)
            shared_wires.append(SharedWires(None, max(loads), through))

        ordered_loads: dict[Hashable, Load] = {group: loads[group] for group in sorted(loads)}
        near_groups = [group for group in loads if group <= Lag(last_near_lag)]
        return GroupRow(
            ordered_loads,
            pinned=len(near_groups),
            first_die_load=Load(
                _FINAL_STEPS_LUTS + _FINAL_STEPS_LUTS_PER_NEAR_LAG * last_near_lag, self._final_steps_dsps()
            ),
            shared_wires=shared_wires,
        )

    def _final_steps_dsps(self) -> int:
        """Return the DSPs per lane that the inner fields, the correction and the output are going to take."""
        branches = self.model.tables.branches
        inner_bits = self.model.formats.inner.bits
        packing_bits = self.context.network.multiplier_bits if self._packs_products else 0
        dsps = GAIN_MULTIPLIERS * (len(branches) + 1)
        outer_terms = (term for branch in branches for term in branch.outer)
        for term, row, column in itertools.product(outer_terms, range(2), range(2)):
            entry, _ = self.matrices[term.operator, term.lag].entry(row, column, term.adjoint)
            assert entry.imaginary
            if not (entry.plus.bounds.zero and entry.minus.bounds.zero):
                bits = entry.plus.bounds.bits
                is_complex = not entry.imaginary.bounds.zero
                dsps += entry_multipliers(bits, inner_bits, is_complex=is_complex, packing_bits=packing_bits).in_dsps
        return dsps

    def _existing_loads_by_lag(self) -> defaultdict[Lag, Load]:
        """Return the logic per lane of the nodes that exist so far. Nodes that belong to no lag count for lag 0."""
        network = self.context.network
        loads = defaultdict[Lag, Load](Load)
        for node in network.nodes:
            group = node.group if isinstance(node.group, Lag) else Lag(0)
            copies_per_lane = len(network.copies(node)) / network.lanes
            loads[group] += Load(node.block.cost["luts"], node.block.cost["dsps"]) * copies_per_lane
        return loads

    def _existing_shared_wires(self) -> list[SharedWires]:
        """Return the wires per lane of the streams that one lag's nodes give and other lags' nodes read."""
        network = self.context.network
        lags_by_stream = defaultdict[Stream, set[Lag]](set)
        for node in network.nodes:
            for stream, _ in node.reads.values():
                for origin in stream.origins:
                    if isinstance(node.group, Lag) and isinstance(origin.group, Lag):
                        lags_by_stream[origin] |= {node.group, origin.group}
        wires_by_span = defaultdict[tuple[Lag, Lag], float](float)
        for stream, lags in lags_by_stream.items():
            wires_by_span[min(lags), max(lags)] += stream.bounds.bits * network.lanes_of(stream) / network.lanes
        return [SharedWires(*span, wires) for span, wires in wires_by_span.items()]

    def _add_triplet_fields(self) -> dict[MatrixTerms, Field]:
        """Add Σ H·a once for each set of terms that the first order or an inner field needs."""
        tables = self.model.tables
        term_sets = list(tables.first)
        for branch in tables.branches:
            term_sets += [terms for terms, _ in branch.inner]
        distinct_sets = dict.fromkeys(term_sets)
        return {terms: self._add_triplet_field(f"triplets{index}", terms) for index, terms in enumerate(distinct_sets)}

    def _add_triplet_field(self, name: str, terms: MatrixTerms) -> Field:
        """Add Σ H·a over some terms. Each die adds the terms of its own lags to the sum from the dies beyond it."""
        network = self.context.network
        symbols = self.context.inputs.symbols
        terms_by_die = defaultdict(list)
        for term in terms:
            terms_by_die[self.context.floor_plan.die_of(Lag(abs(term.lag)))].append(term)
        dies_from_farthest = sorted(terms_by_die, reverse=True) or [0]  # with no terms, die 0 gives a field of zeros

        total: Field = []
        for die in dies_from_farthest:
            die_terms = tuple(terms_by_die[die])
            node_name = f"{name}_die{die}" if die else name
            group = Lag(abs(die_terms[0].lag)) if die_terms else None  # any lag of this die would do
            with network.grouped(group):
                field = triplet_field(
                    network, node_name, die_terms, self.matrices, symbols=symbols, alphabet=self.model.alphabet
                )
                total = field_sum(network, f"{node_name}_sum", [total, field]) if total else field
        return total

    def _add_inner_field(self, branch_index: int, triplet_fields: dict[MatrixTerms, Field]) -> Field:
        """Add g·inner for one branch of the second order, where inner is a weighted sum of triplet fields."""
        branch = self.model.tables.branches[branch_index]
        weighted_fields = [(triplet_fields[terms], weight) for terms, weight in branch.inner]
        name = f"inner{branch_index}"
        field, saturated = inner_field(self.context.network, name, weighted_fields, self._gain, self.model.formats)
        self.filters.saturation_flags["inner"].append(saturated)
        return field

    def _add_correction(self) -> Field:
        """Add the correction j·first + Σ outer·(g·inner)."""
        model = self.model
        branches = [(branch.outer, inner) for branch, inner in zip(model.tables.branches, self.inner, strict=True)]
        field, saturated = correction_field(
            self.context.network, self.first, branches, self.matrices, model.formats, pack_products=self._packs_products
        )
        self.filters.saturation_flags["correction"].append(saturated)
        return field

    def _add_output(self) -> Field:
        """Add the predistorted symbols, a − g·correction."""
        model = self.model
        field, saturated = output_field(
            self.context.network,
            self.context.inputs,
            self.correction,
            self._gain,
            alphabet=model.alphabet,
            formats=model.formats,
        )
        self.filters.saturation_flags["output"].append(saturated)
        return field

    @property
    def _packs_products(self) -> bool:
        """Whether two narrow products of the second order share a multiplier.

        They do if there is a transmit filter, which alone has routes. The first die's DSPs would otherwise be fuller
        than any die's LUTs.
        """
        return bool(self.context.floor_plan.routes)

    @property
    def _gain(self) -> Stream:
        """The correction gain g, from the register GAIN."""
        return self.context.settings[GAIN.name]


def _estimate_matrix_bits(matrix: Matrix) -> int:
    """Return the total width of a matrix's non-zero entries, counting one word and an allowance for each."""
    ranges = [entry.plus.bounds for entry in matrix.entries.values()]
    return sum(bounds.bits + _ENTRY_ALLOWANCE_BITS for bounds in ranges if not bounds.zero)

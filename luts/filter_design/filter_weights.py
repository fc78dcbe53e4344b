"""The fit of a constant filter's weights, for a given hop and within an allowed error.

`filter_designer.py` calls it for each hop that it tries. The error is a quadratic in the weights, so the fit needs no
symbols: it sets up that quadratic for the candidate weights, and `weight_selection.py` minimises it.
"""

import functools

from fiberdpd.luts.filter_design.candidates import candidate_bins, list_positions, to_real_problem
from fiberdpd.luts.filter_design.filter_spec import FilterSpec, PolarisationSpec
from fiberdpd.luts.filter_design.light_error import LightError
from fiberdpd.luts.filter_design.waveform_error import WaveformError
from fiberdpd.luts.filter_design.weight_selection import FittedWeights, select_weights
from fiberdpd.luts.schemes.pyramid_error import LeastSquaresProblem
from fiberdpd.model.transmitter.parameters import Weight

# Behind a front end, a filter gets at most this many weights per symbol of its hop, since a null would otherwise take
# every candidate. A higher limit spends more logic on a null, and a lower one leaves more error beside it.
_MAX_WEIGHTS_PER_HOP_SYMBOL = 80
_MIN_HOP_FOR_WEIGHT_LIMIT = 16  # a shorter hop has the same limit as this one


def fit_weights(spec: FilterSpec, allowed_error: float) -> FittedWeights:
    """Fit the weights for an ideal front end. They stay within the allowed error if any weights can."""
    subcarriers = range(len(spec.centres))
    waveform_errors = [WaveformError(spec, subcarrier) for subcarrier in subcarriers]

    def make_problems(widening: int) -> list[LeastSquaresProblem[Weight]]:
        return [
            waveform_errors[subcarrier].problem(candidate_bins(spec, subcarrier, widening))
            for subcarrier in subcarriers
        ]

    signal_energy = len(spec.centres) * spec.block_samples * spec.gain**2
    return _for_datapath(spec, select_weights(make_problems, signal_energy, allowed_error))


def fit_weights_behind_front_end(polarisation_spec: PolarisationSpec, allowed_error: float) -> FittedWeights:
    """Fit one polarisation's weights for the least error in the light.

    Mirror weights are candidates too, and one is taken only where it removes more error than a direct weight would.
    """
    spec = polarisation_spec.spec

    @functools.cache
    def make_problems_and_energy(widening: int) -> tuple[list[LeastSquaresProblem[Weight]], float]:
        problems = []
        signal_energy = 0.0
        for subcarrier in range(len(spec.centres)):
            bins_by_block = candidate_bins(spec, subcarrier, widening, polarisation_spec.path_delays.tolist())
            positions = list_positions(bins_by_block, mirror=False) + list_positions(bins_by_block, mirror=True)
            light_error = LightError(polarisation_spec, subcarrier, [position.bin for position in positions])
            gram = light_error.gram(positions)
            problems.append(to_real_problem(subcarrier, positions, gram, light_error.target(positions)))
            signal_energy += light_error.signal_energy
        return problems, signal_energy

    def make_problems(widening: int) -> list[LeastSquaresProblem[Weight]]:
        problems, _ = make_problems_and_energy(widening)
        return problems

    _, signal_energy = make_problems_and_energy(1)
    max_weights = _MAX_WEIGHTS_PER_HOP_SYMBOL * max(spec.hop, _MIN_HOP_FOR_WEIGHT_LIMIT)
    return _for_datapath(spec, select_weights(make_problems, signal_energy, allowed_error, max_weights))


def _for_datapath(spec: FilterSpec, fitted: FittedWeights) -> FittedWeights:
    """Return the weights sorted, and with the signs that the datapath needs."""
    weights = sorted(spec.with_alternating_sign(weight) for weight in fitted.weights)
    return FittedWeights(tuple(weights), fitted.error)

"""Newton's method for a smooth function of a few variables whose every value takes a run of the channel.

`power.py` searches the paper's scales with it. Each step fits a quadratic through a stencil of points, which can all be
computed at once. SciPy's derivative-free methods take one point at a time, and its best one locks out other threads.
"""

import itertools
from collections.abc import Callable

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.threads import thread_map

_STENCIL_RADIUS = 0.5  # in the function's own variables. Steps are measured in this radius
_MAX_STEP = 3  # in any variable: farther out, the quadratic is not trusted
_CONVERGED_STEP = 0.8  # a shorter step stays within the stencil, and is the last one
_MAX_STEPS = 8
_MIN_CURVATURE = 1e-4  # keeps the step finite along a flat direction


def newton_minimum(loss: Callable[[Array], float], dimensions: int) -> Array:
    """Return the point, of shape (dimensions,), at which `loss` is least. The search starts from the origin.

    Scale the variables so that a step of 1 changes the loss by about as much in each of them.
    """
    axes = np.eye(dimensions)
    axis_pairs = list(itertools.combinations_with_replacement(range(dimensions), 2))
    diagonals = [axes[i] + axes[j] for i, j in axis_pairs if i != j]
    stencil = np.array([np.zeros(dimensions), *axes, *-axes, *diagonals])  # one point per coefficient of a quadratic

    def monomials(offset: Array) -> list[float]:
        return [1, *offset, *(offset[i] * offset[j] for i, j in axis_pairs)]

    vandermonde = np.array([monomials(offset) for offset in stencil])
    point = np.zeros(dimensions)
    for _ in range(_MAX_STEPS):
        losses = thread_map(loss, point + _STENCIL_RADIUS * stencil)
        step = _newton_step(np.linalg.solve(vandermonde, losses), dimensions)
        step_length = np.abs(step).max()
        point = point + _STENCIL_RADIUS * step / max(1, step_length / _MAX_STEP)
        if step_length < _CONVERGED_STEP:
            break
    return point


def _newton_step(coefficients: Array, dimensions: int) -> Array:
    """Return the step to the minimum of a quadratic, given its constant, linear and quadratic coefficients in turn.

    A negative curvature counts as positive, so that the step always goes downhill.
    """
    gradient = coefficients[1 : 1 + dimensions]
    upper_triangle = np.zeros((dimensions, dimensions))
    upper_triangle[np.triu_indices(dimensions)] = coefficients[1 + dimensions :]
    hessian = upper_triangle + upper_triangle.T
    curvatures, directions = np.linalg.eigh(hessian)
    return -directions @ (directions.T @ gradient / np.maximum(np.abs(curvatures), _MIN_CURVATURE))

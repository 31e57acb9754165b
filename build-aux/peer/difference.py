"""Measures how far two solutions of one problem are apart."""
import math
from collections.abc import Callable

from problem import NODE_DOFS, PRESSURE, X, Y, Problem, Solution

Field = Callable[[Problem, Solution], list[float]]


def _displacement(problem: Problem, solution: Solution) -> list[float]:
    return [value for step in solution.nodal for value in step[X::NODE_DOFS] + step[Y::NODE_DOFS]]


def _pressure(problem: Problem, solution: Solution) -> list[float]:
    return [value for step in solution.nodal for value in step[PRESSURE::NODE_DOFS]]


def _opening(problem: Problem, solution: Solution) -> list[float]:
    return [step[NODE_DOFS * left + axis] - step[NODE_DOFS * right + axis]
            for step in solution.nodal for right, _, _, left in problem.joints for axis in (X, Y)]


def _damage(problem: Problem, solution: Solution) -> list[float]:
    return [value for step in solution.damage for value in step]


FIELDS: dict[str, Field] = {
    "displacement": _displacement, "pressure": _pressure, "opening": _opening, "damage": _damage}


def largest_differences(problem: Problem, reference: Solution, other: Solution) -> dict[str, float]:
    """For each field that the problem has: at any place and step, as a share of the field's largest value."""
    differences = {}
    for name, field in FIELDS.items():
        expected = field(problem, reference)
        scale = max((abs(value) for value in expected), default=0.0)
        if scale > 0:
            gaps = (abs(a - b) for a, b in zip(expected, field(problem, other), strict=True))
            differences[name] = max(math.inf if math.isnan(gap) else gap for gap in gaps) / scale
    return differences

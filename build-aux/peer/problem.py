"""A problem on a fixed mesh and its solution, in the form that both programs share."""
from dataclasses import dataclass
from typing import Any

# Degrees of freedom are numbered node by node.
X, Y, PRESSURE = range(3)
NODE_DOFS = 3


@dataclass(frozen=True)
class Step:
    time: float
    prescribed: dict[int, float]  # by degree of freedom
    forces: dict[int, float]


@dataclass(frozen=True)
class Problem:
    case: dict[str, Any]  # as in its file: one material, in plain SI numbers
    nodes: list[list[float]]
    cells: list[list[int]]
    joints: list[list[int]]
    steps: list[Step]

    @property
    def material(self) -> dict[str, Any]:
        (material,) = self.case["materials"].values()
        return dict(material)

    @property
    def has_damage(self) -> bool:
        return "damage" in self.material


@dataclass(frozen=True)
class Solution:
    seconds: float
    iterations: int
    nodal: list[list[float]]  # for each step, by degree of freedom
    damage: list[list[float]]  # for each step, by cell

"""Has Kratos solve a problem, with the settings that spare it the most work."""
import json
import math
import time
from dataclasses import dataclass
from typing import Any

import KratosMultiphysics as kratos
import KratosMultiphysics.LinearSolversApplication  # noqa: F401 (registers its solvers)
import KratosMultiphysics.PoromechanicsApplication as poro
from KratosMultiphysics.python_linear_solver_factory import ConstructSolver

import kratos_model
from problem import Problem, Solution

TOLERANCE = 1e-4  # Fissura's
MAX_ITERATIONS = 30
MAX_REPEATS = 500


@dataclass(frozen=True)
class Method:
    name: str
    linear_solver: dict[str, Any]
    eliminates: bool  # leaves prescribed values out of the matrix


def _parameters(values: dict[str, Any]) -> Any:
    return kratos.Parameters(json.dumps(values))


class _Stepper:
    """Counts only the time inside Kratos's strategy, not what Python spends on the mesh, conditions and results."""

    def __init__(self, part: Any, problem: Problem, method: Method) -> None:
        solver = ConstructSolver(_parameters(method.linear_solver))
        builder = (kratos.ResidualBasedEliminationBuilderAndSolver if method.eliminates
                   else kratos.ResidualBasedBlockBuilderAndSolver)(solver)
        backward_euler = poro.PoroNewmarkQuasistaticUPlScheme(1.0, 1.0, 0.25, 0.5)
        if problem.has_damage:
            # Judging by the correction saves an assembly of the residual in each iteration.
            criterion = kratos.DisplacementCriteria(TOLERANCE, 0.0)
            criterion.SetEchoLevel(0)
            # The strategy keeps only a pointer to these.
            self._settings = _parameters({
                "body_domain_sub_model_part_list": [kratos_model.BODY], "search_neighbours_step": False,
                "characteristic_length": problem.material["damage"]["length"],
                "loads_sub_model_part_list": [], "loads_variable_list": []})
            self._strategy = poro.PoromechanicsNewtonRaphsonNonlocalStrategy(
                part, backward_euler, criterion, builder, self._settings, MAX_ITERATIONS, False, False, False)
        else:
            # One solve a step, no check of the residual, and the matrix is assembled once unless scaling spoils it.
            self._strategy = kratos.ResidualBasedLinearStrategy(
                part, backward_euler, builder, False, False, False, False)
            self._strategy.SetRebuildLevel(1 if method.linear_solver.get("scaling") else 0)
        self._strategy.SetEchoLevel(0)
        start = time.process_time()
        self._strategy.Initialize()
        self.seconds = time.process_time() - start
        self.solves = 0
        self._progress = part.ProcessInfo

    def solve(self) -> None:
        start = time.process_time()
        self._strategy.InitializeSolutionStep()
        self._strategy.Predict()
        if not self._strategy.SolveSolutionStep():
            raise RuntimeError("Kratos did not converge")
        self._strategy.FinalizeSolutionStep()
        self.seconds += time.process_time() - start
        self.solves += max(self._progress[kratos.NL_ITERATION_NUMBER], 1)


def _settle_damage(stepper: _Stepper, part: Any) -> None:
    """Repeats a step under the same load until the damage it uses is the damage it causes, as in Fissura."""
    if not any(kratos_model.read_damage(part)):
        return
    now = kratos_model.read_nodal(part)
    for _ in range(MAX_REPEATS):
        stepper.solve()
        before, now = now, kratos_model.read_nodal(part)
        if math.dist(before, now) <= TOLERANCE * math.hypot(*now):
            return
    raise RuntimeError(f"Kratos's damage did not settle in {MAX_REPEATS} repeats")


def solve(problem: Problem, method: Method, settles_damage: bool = False) -> Solution:
    kratos.Logger.GetDefaultOutput().SetSeverity(kratos.Logger.Severity.WARNING)
    model = kratos.Model()
    part = kratos_model.build(model, problem)
    stepper = _Stepper(part, problem, method)
    nodal, damage = [], []

    for step in problem.steps:
        kratos_model.begin_step(part, step)
        stepper.solve()
        if settles_damage:
            _settle_damage(stepper, part)
        nodal.append(kratos_model.read_nodal(part))
        damage.append(kratos_model.read_damage(part) if problem.has_damage else [0.0] * len(problem.cells))
    return Solution(stepper.seconds, stepper.solves, nodal, damage)

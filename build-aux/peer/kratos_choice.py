"""Finds the fastest of Kratos's linear solvers that gets a problem right."""
from dataclasses import dataclass, replace

import kratos_run
from difference import largest_differences
from kratos_run import Method
from problem import NODE_DOFS, Problem, Solution

TRIAL_STEPS = 3
LARGEST_ERROR = 1e-3


@dataclass(frozen=True)
class Trial:
    method: Method
    seconds: float
    is_accurate: bool


def _multigrid(krylov: str, scales: bool) -> Method:
    return Method(f"AMGCL {krylov}{', scaled' if scales else ''}", {
        "solver_type": "amgcl", "krylov_type": krylov, "coarsening_type": "aggregation", "smoother_type": "ilu0",
        "block_size": NODE_DOFS, "tolerance": kratos_run.TOLERANCE, "max_iteration": 200, "scaling": scales,
        "verbosity": 0}, eliminates=False)


# The packages hold neither Pardiso nor SuiteSparse. On consolidation, unscaled GMRES stalls after a few steps and
# smoothed aggregation diverges.
METHODS = (
    Method("skyline LU", {"solver_type": "skyline_lu_factorization"}, eliminates=True),
    Method("Eigen sparse LU", {"solver_type": "LinearSolversApplication.sparse_lu"}, eliminates=True),
    _multigrid("bicgstab", scales=False),
    _multigrid("bicgstab", scales=True),
    _multigrid("gmres", scales=True),
)


def try_methods(problem: Problem) -> list[Trial]:
    """The best first. Accuracy is judged by the first direct solver, so that Fissura has no say."""
    opening = replace(problem, steps=problem.steps[:TRIAL_STEPS])
    solutions = [kratos_run.solve(opening, method) for method in METHODS]

    def is_accurate(solution: Solution) -> bool:
        return max(largest_differences(opening, solutions[0], solution).values()) <= LARGEST_ERROR

    trials = [Trial(method, solution.seconds, is_accurate(solution)) for method, solution in zip(METHODS, solutions)]
    return sorted(trials, key=lambda trial: (not trial.is_accurate, trial.seconds))

"""Prints how Fissura and Kratos compare on each case: compare.py FIXED-STEPS CASE..."""
import os
import sys
from pathlib import Path

import fissura_run
import kratos_choice
import kratos_run
from difference import largest_differences
from problem import Problem, Solution


def _print_comparison(label: str, problem: Problem, fissura: Solution, kratos: Solution) -> None:
    differences = largest_differences(problem, fissura, kratos)
    print(f"  {label}: {kratos.seconds:.2f} s, {kratos.iterations} solves;"
          f" {kratos.seconds / fissura.seconds:.1f} times Fissura's time")
    print("    largest difference: " + ", ".join(f"{name} {share:.1e}" for name, share in differences.items()),
          flush=True)


def _compare(program: Path, case: Path) -> None:
    problem, fissura = fissura_run.mesh_and_solve(program, case)
    print(f"\n{problem.case['title']}: {len(problem.cells)} triangles, {len(problem.joints)} joints,"
          f" {len(problem.steps)} steps", flush=True)
    trials = kratos_choice.try_methods(problem)
    print(f"  Kratos's linear solvers on the first {kratos_choice.TRIAL_STEPS} steps:")
    for trial in trials:
        print(f"    {trial.seconds:6.2f} s  {trial.method.name}{'' if trial.is_accurate else ' (inaccurate)'}")
    best = trials[0].method
    print(f"  Fissura: {fissura.seconds:.3f} s, {fissura.iterations} solves", flush=True)
    _print_comparison(f"Kratos with {best.name}", problem, fissura, kratos_run.solve(problem, best))
    if problem.has_damage:
        _print_comparison("Kratos, each step repeated until its damage no longer lags", problem, fissura,
                          kratos_run.solve(problem, best, settles_damage=True))


def main() -> None:
    # One core for both programs, however many threads they might start.
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    program, *cases = map(Path, sys.argv[1:])
    print("\nTimes are processor time. Differences are shares of the field's largest value, over all places and steps.")
    for case in cases:
        _compare(program, case)


if __name__ == "__main__":
    main()

"""Has Fissura mesh and solve a case."""
import json
import subprocess
from pathlib import Path

from problem import Problem, Solution, Step


def mesh_and_solve(program: Path, case: Path) -> tuple[Problem, Solution]:
    report = json.loads(subprocess.run([program, case], stdout=subprocess.PIPE, check=True).stdout)
    steps = report["steps"]
    problem = Problem(
        json.loads(case.read_text(encoding="utf-8")), report["nodes"], report["cells"], report["joints"],
        [Step(step["time"], dict(step["prescribed"]), dict(step["forces"])) for step in steps])
    solution = Solution(
        report["seconds"], report["iterations"], [step["nodal"] for step in steps], [step["damage"] for step in steps])
    return problem, solution

"""States a problem as a Kratos model part, and reads results from it."""
from statistics import fmean
from typing import Any

import KratosMultiphysics as kratos
import KratosMultiphysics.PoromechanicsApplication as poro

from problem import NODE_DOFS, Problem, Step

BODY = "body"
DOFS = (kratos.DISPLACEMENT_X, kratos.DISPLACEMENT_Y, poro.LIQUID_PRESSURE)
REACTIONS = (kratos.REACTION_X, kratos.REACTION_Y, poro.REACTION_LIQUID_PRESSURE)
FORCES = (kratos.FORCE_X, kratos.FORCE_Y)
NODAL_VARIABLES = (
    "DISPLACEMENT", "REACTION", "VELOCITY", "ACCELERATION", "FORCE", "VOLUME_ACCELERATION", "LIQUID_PRESSURE",
    "REACTION_LIQUID_PRESSURE", "DT_LIQUID_PRESSURE", "INITIAL_STRESS_TENSOR")

# Kratos has damage only in its porous element. With every pressure held at zero these have no effect.
UNUSED_FLUID = {"viscosity": 1.0, "bulk_modulus": 1.0}
UNUSED_PORES = {"porosity": 0.1, "solid_bulk_modulus": 1e20, "permeability": 1.0}

# Pa/m. Kratos wants a joint to have some stiffness; the rock beside the crack has 1e10.
BROKEN_STIFFNESS = 1.0


def _make_properties(part: Any, law: Any, values: dict[str, float]) -> Any:
    properties = part.CreateNewProperties(part.NumberOfProperties() + 1)
    properties.SetValue(kratos.CONSTITUTIVE_LAW, law)
    for name, value in values.items():
        properties.SetValue(kratos.KratosGlobals.GetVariable(name), float(value))
    return properties


def _rock_values(problem: Problem) -> dict[str, float]:
    rock = UNUSED_PORES | problem.material
    fluid = problem.case.get("fluid", UNUSED_FLUID)
    bulk_modulus = rock["young"] / (3 * (1 - 2 * rock["poisson"]))
    return {
        "YOUNG_MODULUS": rock["young"], "POISSON_RATIO": rock["poisson"], "THICKNESS": 1,
        "DENSITY_SOLID": 0, "DENSITY_LIQUID": 0, "POROSITY": rock["porosity"],
        "BULK_MODULUS_SOLID": rock["solid_bulk_modulus"], "BULK_MODULUS_LIQUID": fluid["bulk_modulus"],
        "BIOT_COEFFICIENT": 1 - bulk_modulus / rock["solid_bulk_modulus"],
        "PERMEABILITY_XX": rock["permeability"], "PERMEABILITY_YY": rock["permeability"], "PERMEABILITY_XY": 0,
        "DYNAMIC_VISCOSITY_LIQUID": fluid["viscosity"],
    }


def _make_rock(part: Any, problem: Problem) -> Any:
    damage = problem.material.get("damage")
    if damage is None:
        return _make_properties(part, poro.LinearElasticPlaneStrainSolid2DLaw(), _rock_values(problem))
    return _make_properties(part, poro.ModifiedMisesNonlocalDamagePlaneStrain2DLaw(), _rock_values(problem) | {
        "DAMAGE_THRESHOLD": damage["threshold"], "STRENGTH_RATIO": damage["strength_ratio"],
        "RESIDUAL_STRENGTH": damage["residual"], "SOFTENING_SLOPE": damage["slope"],
    })


def _make_open_joint(part: Any, problem: Problem) -> Any:
    """Broken and never in contact, so that it is linear. Its fluid pushes on the faces in full, as in Fissura."""
    return _make_properties(part, poro.ElasticCohesive2DLaw(), _rock_values(problem) | {
        "NORMAL_STIFFNESS": BROKEN_STIFFNESS, "SHEAR_STIFFNESS": BROKEN_STIFFNESS, "PENALTY_STIFFNESS": 1,
        "BIOT_COEFFICIENT": 1, "INITIAL_JOINT_WIDTH": 0, "TRANSVERSAL_PERMEABILITY_COEFFICIENT": 0,
    })


def _add_elements(part: Any, kind: str, elements: list[list[int]], properties: Any) -> None:
    for number, nodes in enumerate(elements, part.NumberOfElements() + 1):
        part.CreateNewElement(kind, number, [node + 1 for node in nodes], properties)


def build(model: Any, problem: Problem) -> Any:
    part = model.CreateModelPart("problem", 2)
    for name in NODAL_VARIABLES:
        part.AddNodalSolutionStepVariable(kratos.KratosGlobals.GetVariable(name))
    for variable, value in (
            (kratos.DOMAIN_SIZE, 2), (kratos.DELTA_TIME, problem.steps[0].time), (poro.NODAL_SMOOTHING, False),
            (poro.IS_CONVERGED, True), (poro.VELOCITY_COEFFICIENT, 1.0), (poro.DT_LIQUID_PRESSURE_COEFFICIENT, 1.0)):
        part.ProcessInfo.SetValue(variable, value)

    for number, (x, y) in enumerate(problem.nodes, 1):
        part.CreateNewNode(number, x, y, 0.0)
    for dof, reaction in zip(DOFS + (kratos.DISPLACEMENT_Z,), REACTIONS + (kratos.REACTION_Z,)):
        kratos.VariableUtils().AddDof(dof, reaction, part)

    rock = _make_rock(part, problem)
    triangle = "UPlSmallStrainFICElement2D3N" if "fluid" in problem.case else "UPlSmallStrainElement2D3N"
    _add_elements(part, triangle, problem.cells, rock)
    part.CreateSubModelPart(BODY).AddElements(list(range(1, len(problem.cells) + 1)))
    if problem.joints:
        _add_elements(part, "UPlSmallStrainInterfaceElement2D4N", problem.joints, _make_open_joint(part, problem))
    for node in sorted({dof // NODE_DOFS + 1 for step in problem.steps for dof in step.forces}):
        part.CreateNewCondition("UPlForceCondition2D1N", node, [node], rock)
    return part


def begin_step(part: Any, step: Step) -> None:
    part.CloneTimeStep(step.time)
    part.ProcessInfo[kratos.STEP] += 1
    for dof, value in step.prescribed.items():
        node = part.GetNode(dof // NODE_DOFS + 1)
        node.Fix(DOFS[dof % NODE_DOFS])
        node.SetSolutionStepValue(DOFS[dof % NODE_DOFS], float(value))
    for dof, value in step.forces.items():
        part.GetNode(dof // NODE_DOFS + 1).SetSolutionStepValue(FORCES[dof % NODE_DOFS], float(value))


def read_nodal(part: Any) -> list[float]:
    return [node.GetSolutionStepValue(dof) for node in part.Nodes for dof in DOFS]


def read_damage(part: Any) -> list[float]:
    """The mean over each triangle's integration points."""
    damage = kratos.KratosGlobals.GetVariable("DAMAGE_VARIABLE")
    return [fmean(cell.CalculateOnIntegrationPoints(damage, part.ProcessInfo))
            for cell in part.GetSubModelPart(BODY).Elements]

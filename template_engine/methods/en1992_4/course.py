"""The course through one load case, ending in the interactions (7.2.3)."""

from typing import Final

from template_engine.catalogue.entry import Entry
from template_engine.catalogue.lookup import OF_THE_OTHER_KIND
from template_engine.catalogue.quantities import USER_QUANTITIES
from template_engine.methods.checks import CONCRETE_IN_SHEAR, CONCRETE_IN_TENSION, Checks, power_sum
from template_engine.methods.design import Design
from template_engine.methods.en1992_4 import clauses, edge, scope, shear, tension
from template_engine.methods.en1992_4.forces import Forces, distribute, read_actions
from template_engine.methods.method import Method
from template_engine.model import EN_1992_4, LoadCase
from template_engine.record.expression import Num, least
from template_engine.record.items import Part
from template_engine.results import AnchorForce, CaseResult, MethodName


def _linear(beta_n: Num, beta_v: Num) -> Num:
    return beta_n + beta_v


def _concrete(beta_n: Num, beta_v: Num) -> Num:
    return least(beta_n**1.5 + beta_v**1.5, (beta_n + beta_v) / 1.2)


def _steel_interaction(design: Design, checks: Checks, forces: Forces) -> None:
    """Under torsion and a moment, the anchor with the most tension may not have the most shear."""
    combine, mode = _linear if design.seismic else power_sum(2), clauses.INTERACTION_STEEL
    n_rd, v_rd = checks.resistances.get("N_s"), checks.resistances.get("V_s")
    if not (n_rd and v_rd and checks.load.T):
        checks.interaction(mode, ["N_s"], ["V_s"], combine)
        return
    calc, pairs = (
        design.calc,
        list(zip(forces.known_tension().each, forces.resultants, strict=True)),
    )
    rated = [float(combine(n / float(n_rd), v / float(v_rd))) for n, v in pairs]
    index = rated.index(max(rated))
    calc.section(Part.INTERACTION, mode.title, mode.source, mode.key)
    n = calc.step("N_Ed,i", pairs[index][0], "kN", f"Anchor {index + 1} governs")
    v = calc.step("V_Ed,i", pairs[index][1], "kN", "Its shear")
    beta_n = calc.utilisation("β_N,i", n / n_rd, "Tension")
    beta_v = calc.utilisation("β_V,i", v / v_rd, "Shear")
    checks.conclude(mode.key, ("N_s", "V_s"), combine(beta_n, beta_v))


def _calculate(design: Design, load: LoadCase) -> CaseResult:
    actions = read_actions(design, load)
    forces, checks = distribute(design, actions), Checks(design, load)
    pull_out = clauses.BOND if design.bonded else clauses.PULL_OUT
    steel_shear = clauses.STEEL_BENDING if design.has_lever_arm else clauses.STEEL_SHEAR
    pulls = isinstance(forces.tension, str) or bool(forces.tension.pulled)
    shears = bool(forces.largest_shear)
    checks.run(clauses.STEEL, pulls, lambda: tension.steel(design, forces))
    checks.run(pull_out, pulls, lambda: tension.pull_out(design, actions, forces))
    checks.run(clauses.CONE, pulls, lambda: tension.breakout(design, forces))
    checks.run(clauses.SPLITTING, pulls, lambda: tension.splitting(design, actions, forces))
    checks.run(steel_shear, shears, lambda: shear.steel(design, forces))
    checks.run(clauses.PRY_OUT, shears, lambda: shear.pry_out(design, actions, forces))
    checks.run(clauses.EDGE, shears, lambda: edge.breakout(design, actions, forces))
    for reason in scope.beyond(design, load, shears):
        checks.outside(reason)
    _steel_interaction(design, checks, forces)
    combine = _linear if design.seismic else _concrete
    checks.interaction(
        clauses.INTERACTION_CONCRETE, CONCRETE_IN_TENSION, CONCRETE_IN_SHEAR, combine
    )
    each = (None,) * len(design.points) if isinstance(forces.tension, str) else forces.tension.each
    anchors = zip(design.points, each, forces.resultants, strict=True)
    return checks.result(tuple(AnchorForce(x, y, n, v) for (x, y), n, v in anchors))


def _reads(entry: Entry) -> set[str]:
    return USER_QUANTITIES.keys() - OF_THE_OTHER_KIND[entry.kind]


METHOD: Final = Method(
    MethodName(EN_1992_4, EN_1992_4, scope.BASIS),
    _reads,
    scope.admit,
    _calculate,
    scope.remark,
    knows_seismic=True,
    may_round=False,
)

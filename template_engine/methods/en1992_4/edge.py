"""Concrete edge failure (7.2.2.5), for each near edge."""

from typing import NamedTuple

from template_engine.methods import concrete, factors, shapes
from template_engine.methods.design import Design, NotRequired, once
from template_engine.methods.en1992_4.areas import between
from template_engine.methods.en1992_4.clauses import seismic_reduction
from template_engine.methods.en1992_4.forces import Actions, Forces, polar_moment
from template_engine.methods.en1992_4.tension import gamma_c
from template_engine.record.expression import (
    Num,
    arccos,
    least,
    magnitude,
    most,
    product,
    sqrt,
    total,
)

_NO_FORCE = 1e-12  # of the most loaded anchor's shear


class _RowLoad(NamedTuple):
    towards: Num
    along: Num
    moment: Num  # about the row's centroid, in kN·mm


@once
def _front_row(design: Design, side: str) -> list[tuple[float, float]]:
    return shapes.front_row(design, side)


def _row_load(design: Design, side: str, actions: Actions) -> _RowLoad:
    step, ((u_x, u_y), axis, _) = design.calc.step, concrete.EDGES[side]
    row, n_1 = _front_row(design, side), design.counts[axis]
    towards = concrete.towards(side, actions.v_x, actions.v_y)
    along = (actions.v_y if u_x else actions.v_x) * n_1 / design.n
    if not actions.t or len(design.points) == 1:
        return _RowLoad(most(0, towards), along, 0.0)
    twist = 1000 * actions.t / polar_moment(design)
    arm = step("r_1", row[0][0] if u_x else -row[0][1], "mm", "Lever arm of the row's twist")
    share = towards / (n_1 if towards > 0 else design.n)
    parts, moments = [], []
    for number, (x, y) in enumerate(row, 1):
        t = step(f"t_{number}", x * u_y - y * u_x, "mm", "Place along the edge")
        parts.append(step(f"V_perp,{number}", most(0, share + twist * t), "kN", "Its shear"))
        moments.append(parts[-1] * t)
    return _RowLoad(total(parts), along + n_1 * twist * arm, total(moments))


@once
def _fixed_terms(design: Design, side: str) -> tuple[Num, tuple[Num, ...]]:
    """c_1, and the terms that do not depend on the load."""
    calc, h, (_, axis, neighbours) = design.calc, design.h, concrete.EDGES[side]
    gaps, (c_2a, c_2b) = design.gaps[axis], map(design.edges.get, neighbours)
    c_1 = calc.step("c_1", design.edges[side], "mm", "Distance to this edge")
    if c_2a is not None and c_2b is not None and max(c_2a, c_2b, h) <= 1.5 * float(c_1):
        outer = [total(gaps) / 3] if gaps else []
        value = least(c_1, most(max(c_2a, c_2b) / 1.5, h / 1.5, *outer))
        c_1 = calc.step("c′_1", value, "mm", "Narrow and thin member")
    newtons = concrete.basic_edge_resistance(design, c_1, sqrt(design.f_ck))
    basic = calc.basic("V⁰_Rk,c", newtons / 1000, "Basic resistance")
    ideal = calc.step("A⁰_c,V", 4.5 * c_1**2, "mm²", "Reference area")
    reach = 1.5 * c_1
    width = total((factors.reach(c_2a, reach), *between(gaps, 3 * c_1), factors.reach(c_2b, reach)))
    area = calc.step("A_c,V", width * least(h, reach), "mm²", "Projected area")
    if (c_2 := factors.nearest((c_2a, c_2b))) is None:
        psi_s = calc.factor("ψ_s,V", 1.0, "No side edge")
    else:
        psi_s = calc.factor("ψ_s,V", factors.edge_disturbance(c_2, reach), "The nearer side edge")
    psi_h = calc.factor("ψ_h,V", most(1, sqrt(reach / h)), "Member thickness")
    calc.areas(lambda: shapes.wedge(design, side, c_1))
    return c_1, (basic, area / ideal, psi_s, psi_h)


@once
def _reinforcement(design: Design) -> Num:
    helps = design.cracked and design.anchorage.edge_reinforcement
    description = "Edge reinforcement" if helps else "No credit for edge reinforcement"
    return design.calc.factor("ψ_re,V", 1.4 if helps else 1.0, description)


def _at_edge(
    design: Design, side: str, actions: Actions, least_force: float
) -> tuple[Num, Num] | None:
    calc = design.calc
    calc.heading(f"The {side} edge")
    load = _row_load(design, side, actions)
    towards = calc.step("V_perp", load.towards, "kN", "On the front row, towards the edge")
    along = calc.step("V_par", magnitude(load.along), "kN", "On the front row, along the edge")
    shear = calc.step("V_Ed,c", sqrt(towards**2 + along**2), "kN", "Shear on the front row")
    if shear <= least_force:
        calc.note("The shear points straight away from this edge.")
        return None
    alpha = calc.step("α_V", arccos(towards / shear), "°", "Angle to the edge's normal")
    c_1, terms = _fixed_terms(design, side)
    if load.moment:
        e = calc.step("e_V", magnitude(load.moment) / shear, "mm", "Eccentricity")
        psi_ec = calc.factor("ψ_ec,V", 1 / (1 + 2 * e / (3 * c_1)), "Eccentricity")
    else:
        psi_ec = calc.factor("ψ_ec,V", 1.0, "No eccentricity")
    psi_alpha = calc.factor("ψ_α,V", factors.load_direction(alpha), "Load direction")
    value = product((*terms, psi_ec, psi_alpha, _reinforcement(design)))
    characteristic = calc.resistance("V_Rk,c", value, "Characteristic resistance")
    resistance = calc.resistance("V_Rd,c", characteristic / gamma_c(design), "Design resistance")
    return shear, seismic_reduction(design, "V_c", len(design.points), resistance)


def breakout(design: Design, actions: Actions, forces: Forces) -> tuple[Num, Num]:
    largest, found = float(forces.largest_shear), {}
    for side in concrete.edges_to_check(
        design, largest > 0, float(actions.v_x), float(actions.v_y)
    ):
        if pair := _at_edge(design, side, actions, _NO_FORCE * largest):
            found[side] = pair
    if not found:
        raise NotRequired("No shear acts towards a near edge, or along it.")
    return concrete.worst_edge(design, found)

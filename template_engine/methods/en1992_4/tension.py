"""The checks in tension (7.2.1). Each gives its action and its resistance."""

from template_engine.methods import concrete, factors, shapes
from template_engine.methods.design import Design, NotRequired, once
from template_engine.methods.en1992_4 import areas, bond, cone
from template_engine.methods.en1992_4.areas import Subgroup
from template_engine.methods.en1992_4.clauses import clause, seismic_reduction
from template_engine.methods.en1992_4.forces import Actions, Forces, Tension
from template_engine.record.expression import Num, least, product
from template_engine.record.items import ASSUMED, WORKBOOK


@once
def gamma_c(design: Design) -> Num:
    source = ASSUMED if "gamma_c" in design.project.assumed else WORKBOOK
    return design.calc.given("γ_c", design.project.gamma_c, "", "Partial factor, concrete", source)


@once
def _gamma(design: Design) -> Num:
    value = gamma_c(design) * design.product("gamma_inst")
    return design.calc.step("γ_Mc", value, "", "Partial factor in tension", clause("4.4.2"))


def _pulling(forces: Forces) -> Tension:
    tension = forces.known_tension()
    if not tension.pulled:
        raise NotRequired("No anchor is in tension.")
    return tension


def _design_value(design: Design, key: str, tension: Tension, characteristic: Num) -> Num:
    value = characteristic / _gamma(design)
    resistance = design.calc.resistance(f"N_Rd,{key[2:]}", value, "Design resistance")
    return seismic_reduction(design, key, len(tension.pulled), resistance)


def steel(design: Design, forces: Forces) -> tuple[Num, Num]:
    tension = _pulling(forces)
    resistance = concrete.steel_in_tension(design)
    return tension.largest, seismic_reduction(design, "N_s", len(tension.pulled), resistance)


def pull_out(design: Design, actions: Actions, forces: Forces) -> tuple[Num, Num]:
    tension = _pulling(forces)
    if design.bonded:
        group, e = Subgroup(tension.pulled), tension.eccentricity
        resistance = bond.characteristic(design, group, e, actions.sustained, "N_p")
        return tension.total, _design_value(design, "N_p", tension, resistance)
    concrete.waive_pull_out(design)
    return tension.largest, _design_value(design, "N_p", tension, bond.pull_out(design))


def breakout(design: Design, forces: Forces) -> tuple[Num, Num]:
    tension = _pulling(forces)
    value = cone.characteristic(design, Subgroup(tension.pulled), tension.eccentricity, "N_c")
    value = value * cone.bending(design, tension)
    resistance = design.calc.resistance("N_Rk,c", value, "Characteristic resistance")
    return tension.total, _design_value(design, "N_c", tension, resistance)


@once
def _basic_splitting(design: Design, sustained: Num) -> tuple[Num, Num]:
    """N⁰_Rk,sp and s_cr,sp."""
    if design.has("N_Rk_sp"):
        value = bond.strength_factor(design) * design.product("N_Rk_sp")
    else:
        value = cone.basic(design, concrete.cone_depth(design))
        if design.bonded:
            value = least(value, bond.bond(design, sustained).one_anchor)
        elif concrete.pull_out_is_decisive(design):
            value = least(value, bond.pull_out(design))
    basic = design.calc.basic("N⁰_Rk,sp", value, "Splitting of one anchor")
    return basic, design.calc.step(
        "s_cr,sp", 2 * design.product("c_cr_sp"), "mm", "Critical spacing"
    )


@once
def _thickness(design: Design, group: Subgroup) -> Num:
    c = factors.nearest(areas.outline(design, group).edges.values())
    value = factors.splitting_thickness(design.h, design.product("h_min"), design.h_ef, c)
    return design.calc.factor("ψ_h,sp", value, "Member thickness")


def splitting(design: Design, actions: Actions, forces: Forces) -> tuple[Num, Num]:
    concrete.waive_splitting(design)
    tension = _pulling(forces)
    calc, group, c_cr = design.calc, Subgroup(tension.pulled), design.product("c_cr_sp")
    basic, s_cr = _basic_splitting(design, actions.sustained)
    calc.areas(lambda: shapes.cone("N_sp", "A_c,sp", areas.boxes(design, group, c_cr), design.h_ef))
    geometry = areas.geometry(design, group, "sp", c_cr, s_cr, tension.eccentricity)
    value = product((basic, *geometry, _thickness(design, group)))
    resistance = calc.resistance("N_Rk,sp", value, "Characteristic resistance")
    return tension.total, _design_value(design, "N_sp", tension, resistance)

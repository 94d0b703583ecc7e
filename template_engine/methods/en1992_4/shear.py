"""Steel in shear (7.2.2.3) and pry-out (7.2.2.4). Each gives its action and its resistance."""

from itertools import combinations

from template_engine.methods import concrete
from template_engine.methods.design import Design, NotRequired, NotVerifiable, once
from template_engine.methods.en1992_4 import areas, bond, cone
from template_engine.methods.en1992_4.areas import Eccentricity, Subgroup
from template_engine.methods.en1992_4.clauses import seismic_reduction
from template_engine.methods.en1992_4.forces import Actions, Forces
from template_engine.methods.en1992_4.tension import gamma_c
from template_engine.record.expression import Num, least, magnitude, most
from template_engine.record.items import WORKBOOK


def _loaded(forces: Forces) -> None:
    if not forces.largest_shear:
        raise NotRequired("No shear acts.")


@once
def _lever_arm(design: Design) -> tuple[Num, Num]:
    """l_a and α_M."""
    calc, a = design.calc, design.anchorage
    if a.t_fix is None:
        raise NotVerifiable("The lever arm needs t_fix. Enter it on the sheet Anchorages.")
    gap = calc.given("t_gap", a.stand_off, "mm", "Stand-off", design.source_of("Stand-off"))
    grout = calc.given("t_grout", a.grout, "mm", "Grout", design.source_of("Grout"))
    t_fix = calc.given("t_fix", a.t_fix, "mm", "Plate thickness", WORKBOOK)
    arm = calc.step("l_a", gap + grout + t_fix / 2 + design.d_nom / 2, "mm", "Lever arm")
    alpha, plate = (2, "cannot rotate") if a.restrained else (1, "can rotate")
    return arm, calc.given("α_M", alpha, "", f"The plate {plate}", design.source_of("Restrained"))


@once
def _basic_bending(design: Design) -> Num:
    if not concrete.has_characteristic(design, "M_Rk_s", "gamma_Ms_V", "M_Rd_s"):
        return design.product("M_Rd_s")
    design.need("M_Rk_s", "gamma_Ms_V")
    value = design.product("M_Rk_s") / design.product("gamma_Ms_V")
    return design.calc.step("M⁰_Rd,s", value, "Nm", "Steel in bending, design value")


def _bending(design: Design, forces: Forces) -> Num:
    """With the greatest tension, whichever anchor has it."""
    (arm, alpha), moment = _lever_arm(design), _basic_bending(design)
    if tension := forces.known_tension().largest:
        value = moment * most(0, 1 - tension / concrete.steel_in_tension(design))
        moment = design.calc.step("M_Rd,s", value, "Nm", "What the tension leaves of it")
    return design.calc.resistance("V_Rd,s,M", alpha * moment / arm, "Resistance with lever arm")


def steel(design: Design, forces: Forces) -> tuple[Num, Num]:
    _loaded(forces)
    if design.has_lever_arm:
        value = least(concrete.steel_in_shear(design, "V_Rd,s,0"), _bending(design, forces))
        resistance = design.calc.resistance("V_Rd,s", value, "Design resistance")
    else:
        resistance = concrete.steel_in_shear(design, "V_Rd,s")
    return forces.largest_shear, seismic_reduction(design, "V_s", len(design.points), resistance)


def _pry_out(design: Design, group: Subgroup, e: Eccentricity, sustained: Num) -> Num:
    calc, k_8 = design.calc, design.product("k8")
    value = cone.characteristic(design, group, e, "V_cp")
    value = calc.resistance("N_Rk,c", value, "Cone, without ψ_M,N")
    if design.bonded:
        value = least(value, bond.characteristic(design, group, e, sustained, "V_cp"))
    resistance = calc.resistance("V_Rk,cp", k_8 * value, "Characteristic resistance")
    return calc.resistance("V_Rd,cp", resistance / gamma_c(design), "Design resistance")


@once
def _pry_out_alone(design: Design, index: int, sustained: Num) -> Num:
    return _pry_out(design, Subgroup((index,), alone=True), (0.0, 0.0), sustained)


def _oppose(shears: tuple[tuple[float, float], ...]) -> bool:
    noise = 1e-12 * max(x * x + y * y for x, y in shears)
    return any(a[0] * b[0] + a[1] * b[1] < -noise for a, b in combinations(shears, 2))


def pry_out(design: Design, actions: Actions, forces: Forces) -> tuple[Num, Num]:
    _loaded(forces)
    calc, count, shear = design.calc, len(design.points), actions.v
    if actions.t and _oppose(forces.shears):
        quiet, sustained = design.unrecorded, float(actions.sustained)
        index = max(
            range(count),
            key=lambda i: forces.resultants[i] / float(_pry_out_alone(quiet, i, sustained)),
        )
        calc.note(
            "The shears of two anchors point against each other, so each anchor is checked alone, "
            f"with its area cut halfway to its neighbours. Anchor {index + 1} governs."
        )
        shear = calc.step("V_Ed,cp", forces.resultants[index], "kN", f"Shear on anchor {index + 1}")
        resistance = _pry_out_alone(design, index, actions.sustained)
    else:
        e: Eccentricity = 0.0, 0.0
        if actions.t and count > 1:
            e_x, e_y = (
                calc.step(
                    f"e_V,{axis}", 1000 * magnitude(actions.t * v) / shear**2, "mm", "Eccentricity"
                )
                for axis, v in (("x", actions.v_y), ("y", actions.v_x))
            )
            e = e_x, e_y
        resistance = _pry_out(design, areas.everyone(design), e, actions.sustained)
    return shear, seismic_reduction(design, "V_cp", count, resistance)

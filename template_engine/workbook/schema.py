"""Every field of the workbook. The reader, the blank workbook and the manual all follow it."""

import re
from typing import Any, Final

from template_engine import model
from template_engine.catalogue.quantities import (
    BONDED,
    BY_DRILL_HOLE,
    MECHANICAL,
    USER_QUANTITIES,
)
from template_engine.workbook import limits
from template_engine.workbook.fields import Field, Kind, Schema, grouped

ACTIONS: Final = ("N", "Vx", "Vy", "Mx", "My", "T")
# Sheets of the blank workbook that hold no input.
GUIDE_SHEET: Final = "Guide"
LISTS_SHEET: Final = "Lists"
# Marks a band between the groups of a form, which is no heading.
BAND_MARK: Final = "■"


def _length(heading: str, help: str, symbol: str, low: float, high: float, **more: Any) -> Field:
    return Field(heading, Kind.NUMBER, help, symbol, "mm", usual=(low, high), **more)


def _flag(heading: str, help: str, default: bool, *lookalikes: str) -> Field:
    return Field(heading, Kind.FLAG, help, default=default, lookalikes=lookalikes)


def _action(heading: str, help: str, unit: str, *lookalikes: str) -> Field:
    letter, axis = heading[0], heading[1:]
    orders = [(f"{heading} {index}", f"{letter} {index} {axis}") for index in ("Ed", "Sd", "d")]
    return Field(
        heading, Kind.NUMBER, help, f"{letter}_{axis},Ed" if axis else f"{letter}_Ed", unit,
        default=0.0, least=-1e9, most=1e9,
        aliases=tuple(alias for pair in orders for alias in pair), lookalikes=lookalikes,
    )  # fmt: skip


def _count(axis: str) -> Field:
    return Field(
        f"n_{axis}", Kind.COUNT, f"Number of anchors along {axis}", f"n_{axis}",
        default=1.0, least=1, most=limits.MAX_ANCHORS, lookalikes=("anchors", "rows", "columns"),
    )  # fmt: skip


def _spacing(axis: str, direction: str) -> Field:
    return Field(
        f"s_{axis}", Kind.SPACING,
        f"Spacing along {axis}. Uneven gaps (EN 1992-4), {direction}: 90+360+90", f"s_{axis}", "mm",
        if_blank=f"required if n_{axis} > 1", usual=(20, 5_000), lookalikes=("s", "spacing"),
    )  # fmt: skip


def _edge(side: str, direction: str) -> Field:
    return Field(
        f"c_{side}", Kind.EDGE, f"Outermost anchor to the free edge towards {direction}",
        f"c_{side}", "mm", default=model.NO_EDGE, if_blank="no edge", usual=(20, 20_000),
        lookalikes=("c", "c1", "c2", "cx", "cy", "edge", "edge distance", side),
    )  # fmt: skip


def _temperature_range(help: str, if_blank: str) -> Field:
    return Field(
        "Temperature range", Kind.CHOICE, help, if_blank=if_blank, words=model.TEMPERATURE_RANGES,
        aliases=("Temp range",), lookalikes=("temperature", "temp", "range"),
    )  # fmt: skip


def _product_value(heading: str, if_blank: str = "") -> Field:
    quantity = USER_QUANTITIES[heading]
    usual = {"mm": (4, 5_000), "mm²": (10, 5_000), "kN": (0.3, 3_000), "N/mm²": (0.5, 40)}
    words = tuple(word for word in quantity.words if word != BY_DRILL_HOLE)
    other_forms = (*(("h_ef+30", "2*h_ef") if quantity.follows_depth else ()), *words)
    # N_Rd_p or gamma_Mc is meant as an override too, and must not pass for a remark.
    family = re.match("[NVM](?=_)|tau|gamma|psi|k", heading)
    return Field(
        heading, Kind.NUMBER,
        quantity.description + (f". Also: {', '.join(other_forms)}" if other_forms else ""),
        quantity.symbol, quantity.unit,
        default=None if quantity.default is None else float(quantity.default),
        if_blank=if_blank, words=words, follows_depth=quantity.follows_depth,
        least=0.001 if quantity.least is None else quantity.least, most=quantity.most or 1e6,
        usual=(2, 20_000) if quantity.unit == "Nm" else usual.get(quantity.unit),
        lookalikes=(family[0],) if family else (),
    )  # fmt: skip


def _product_values() -> list[Field]:
    group_starts = {
        "d": "Dimensions", "h_min": "Least dimensions", "N_Rk_s": "Steel",
        "N_Rk_p_cr": "Pull-out and bond", "N_Rk_sp": "Concrete", "N_Rk_s_C1": "Seismic C1",
    }  # fmt: skip
    if_blank = {
        "d_nom": "d", "l_f": "by rule", "N_Rk_sp": "by rule",
        "c_for_s_min": "unpaired", "s_for_c_min": "unpaired",
    }  # fmt: skip
    fields: list[Field] = []
    group = ""
    for heading in USER_QUANTITIES:
        group = group_starts.get(heading, group)
        fields += grouped(group, _product_value(heading, if_blank.get(heading, "")))
    return fields


# fmt: off
_SHEAR = ("V", "V Ed", "Vz", "shear", "load", "force")
_MOMENT = ("M", "M Ed", "moment", "bending")
_LOAD_FIELDS = (
    _action("N", "Design tension on the whole group; negative is compression", "kN",
            "Fz", "Nz", "F", "P", "tension", "axial", "uplift", "load", "force"),
    _action("Vx", "Design shear, positive to the right", "kN", "Fx", "Qx", "Hx", *_SHEAR),
    _action("Vy", "Design shear, positive upwards in plan", "kN", "Fy", "Qy", "Hy", *_SHEAR),
    _action("Mx", "Design moment; positive pulls on the anchors at +y", "kNm", *_MOMENT),
    _action("My", "Design moment; positive pulls on the anchors at −x", "kNm", *_MOMENT),
    _action("T", "Design torsion, positive anticlockwise in plan", "kNm",
            "Mz", "Mt", "Tz", "torsion"),
    Field("Situation", Kind.CHOICE, "Design situation of this load case", default=model.STATIC,
          words=(model.STATIC, model.SEISMIC_C1), aliases=("Design situation",),
          lookalikes=("seismic", "earthquake", "C1")),
    Field("Sustained", Kind.NUMBER, "Permanent part of the tension, from 0 to 1", "α_sus", "share",
          default=1.0, least=0, most=1, aliases=("alpha_sus",)),
)

PROJECT: Final = Schema(
    "Project", "projects", 1,
    Field("Project", Kind.TEXT, "Name of the project", aliases=("Project name",)),
    Field("Project number", Kind.TEXT, "Your reference", aliases=("Project no", "Project nr")),
    Field("Client", Kind.TEXT, "Whom the calculation is for"),
    Field("Company", Kind.TEXT, "Who issues it"),
    Field("Prepared by", Kind.TEXT, "Name for the title block"),
    Field("Checked by", Kind.TEXT, "Name for the title block"),
    Field("Approved by", Kind.TEXT, "Name for the title block"),
    Field("Date", Kind.DATE, "Date of this revision"),
    Field("Revision", Kind.TEXT, "Letter or number of this revision", aliases=("Rev",)),
    Field("Notes", Kind.LINES, "Printed in the pack", aliases=("Note",)),
    Field("Rounding", Kind.CHOICE,
          "full keeps every digit; as printed rounds each factor as a hand calculation does",
          default=model.FULL, words=(model.FULL, model.AS_PRINTED)),
    Field("gamma_c", Kind.NUMBER, "Partial factor of concrete, for the method EN 1992-4", "γ_c",
          default=1.5, least=1, most=5, usual=(1.2, 2),
          lookalikes=("gamma", "partial factor", "safety factor")),
    lookalikes=("Project data", "Project info"),
)

ANCHORAGES: Final = Schema(
    "Anchorages", "anchorages", limits.MAX_ANCHORAGES,
    Field("ID", Kind.NAME, "A name that no other anchorage has", required=True),
    Field("Description", Kind.TEXT, "What is fixed, and where"),
    *grouped("Actions", *_LOAD_FIELDS),
    *grouped(
        "Anchor data",
        Field("Product", Kind.NAME, "A built-in product, or one from the sheet Products",
              required=True),
        Field("Size", Kind.NAME, "Such as M12 or Ø16; auto lets the program choose", required=True),
        _length("h_ef", "Anchorage depth, or auto", "h_ef", 20, 2_000, words=(model.AUTO,),
                if_blank="required if the depth can vary", aliases=("h_eff",),
                lookalikes=("depth", "embedment")),
        _length("h_nom", "Nominal depth, which tells the variants of a screw apart", "h_nom",
                20, 2_000, if_blank="required if there are several"),
        Field("Method", Kind.CHOICE, "Moments, torsion, a lever arm and seismic need EN 1992-4",
              if_blank="simplified, if the product has it",
              words=(model.SIMPLIFIED, model.EN_1992_4), aliases=("Design method",)),
        _temperature_range("Of a bonded anchor, as its approval defines it", "the worst"),
    ),
    *grouped(
        "Base material",
        Field("Base material", Kind.CHOICE, "Concrete class, young concrete or a kind of masonry",
              required=True, words=(*model.CONCRETE_CLASSES, model.YOUNG_CONCRETE, *model.MASONRY),
              lookalikes=("concrete", "material")),
        Field("Cracked", Kind.FLAG, "Say yes unless the concrete is shown to stay uncracked",
              if_blank="required in concrete", aliases=("Cracked concrete",)),
        _length("h", "Thickness of the member", "h", 50, 5_000, required=True,
                lookalikes=("thickness",)),
        _flag("Dense reinforcement", "Bar spacing below 150 mm, or below 100 mm up to Ø10", True),
        _flag("Splitting reinforcement",
              "Bars take the splitting forces and keep cracks within 0.3 mm", False),
        _flag("Edge reinforcement",
              "Edge bar held by stirrups or mesh at ≤ 100 mm and ≤ 2 c1; cover ≤ h_ef/2.5", False),
    ),
    *grouped(
        "Geometry",
        _count("x"), _count("y"), _spacing("x", "left to right"), _spacing("y", "bottom to top"),
        _edge("left", "−x"), _edge("right", "+x"), _edge("bottom", "−y"), _edge("top", "+y"),
    ),
    *grouped(
        "Fixture",
        *(_length(f"Plate {axis}", f"Length of the plate along {axis}; it is centred on the group",
                  f"l_{axis}", 20, 10_000, if_blank="required with Mx or My") for axis in "xy"),
        _flag("Gap filled", "The anchors have no play in their holes", False),
        _length("Grout", "Full mortar bed, no weaker than 30 N/mm² or than the concrete", "t_grout",
                1, 200, default=0.0, least=0, lookalikes=("mortar",)),
        _length("Stand-off", "Air, shims or anything else between plate and concrete", "e",
                1, 500, default=0.0, least=0, lookalikes=("lever arm", "air gap", "gap")),
        _length("t_fix", "Thickness of the plate", "t_fix", 1, 300,
                if_blank="required with a lever arm"),
        _flag("Restrained", "The plate is held against rotation", False),
    ),
    *grouped(
        "Masonry",
        Field("Brick strength", Kind.NUMBER, "Compressive strength of the unit", "f_b", "N/mm²",
              if_blank="required in masonry", usual=(1, 100)),
        _length("Brick length", "Length of the unit", "l_brick", 50, 1_500,
                if_blank="required in masonry"),
        _length("Brick breadth", "Breadth of the unit", "b_brick", 50, 1_000,
                if_blank="required in masonry", aliases=("Brick width",)),
    ),
    lookalikes=("Anchors", "Anchor"),
)

LOADS: Final = Schema(
    "Loads", "load cases", limits.MAX_LOAD_CASES,
    Field("ID", Kind.NAME, "The anchorage that this load case acts on", required=True),
    Field("Case", Kind.NAME, "A name that no other case of this anchorage has", required=True,
          aliases=("Load case",), lookalikes=("LC", "combination")),
    *_LOAD_FIELDS,
    lookalikes=("Load case", "Load cases", "Loading", "Loadings", "Load combinations", "Actions",
                "Forces", "Cases"),
)

PRODUCTS: Final = Schema(
    "Products", "product records", limits.MAX_PRODUCTS,
    Field("Product", Kind.NAME, "Your own name, or a built-in one to override it", required=True),
    Field("Size", Kind.NAME, "Such as M16; one record for each size", required=True),
    Field("Kind", Kind.CHOICE, "How the anchor holds", if_blank="required, except in an override",
          words=(MECHANICAL, BONDED)),
    Field("Source", Kind.TEXT, "The approval and its date; printed beside each value",
          required=True),
    _length("h_nom", "The nominal depth that this record is for", "h_nom", 20, 2_000,
            if_blank="required if there are several"),
    _temperature_range("The range that the bond values are for", "required if there are several"),
    *_product_values(),
    lookalikes=("Product data", "My products", "Own products"),
)
# fmt: on

SCHEMAS: Final = (PROJECT, ANCHORAGES, LOADS, PRODUCTS)

"""The projected area of some of a group's anchors, and the factors that go with it."""

from itertools import pairwise
from typing import NamedTuple

from template_engine.methods import concrete, factors, shapes
from template_engine.methods.design import Design, once
from template_engine.record.expression import Num, least, product, total

Eccentricity = tuple[Num, Num]


class Subgroup(NamedTuple):
    indices: tuple[int, ...]
    alone: bool = False  # one anchor, whose area ends halfway to its neighbours


class Outline(NamedTuple):
    """The rectangle round a subgroup."""

    edges: dict[str, Num]
    gaps: dict[str, tuple[Num, ...]]
    is_full: bool  # every place in it holds an anchor of the subgroup
    cuts: dict[str, Num]  # how far the area may extend on each side


@once
def everyone(design: Design) -> Subgroup:
    return Subgroup(tuple(range(len(design.points))))


@once
def outline(design: Design, group: Subgroup) -> Outline:
    n_x = design.anchorage.n_x
    places = {"x": [i % n_x for i in group.indices], "y": [i // n_x for i in group.indices]}
    edges, gaps, cuts = {}, {}, {}
    for axis, (low_side, high_side) in concrete.SIDES_OF.items():
        first, last, every = min(places[axis]), max(places[axis]), design.gaps[axis]
        gaps[axis] = every[first:last]
        for side, beyond in ((low_side, every[:first][::-1]), (high_side, every[last:])):
            if side in design.edges:
                c = design.edges[side]
                if beyond:
                    description = "Edge distance of the anchors in question"
                    c = design.calc.step(f"c_{side},t", total((c, *beyond)), "mm", description)
                edges[side] = cuts[side] = c
            if group.alone and beyond:
                cuts[side] = beyond[0] / 2
    is_full = len(group.indices) == (len(gaps["x"]) + 1) * (len(gaps["y"]) + 1)
    return Outline(edges, gaps, is_full, cuts)


def boxes(design: Design, group: Subgroup, c_cr: Num) -> list[shapes.Box]:
    points, within = [design.points[index] for index in group.indices], shapes.member(design)
    if group.alone:
        (x, y), cuts = points[0], outline(design, group).cuts
        left, right, bottom, top = (float(cuts.get(side, c_cr)) for side in concrete.EDGES)
        within = x - left, x + right, y - bottom, y + top
    return shapes.squares(points, float(c_cr), within)


def _strips(rectangles: list[shapes.Box]) -> list[tuple[float, float]]:
    """The union of rectangles, as the width and the height of bands along x."""
    bands: dict[float, float] = {}
    for bottom, top in pairwise(sorted({y for box in rectangles for y in box[2:]})):
        width, reached = 0.0, float("-inf")
        for left, right, *_ in sorted(b for b in rectangles if b[2] <= bottom and b[3] >= top):
            width += max(0.0, right - max(left, reached))
            reached = max(reached, right)
        if width := round(width, 9):
            bands[width] = bands.get(width, 0.0) + top - bottom
    return list(bands.items())


def _area(design: Design, group: Subgroup, suffix: str, c_cr: Num, s_cr: Num) -> Num:
    step, shape = design.calc.step, outline(design, group)
    if not shape.is_full:
        return total(
            step(f"b_{number}", width, "mm", "Width of a band of the area")
            * step(f"l_{number}", height, "mm", "Its height")
            for number, (width, height) in enumerate(_strips(boxes(design, group, c_cr)), 1)
        )
    extents = []
    for axis, sides in concrete.SIDES_OF.items():
        low, high = (factors.reach(shape.cuts.get(side), c_cr) for side in sides)
        extent = total((low, *between(shape.gaps[axis], s_cr), high))
        extents.append(step(f"b_{axis},{suffix}", extent, "mm", f"Extent along {axis}"))
    return product(extents)


def between(gaps: tuple[Num, ...], s_cr: Num) -> list[Num]:
    """What the gaps of a row add to the width of a failure body."""
    if len(gaps) > 1 and len(set(map(float, gaps))) == 1:
        return [len(gaps) * least(gaps[0], s_cr)]
    return [least(gap, s_cr) for gap in gaps]


@once
def _fixed_part(
    design: Design, group: Subgroup, suffix: str, c_cr: Num, s_cr: Num
) -> tuple[Num, ...]:
    calc = design.calc
    ideal = calc.step(f"A⁰_c,{suffix}", s_cr**2, "mm²", "Reference area of one anchor")
    value = _area(design, group, suffix, c_cr, s_cr)
    area = calc.step(f"A_c,{suffix}", value, "mm²", "Projected area")
    c = factors.nearest(outline(design, group).edges.values())
    if c is None:
        edge = calc.factor(f"ψ_s,{suffix}", 1.0, "No edge")
    else:
        edge = calc.factor(f"ψ_s,{suffix}", factors.edge_disturbance(c, c_cr), "The nearest edge")
    return area / ideal, edge, concrete.dense_reinforcement(design, "ψ_re,N")


def geometry(
    design: Design, group: Subgroup, suffix: str, c_cr: Num, s_cr: Num, e: Eccentricity
) -> tuple[Num, ...]:
    """A/A⁰, ψ_s, ψ_re and ψ_ec."""
    fixed = _fixed_part(design, group, suffix, c_cr, s_cr)
    value = product(1 / (1 + 2 * part / s_cr) for part in e if part > 1e-9)
    description = "Eccentricity" if value < 1 else "No eccentricity"
    return *fixed, design.calc.factor(f"ψ_ec,{suffix}", value, description)

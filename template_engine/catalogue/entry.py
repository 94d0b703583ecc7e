"""One anchor of the catalogue: its values, each with where it comes from."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Final, NamedTuple, TypeAlias

from template_engine.model import DepthRule

STANDINGS: Final = ("approval", "manufacturer's own", "derived", "other edition")
USER: Final = "user-supplied"
CONCRETE: Final = "concrete"

Steps: TypeAlias = Mapping[float, "float | Steps"]
Value: TypeAlias = float | DepthRule | str | Steps

# A user's value also displaces the catalogue's special cases of it.
_DISPLACES: Final = {
    "s_min": ("s_min_cr", "s_shown"),
    "c_min": ("c_min_cr", "c_shown"),
    "h_min": ("h_shown",),
    "h_ef": ("h_ef_cone",),
    "h_ef_min": ("h_ef", "h_ef_cone"),
    "h_ef_max": ("h_ef", "h_ef_cone"),
}


class Origin(NamedTuple):
    document: str
    edition: str
    standing: str
    remark: str = ""  # printed wherever a value of this origin is used

    @property
    def citation(self) -> str:
        return f"{self.document}, {self.edition}" if self.edition else self.document


class Datum(NamedTuple):
    value: Value
    origin: Origin


class Condition(NamedTuple):
    """A condition of use or of installation, in words."""

    title: str
    text: str
    base_materials: tuple[str, ...] = ()  # empty for all


@dataclass(frozen=True)
class Entry:
    """A product in one size, at one nominal depth and in one temperature range."""

    product: str
    size: str
    kind: str
    methods: tuple[str, ...]  # in concrete; the first is the default
    h_nom: float | None = None
    temperature_range: str | None = None
    tabulated: Mapping[str, Mapping[str, Datum]] = field(default_factory=dict)  # by base material
    supplied: Mapping[str, Datum] = field(default_factory=dict)  # by the user
    conditions: tuple[Condition, ...] = ()

    @property
    def name(self) -> str:
        depth = f" × {self.h_nom:g}" if self.h_nom else ""
        return f"{self.product} {self.size}{depth}"

    @property
    def is_users_own(self) -> bool:
        return not self.tabulated

    def values(
        self, material: str = CONCRETE, reads: Collection[str] | None = None
    ) -> dict[str, Datum]:
        """The values in a base material, with those of the user that are in `reads` on top."""
        values = {**self.tabulated.get(CONCRETE, {}), **self.tabulated.get(material, {})}
        supplied = {k: v for k, v in self.supplied.items() if reads is None or k in reads}
        for key in supplied:
            for displaced in _DISPLACES.get(key, ()):
                values.pop(displaced, None)
        return values | supplied

    def number(self, key: str) -> float | None:
        datum = self.values().get(key)
        return datum.value if datum and isinstance(datum.value, float) else None

    @property
    def outer_diameter(self) -> float | None:
        return self.number("d_nom") or self.number("d")

    @property
    def has_depth_range(self) -> bool:
        values = self.values()
        return "h_ef" not in values and any(key.startswith("h_ef_m") for key in values)

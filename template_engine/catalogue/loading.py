"""Reads and validates the product files in `tables/`."""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from itertools import product as combinations
from typing import Any, Final

from template_engine.catalogue.entry import (
    CONCRETE,
    STANDINGS,
    Condition,
    Datum,
    Entry,
    Origin,
    Value,
)
from template_engine.catalogue.quantities import (
    BONDED,
    MECHANICAL,
    QUANTITIES,
    Quantity,
    parse_depth_rule,
)
from template_engine.errors import AnchorsheetError
from template_engine.model import EN_1992_4, MASONRY, TEMPERATURE_RANGES, YOUNG_CONCRETE

DESIGN_TEMPLATE: Final = "Design Template"
HILTI_BONDED: Final = "Hilti bonded"
HILTI_SCREW: Final = "Hilti screw"
_METHODS: Final = {
    MECHANICAL: (DESIGN_TEMPLATE, HILTI_SCREW, EN_1992_4),
    BONDED: (HILTI_BONDED, EN_1992_4),
}
_MATERIALS: Final = (CONCRETE, YOUNG_CONCRETE, *MASONRY)
_NO_VALUE: Final = "-"

Section = Mapping[str, Any]


@cache
def built_in_entries() -> tuple[Entry, ...]:
    folder = files("template_engine.tables").iterdir()
    paths = sorted((path for path in folder if path.name.endswith(".toml")), key=str)
    entries = tuple(entry for path in paths for entry in load_family(path))
    keys = [(entry.name, entry.temperature_range) for entry in entries]
    if len(set(keys)) != len(keys):
        twin = next(key for key in keys if keys.count(key) > 1)
        raise AnchorsheetError(f"The product files define {twin[0]} twice.")
    return entries


def load_family(path: Traversable) -> list[Entry]:
    try:
        return _entries(tomllib.loads(path.read_text(encoding="utf-8")))
    except (ValueError, TypeError) as fault:
        raise AnchorsheetError(f"The product file {path.name} is not valid: {fault}") from fault


def _entries(family: Section) -> list[Entry]:
    _keys(family, "the file", "kind methods documents anchors tables", "ranges conditions")
    _among([family["kind"]], tuple(_METHODS), "kind")
    _listed(family, "methods", "anchors", "tables")
    _among(family["methods"], _METHODS[family["kind"]], "methods")
    ranges = family.get("ranges", [])
    _among(ranges, TEMPERATURE_RANGES, "ranges")
    conditions = tuple(map(_condition, family.get("conditions", [])))
    data: dict[tuple[str, str, float | None, str | None], dict[str, dict[str, Datum]]] = {}
    for group in family["anchors"]:
        _keys(group, "[[anchors]]", "products size", "h_nom")
        _listed(group, "products", "size")
        for name, column, heat in combinations(
            group["products"], _columns(group), ranges or [None]
        ):
            data[name, *column, heat] = {CONCRETE: {}}
    for table in family["tables"]:
        try:
            _spread(table, family["documents"], data)
        except (ValueError, TypeError) as fault:
            raise ValueError(f"table '{table.get('title', '?')}': {fault}") from fault
    kind, methods = family["kind"], tuple(family["methods"])
    return [
        Entry(name, size, kind, methods, h_nom, heat, tabulated, conditions=conditions)
        for (name, size, h_nom, heat), tabulated in data.items()
    ]


def _spread(
    table: Section,
    documents: Section,
    data: Mapping[tuple[str, str, float | None, str | None], dict[str, dict[str, Datum]]],
) -> None:
    """Hand each column of a table to the anchors that it describes."""
    optional = "h_nom products range base_materials remark"
    _keys(table, "the table", "title document standing size values", optional)
    _among([table["document"]], tuple(documents), "document")
    _among([table["standing"]], STANDINGS, "standing")
    _among(table.get("products", []), tuple({key[0] for key in data}), "products")
    materials = table.get("base_materials", [CONCRETE])
    _among(materials, _MATERIALS, "base_materials")
    _among(table["values"], tuple(QUANTITIES), "values")
    document = documents[table["document"]]
    _keys(document, "the document", "title edition", "")
    origin = Origin(
        document["title"], document["edition"], table["standing"], table.get("remark", "")
    )
    columns = list(_columns(table))
    for index, (size, h_nom) in enumerate(columns):
        targets = [
            tabulated
            for key, tabulated in data.items()
            if key[1] == size
            and h_nom in (None, key[2])
            and key[0] in table.get("products", [key[0]])
            and key[3] == table.get("range", key[3])
        ]
        if not targets:
            raise ValueError(f"column {index + 1} ({size}) matches none of [[anchors]]")
        for key, row in table["values"].items():
            value = _cell(key, QUANTITIES[key], row, index, len(columns), QUANTITIES[key].axes)
            if value is None:
                continue
            for tabulated, material in combinations(targets, materials):
                values = tabulated.setdefault(material, {})
                if key in values:
                    raise ValueError(f"{key} of {size} is given twice")
                values[key] = Datum(value, origin)


def _cell(
    key: str, quantity: Quantity, row: object, index: int, width: int, axes: int
) -> Value | None:
    if axes:
        if not isinstance(row, dict):
            raise ValueError(f"{key} must be a table of steps")
        steps = {float(k): _cell(key, quantity, v, index, width, axes - 1) for k, v in row.items()}
        return {k: v for k, v in steps.items() if isinstance(v, float | Mapping)}
    if isinstance(row, list):
        if len(row) != width:
            raise ValueError(f"{key} has {len(row)} values for {width} columns")
        row = row[index]
    if row == _NO_VALUE:
        return None
    if isinstance(row, str):
        if row in quantity.words:
            return row
        if quantity.follows_depth and (rule := parse_depth_rule(row)):
            return rule
    elif isinstance(row, int | float) and not isinstance(row, bool) and quantity.admits(row):
        return float(row)
    raise ValueError(f"{key} cannot be {row!r}")


def _columns(section: Section) -> Iterator[tuple[str, float | None]]:
    sizes = section["size"]
    depths = section.get("h_nom", [None] * len(sizes))
    if not isinstance(sizes, list) or len(depths) != len(sizes):
        raise ValueError("size and h_nom must be lists of one length")
    for size, h_nom in zip(sizes, depths, strict=True):
        yield str(size), None if h_nom is None else float(h_nom)


def _condition(section: Section) -> Condition:
    _keys(section, "[[conditions]]", "title text", "base_materials")
    materials = tuple(section.get("base_materials", ()))
    _among(materials, _MATERIALS, "base_materials")
    if not isinstance(section["text"], str):
        raise ValueError("the text of a condition must be in quotes")
    return Condition(section["title"], " ".join(section["text"].split()), materials)


def _keys(section: Section, name: str, required: str, optional: str) -> None:
    if missing := [key for key in required.split() if key not in section]:
        raise ValueError(f"{name} lacks {', '.join(missing)}")
    _among(section, (*required.split(), *optional.split()), name)


def _listed(section: Section, *keys: str) -> None:
    for key in keys:
        if not (isinstance(section[key], list) and section[key]):
            raise ValueError(f"{key} must be a list that is not empty")


def _among(found: Any, known: tuple[str, ...], name: str) -> None:
    if unknown := [item for item in found if item not in known]:
        raise ValueError(f"{name} has the unknown {unknown[0]!r}; known: {', '.join(known)}")

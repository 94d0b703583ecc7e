"""The command `products`."""

from collections.abc import Iterable, Mapping, Sequence

import click

from template_engine.catalogue.entry import Datum, Entry, Origin, Steps, Value
from template_engine.catalogue.lookup import Catalogue, FieldError
from template_engine.catalogue.quantities import QUANTITIES
from template_engine.cli.console import say, table
from template_engine.errors import AnchorsheetError


@click.command()
@click.argument("name", nargs=-1)
def products(name: tuple[str, ...]) -> None:
    """List the catalogue, or one product's data and sources."""
    catalogue = Catalogue()
    if not name:
        rows = (_overview(catalogue.entries(product)) for product in catalogue.products)
        table(("Product", "Kind", "Base materials", "Sizes"), rows)
        say("\nAny other anchor goes on the workbook's sheet Products, from its approval.")
        return
    try:
        entries = catalogue.entries(" ".join(name))
    except FieldError as fault:
        raise AnchorsheetError(f"Found “{' '.join(name)}”; expected {fault.expected}.") from fault
    _details(entries)


def _overview(entries: Sequence[Entry]) -> tuple[str, ...]:
    materials = _once(material for entry in entries for material in entry.tabulated)
    sizes = _once(entry.size for entry in entries)
    return entries[0].product, entries[0].kind, ", ".join(materials), ", ".join(sizes)


def _details(entries: Sequence[Entry]) -> None:
    first = entries[0]
    say(f"{first.product}: a {first.kind} anchor. Methods: {', '.join(first.methods)}.")
    origins: dict[Origin, int] = {}
    for material in _once(material for entry in entries for material in entry.tabulated):
        columns: dict[str, dict[str, Datum]] = {}
        for entry in entries:
            for key, datum in entry.tabulated.get(material, {}).items():
                varies = any(
                    other.name == entry.name and other.tabulated[material].get(key) != datum
                    for other in entries
                    if material in other.tabulated
                )
                row = f"{key} {entry.temperature_range}" if varies else key
                columns.setdefault(entry.name.removeprefix(first.product).strip(), {})[row] = datum
        say(f"\nIn {material}:")
        _values(columns, origins)
    say("\nSources:")
    for origin, number in origins.items():
        say(f"[{number}] {origin.citation} ({origin.standing}). {origin.remark}".rstrip())
    say("\nConditions of use:")
    for text in _once(f"{c.title}: {c.text}" for entry in entries for c in entry.conditions):
        say(text)


def _values(columns: Mapping[str, Mapping[str, Datum]], origins: dict[Origin, int]) -> None:
    rows = []
    for row in sorted(_once(row for column in columns.values() for row in column), key=_place):
        data = [column.get(row) for column in columns.values()]
        cited = _once(f"[{origins.setdefault(d.origin, len(origins) + 1)}]" for d in data if d)
        unit = QUANTITIES[row.split()[0]].unit
        rows.append((row, unit, *(_text(d.value) if d else "–" for d in data), " ".join(cited)))
    table(("Value", "Unit", *columns, "Source"), rows, numeric=range(2, 2 + len(columns)))
    stepped: dict[tuple[str, str], list[str]] = {}
    for name, column in columns.items():
        for key, datum in column.items():
            if isinstance(datum.value, Mapping):
                stepped.setdefault((key, _steps(datum.value)), []).append(name)
    for (key, steps), names in stepped.items():
        say(f"{key} of {', '.join(names)} ({QUANTITIES[key].description}):\n{steps}")


def _steps(steps: Steps) -> str:
    if inner := {step: v for step, v in steps.items() if isinstance(v, Mapping)}:
        return "\n".join(f"  {step:g} ×{_steps(value)}" for step, value in inner.items())
    return "".join(f"  {step:g}: {_text(value)}" for step, value in steps.items())


def _place(row: str) -> int:
    return list(QUANTITIES).index(row.split()[0])


def _text(value: Value) -> str:
    if isinstance(value, Mapping):
        return "below"
    return f"{value:g}" if isinstance(value, float) else str(value)


def _once(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(texts))

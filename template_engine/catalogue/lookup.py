"""Finds anchors by name, with the user's products laid over the built-in ones."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from template_engine.catalogue.entry import USER, Datum, Entry, Origin
from template_engine.catalogue.loading import DESIGN_TEMPLATE, built_in_entries
from template_engine.catalogue.quantities import BONDED, BY_DRILL_HOLE, MECHANICAL
from template_engine.model import AUTO, EN_1992_4, TEMPERATURE_RANGES, ProductRecord

_SIZE = re.compile(r"(m|[øφϕ⌀∅d]?)(\d+(?:[.,]\d+)?)(?:mm)?")
OF_THE_OTHER_KIND = {
    MECHANICAL: ("tau_Rk_cr", "tau_Rk_ucr", "tau_Rk_C1", "psi0_sus"),
    BONDED: ("N_Rk_p_cr", "N_Rk_p_ucr", "N_Rk_p_C1"),
}


class FieldError(Exception):
    """A field that names nothing in the catalogue, or contradicts it."""

    def __init__(self, heading: str, expected: str) -> None:
        super().__init__(heading, expected)
        self.heading = heading
        self.expected = expected  # completes "expected …"


class _SizeKey(NamedTuple):
    metric: bool
    text: str


def _name_key(name: str) -> str:
    folded = unicodedata.normalize("NFKC", name).casefold()
    return re.sub(r"[\s/_\-‐‑–—−]", "", folded)


def _size_key(size: str) -> _SizeKey:
    compact = "".join(size.casefold().split())
    if match := _SIZE.fullmatch(compact):
        return _SizeKey(match[1] == "m", f"{float(match[2].replace(',', '.')):g}")
    return _SizeKey(False, compact)


def _of_size(entries: Iterable[Entry], size: str) -> list[Entry]:
    """`16` finds M16 too; `M16` never finds Ø16, since a rod is no rebar."""
    key = _size_key(size)
    near = [entry for entry in entries if _size_key(entry.size).text == key.text]
    exact = [entry for entry in near if _size_key(entry.size) == key]
    return exact if exact or key.metric else near


def _listing(items: Iterable[object]) -> str:
    return ", ".join(dict.fromkeys(f"{i:g}" if isinstance(i, float) else str(i) for i in items))


class Catalogue:
    def __init__(self, records: Iterable[ProductRecord] = ()) -> None:
        self._products: dict[str, list[Entry]] = {}
        for entry in built_in_entries():
            self._products.setdefault(_name_key(entry.product), []).append(entry)
        for record in records:
            self.add(record)

    @property
    def products(self) -> list[str]:
        return [entries[0].product for entries in self._products.values()]

    def entries(self, product: str) -> Sequence[Entry]:
        if found := self._products.get(_name_key(product)):
            return found
        raise FieldError("Product", f"a known product; the nearest are {self._nearest(product)}")

    def find(
        self, product: str, size: str, h_nom: float | None, temperature_range: str | None
    ) -> list[Entry]:
        """The entries that fit: several where the size is `auto` or h_nom is left open."""
        entries = every = list(self.entries(product))
        if size != AUTO and not (entries := _of_size(every, size)):
            sizes = _listing(entry.size for entry in every)
            raise FieldError("Size", f"a size of {every[0].product}: {sizes}; or auto")
        depths = [entry.h_nom for entry in entries if entry.h_nom]
        if h_nom is not None and depths:
            entries = [entry for entry in entries if entry.h_nom == h_nom]
            if not entries:
                raise FieldError("h_nom", f"one of {_listing(sorted(depths))}")
        ranges = [r for r in TEMPERATURE_RANGES if any(e.temperature_range == r for e in entries)]
        if not ranges:
            return entries
        if temperature_range is not None and temperature_range not in ranges:
            raise FieldError("Temperature range", f"one of {_listing(ranges)}")
        wanted = temperature_range or ranges[-1]
        return [entry for entry in entries if entry.temperature_range in (wanted, None)]

    def add(self, record: ProductRecord) -> None:
        """Lay one record of `Products` over the catalogue. Raises FieldError."""
        siblings = _of_size(self._products.get(_name_key(record.product), ()), record.size)
        origin = Origin(record.source, "", USER)
        supplied = {key: Datum(value, origin) for key, value in record.values.items()}
        _check_values(record)
        if siblings and not siblings[0].is_users_own:
            self._override(record, siblings, supplied)
        else:
            self._add_own(record, siblings, supplied)

    def _override(
        self, record: ProductRecord, siblings: list[Entry], supplied: dict[str, Datum]
    ) -> None:
        first = siblings[0]
        if record.kind not in (None, first.kind):
            raise FieldError("Kind", f"{first.kind} or a blank, as {first.product} is built in")
        depths = sorted({entry.h_nom for entry in siblings if entry.h_nom})
        if record.h_nom not in depths and (record.h_nom or len(depths) > 1):
            expected = f"the depth that this override is for: {_listing(depths)}"
            raise FieldError("h_nom", expected if depths else "a blank, as this anchor has none")
        ranges = [entry.temperature_range for entry in siblings if entry.temperature_range]
        has_bond = any(key.startswith("tau_") or key == "psi0_sus" for key in supplied)
        if record.temperature_range not in ranges and (
            record.temperature_range or (ranges and has_bond)
        ):
            expected = f"the range that these values are for: {_listing(ranges)}"
            raise FieldError("Temperature range", expected if ranges else "a blank: it has none")
        entries = self._products[_name_key(record.product)]
        for index, entry in enumerate(entries):
            if (
                entry.size == first.size
                and record.h_nom in (None, entry.h_nom)
                and record.temperature_range in (None, entry.temperature_range)
            ):
                if twice := sorted(supplied.keys() & entry.supplied.keys()):
                    raise FieldError(twice[0], f"one value for {entry.name}; another record has it")
                entries[index] = replace(entry, supplied={**entry.supplied, **supplied})

    def _add_own(
        self, record: ProductRecord, siblings: list[Entry], supplied: dict[str, Datum]
    ) -> None:
        key = _name_key(record.product)
        if record.kind is None:
            known = (
                f"the sizes of this product are {_listing(e.size for e in self._products[key])}"
                if key in self._products
                else f"the nearest products are {self._nearest(record.product)}"
            )
            raise FieldError("Kind", f"mechanical or bonded, as this is no override ({known})")
        for heading in OF_THE_OTHER_KIND[record.kind]:
            if heading in supplied:
                raise FieldError(
                    heading, f"a blank, as it does not apply to a {record.kind} anchor"
                )
        for other in siblings:
            other_depth = other.h_nom and record.h_nom and other.h_nom != record.h_nom
            ranges = {other.temperature_range, record.temperature_range}
            if not other_depth and (len(ranges) == 1 or None in ranges):
                expected = "one record for each size, or each with its h_nom or Temperature range"
                raise FieldError("Size", expected)
        entries = self._products.setdefault(key, [])
        entries.append(
            Entry(
                entries[0].product if entries else record.product,
                siblings[0].size if siblings else record.size,
                record.kind,
                (DESIGN_TEMPLATE, EN_1992_4) if record.kind == MECHANICAL else (EN_1992_4,),
                record.h_nom,
                record.temperature_range,
                supplied=supplied,
            )
        )

    def _nearest(self, product: str) -> str:
        keys = difflib.get_close_matches(_name_key(product), self._products, n=4, cutoff=0)
        return _listing(self._products[key][0].product for key in keys)


def _check_values(record: ProductRecord) -> None:
    values = record.values
    if "h_ef" in values and ("h_ef_min" in values or "h_ef_max" in values):
        raise FieldError("h_ef", "either a fixed depth or h_ef_min and h_ef_max, not both")
    if values.get("h_min") == BY_DRILL_HOLE:
        raise FieldError("h_min", "a length in mm, or a rule such as h_ef+30")
    for low, high in (("h_ef_min", "h_ef_max"), ("c_min", "c_for_s_min"), ("s_min", "s_for_c_min")):
        least, most = values.get(low), values.get(high)
        if isinstance(least, float) and isinstance(most, float) and most < least:
            raise FieldError(high, f"at least {low}, which is {least:g}")

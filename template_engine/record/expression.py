"""Arithmetic that remembers its formula.

A formula is ordinary Python on `Num`. Given floats it returns a float, at full speed. Given
symbols it returns an `Expr`, which holds the same number and can be printed.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable
from functools import reduce
from typing import Final, TypeAlias

Num: TypeAlias = "float | Expr"

OPERATIONS: Final[dict[str, Callable[..., float]]] = {
    "+": operator.add,
    "−": operator.sub,
    "·": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negative": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
    "√": math.sqrt,
    "cos": lambda degrees: round(math.cos(math.radians(degrees)), 15),
    "sin": lambda degrees: round(math.sin(math.radians(degrees)), 15),
    "arccos": lambda ratio: math.degrees(math.acos(round(ratio, 14))),
}


class Expr:
    __slots__ = ("operands", "operation", "value")

    def __init__(self, operation: str, *operands: Num) -> None:
        self.operation = operation
        self.operands = operands
        self.value: float = OPERATIONS[operation](*map(float, operands))

    def __float__(self) -> float:
        return float(self.value)

    def __bool__(self) -> bool:
        return self.value != 0

    def __add__(self, other: Num) -> Expr:
        return Expr("+", self, other)

    def __radd__(self, other: float) -> Expr:
        return Expr("+", other, self)

    def __sub__(self, other: Num) -> Expr:
        return Expr("−", self, other)

    def __rsub__(self, other: float) -> Expr:
        return Expr("−", other, self)

    def __mul__(self, other: Num) -> Expr:
        return Expr("·", self, other)

    def __rmul__(self, other: float) -> Expr:
        return Expr("·", other, self)

    def __truediv__(self, other: Num) -> Expr:
        return Expr("/", self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return Expr("/", other, self)

    def __pow__(self, other: Num) -> Expr:
        return Expr("^", self, other)

    def __rpow__(self, other: float) -> Expr:
        return Expr("^", other, self)

    def __neg__(self) -> Expr:
        return Expr("negative", self)

    def __lt__(self, other: Num) -> bool:
        return self.value < float(other)

    def __le__(self, other: Num) -> bool:
        return self.value <= float(other)

    def __gt__(self, other: Num) -> bool:
        return self.value > float(other)

    def __ge__(self, other: Num) -> bool:
        return self.value >= float(other)


class Symbol(Expr):
    """A named number. It prints with `digits` significant digits, or with fixed `decimals`."""

    __slots__ = ("decimals", "digits", "name", "unit")

    def __init__(
        self, name: str, value: float, unit: str = "", digits: int = 4, decimals: int | None = None
    ) -> None:
        self.operation, self.operands, self.value = "", (), value
        self.name, self.unit, self.digits, self.decimals = name, unit, digits, decimals


class Constant(float):
    """A number that prints as its usual sign."""

    text: str

    def __new__(cls, value: float, text: str) -> Constant:
        constant = super().__new__(cls, value)
        constant.text = text
        return constant


PI: Final = Constant(math.pi, "π")
TWO_THIRDS: Final = Constant(2 / 3, "(2/3)")


def least(*terms: Num) -> Num:
    for term in terms:
        if isinstance(term, Expr):
            return Expr("min", *terms) if len(terms) > 1 else term
    return min(terms)


def most(*terms: Num) -> Num:
    for term in terms:
        if isinstance(term, Expr):
            return Expr("max", *terms) if len(terms) > 1 else term
    return max(terms)


def _function(name: str) -> Callable[[Num], Num]:
    on_floats = OPERATIONS[name]
    return lambda term: Expr(name, term) if isinstance(term, Expr) else on_floats(term)


magnitude: Final = _function("abs")
sqrt: Final = _function("√")
cos: Final = _function("cos")
sin: Final = _function("sin")
arccos: Final = _function("arccos")


def total(terms: Iterable[Num]) -> Num:
    return reduce(operator.add, terms)


def product(terms: Iterable[Num]) -> Num:
    """1 where there are no terms."""
    factors = list(terms)
    return reduce(operator.mul, factors) if factors else 1.0

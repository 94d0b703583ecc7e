"""Collects the checks of one load case, so that none can drop out unnoticed."""

import math
from collections.abc import Callable, Sequence
from typing import Final, NamedTuple

from template_engine.methods.design import Design, NotRequired, NotVerifiable
from template_engine.model import LoadCase
from template_engine.record.expression import Num, most
from template_engine.record.items import Part, Source
from template_engine.record.verdicts import (
    FAILED,
    INCOMPLETE,
    NOT_REQUIRED,
    NOT_VERIFIED,
    PASSED,
    Check,
    Finding,
    status_of,
    verdict_of,
)
from template_engine.results import CHECKS, AnchorForce, CaseResult

# Stands for the infinite utilisation of a resistance that is used up.
EXHAUSTED: Final = 1e6
CONCRETE_IN_TENSION: Final = ("N_p", "N_c", "N_sp")
CONCRETE_IN_SHEAR: Final = ("V_cp", "V_c")
STEEL_INTERACTION: Final = "Assessment of steel failure only"
CONCRETE_INTERACTION: Final = "Assessment of failure modes other than steel"


class Mode(NamedTuple):
    """A failure mode's place on the sheet."""

    key: str
    title: str
    source: Source


class Checks:
    def __init__(self, design: Design, load: LoadCase) -> None:
        self.calc, self.load = design.calc, load
        self.made: dict[str, Check] = {}
        self.utilisations: dict[str, Num] = {}
        self.resistances: dict[str, Num] = {}
        self.findings: list[Finding] = []

    def run(self, mode: Mode, acts: bool, verify: Callable[[], tuple[Num, Num]]) -> None:
        """`verify` gives the action and the resistance. `acts` is False where nothing acts."""
        key, tension = mode.key, mode.key[0] == "N"
        self.calc.section(Part.TENSION if tension else Part.SHEAR, mode.title, mode.source, key)
        try:
            self._compare(key, *verify())
        except NotRequired as waiver:
            self.made[key] = Check(NOT_REQUIRED, reason=str(waiver))
        except NotVerifiable as gap:
            if acts:
                self._cannot(key, str(gap))
            else:
                reason = f"No {'tension' if tension else 'shear'} acts."
                self.made[key] = Check(NOT_REQUIRED, reason=reason)
        except ArithmeticError as fault:
            self._cannot(key, f"The inputs give no usable number ({fault}). Check their units.")

    def _cannot(self, key: str, reason: str) -> None:
        self.made[key] = Check(NOT_VERIFIED, reason=reason)
        self.outside(f"{CHECKS[key].title} is not verified: {reason}")

    def _compare(self, key: str, action: Num, resistance: Num) -> None:
        load, capacity = float(action), float(resistance)
        if not (math.isfinite(load) and math.isfinite(capacity) and load >= 0 <= capacity):
            raise FloatingPointError(f"{load} against {capacity}")
        symbol = CHECKS[key].symbol
        if capacity * EXHAUSTED > load:
            beta = self.calc.utilisation(symbol, action / resistance, "Utilisation")
        else:
            beta = self.calc.utilisation(
                symbol, EXHAUSTED if load else 0.0, "No resistance is left"
            )
        self.utilisations[key], self.resistances[key] = beta, resistance
        self.made[key] = Check(status_of(float(beta)), float(beta), load, capacity)

    def outside(self, text: str) -> None:
        """The case lies outside the method."""
        self.findings.append(Finding(INCOMPLETE, text))

    def void(self, text: str) -> None:
        """The method ignores part of this case, so none of its checks can count as passed."""
        self.outside(text)
        for key, check in self.made.items():
            if check.status == PASSED:
                self.made[key] = check._replace(status=NOT_VERIFIED, reason=text)

    def largest(self, symbol: str, keys: Sequence[str], description: str) -> Num:
        known = [self.utilisations[key] for key in keys if key in self.utilisations]
        return self.calc.utilisation(symbol, most(*known) if known else 0.0, description)

    def interaction(
        self,
        mode: Mode,
        tension: Sequence[str],
        shear: Sequence[str],
        combine: Callable[[Num, Num], Num],
    ) -> None:
        self.calc.section(Part.INTERACTION, mode.title, mode.source, mode.key)
        beta_n = self.largest("β_N,max", tension, "Tension")
        beta_v = self.largest("β_V,max", shear, "Shear")
        self.conclude(mode.key, (*tension, *shear), combine(beta_n, beta_v))

    def conclude(self, key: str, parts: Sequence[str], combined: Num) -> None:
        beta = float(
            self.calc.utilisation(CHECKS[key].symbol, combined, "Tension/shear combination")
        )
        check = Check(status_of(beta), beta)
        if check.status != FAILED and any(self.made[p].status == NOT_VERIFIED for p in parts):
            reason = "A check that enters it is not verified, so this is a lower bound."
            check = Check(NOT_VERIFIED, beta or None, reason=reason)
        self.made[key] = check

    def result(self, anchors: tuple[AnchorForce, ...]) -> CaseResult:
        made = self.made
        rated = {key: c.utilisation for key, c in made.items() if c.utilisation is not None}
        governing = max(rated, key=rated.__getitem__, default=None)
        verdict = verdict_of(made.values(), self.findings)
        return CaseResult(self.load, anchors, made, tuple(self.findings), verdict, governing)


def power_sum(exponent: float) -> Callable[[Num, Num], Num]:
    return lambda beta_n, beta_v: beta_n**exponent + beta_v**exponent

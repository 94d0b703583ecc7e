"""Checks every file of an archive, and every signature in it."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from template_engine.archive.chain import Chain, Refusal, names_in, read_chain, read_pack
from template_engine.archive.entry import ENTRY_FILE, SUMS_FILE, Entry, describe
from template_engine.errors import AnchorsheetError
from template_engine.signing.stored import LaterFormatError
from template_engine.signing.trust import Trust
from template_engine.signing.verification import verify_pack


@dataclass
class Report:
    entries: int
    head: str | None
    damage: list[str] = field(default_factory=list)
    untrusted: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def holds(self) -> bool:
        return not (self.damage or self.untrusted)


def check_archive(root: Path, trust: Trust, expected_head: str | None = None) -> Report:
    if expected_head is not None and not re.fullmatch("[0-9a-fA-F]{16,64}", expected_head):
        raise AnchorsheetError("A head is 64 hexadecimal digits. Give at least the first 16.")
    chain = read_chain(root)
    report = Report(len(chain.entries), chain.head, damage=list(chain.faults))
    report.damage += [f"{name}: stray; it belongs to no entry." for name in chain.strays]
    report.notes += [
        f"{draft.name}: left by an 'add' that is running or was interrupted. It is no entry."
        for draft in chain.drafts
    ]
    for entry in chain.entries:
        own = (ENTRY_FILE, SUMS_FILE, entry.data["file"])
        report.damage += [
            f"{entry.folder}/{name}: stray; it is no part of the entry."
            for name in names_in(root / entry.folder)
            if name not in own
        ]
        try:
            _check_pack(read_pack(root, entry), entry, trust, report)
        except Refusal as fault:
            report.damage.append(str(fault))
    if expected_head is not None:
        _check_head(chain, expected_head.lower(), report)
    return report


def _check_pack(pack: bytes, entry: Entry, trust: Trust, report: Report) -> None:
    name = f"{entry.folder}/{entry.data['file']}"
    try:
        found = verify_pack(pack, name, trust)
    except LaterFormatError:
        raise
    except AnchorsheetError as fault:
        raise Refusal(str(fault)) from fault
    if not found.undamaged or not found.signatures:
        raise Refusal(f"{name}: its signatures do not hold. {' '.join(found.faults)}")
    if differing := [key for key, value in describe(found).items() if entry.data.get(key) != value]:
        report.damage.append(
            f"{entry.folder}/{ENTRY_FILE}: differs from its pack in {', '.join(differing)}."
        )
    for each in found.signatures:
        who = f"{entry.folder}, {each.role} by {each.signer}"
        report.untrusted += [f"{who}: {fault}" for fault in each.faults]
        report.notes += [f"{who}: {note}" for note in each.notes]


def _check_head(chain: Chain, expected: str, report: Report) -> None:
    entry = next((each for each in chain.entries if each.digest.startswith(expected)), None)
    if entry is None:
        report.damage.append(
            "No entry has the expected head: the archive was cut short or rewritten, "
            "or it is another one."
        )
    elif entry is not chain.entries[-1]:
        report.notes.append(
            f"The expected head is that of entry {entry.number}. Those after it were added since."
        )

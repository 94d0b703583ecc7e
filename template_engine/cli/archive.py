"""The commands of the archive."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from template_engine.cli.console import NEGATIVE, say, table, tell
from template_engine.cli.signatures import PATH, pack_argument, tell_how_to_trust, trust_option
from template_engine.signing.quiet import quietly

if TYPE_CHECKING:
    from template_engine.archive.entry import Entry

_archive_option = click.option(
    "--archive",
    "root",
    metavar="DIR",
    type=PATH,
    required=True,
    envvar="ANCHORSHEET_ARCHIVE",
    show_envvar=True,
    help="The archive's folder.",
)


@contextmanager
def _answering() -> Iterator[None]:
    with quietly():
        from template_engine.archive.chain import Refusal

        try:
            yield
        except Refusal as refusal:
            tell(str(refusal))
            raise click.exceptions.Exit(NEGATIVE) from refusal


@click.group()
def archive() -> None:
    """Keep signed packs in a folder, chained by hash."""


@archive.command()
@pack_argument
@_archive_option
@trust_option
@_answering()
def add(pack: Path, root: Path, trusted: tuple[Path, ...]) -> None:
    """Add a pack that verifies. The first one starts the archive."""
    from template_engine.archive.adding import add_pack
    from template_engine.signing.trust import load_trust

    entry, is_new = add_pack(root, pack, load_trust(trusted))
    if is_new:
        say(f"Added as entry {entry.number}: {root / entry.folder / entry.data['file']}")
        say(f"Head: {entry.digest}")
    else:
        say(f"Already there, as entry {entry.number}. Nothing was changed.")


@archive.command("list")
@_archive_option
@click.option("--project", default="", help="Part of the project's name or number.")
@click.option("--anchorage", default="", metavar="ID", help="An anchorage's ID.")
@click.option("--product", default="", help="Part of a product and size, such as 'W-FAZ/A4 M12'.")
@click.option("--signer", default="", help="Part of a signer's name.")
@click.option("--json", "as_json", is_flag=True, help="Print the entries as JSON.")
@_answering()
def list_entries(root: Path, as_json: bool, **wanted: str) -> int:
    """List the entries that match every filter."""
    from template_engine.archive.chain import read_chain
    from template_engine.archive.finding import Filter

    chain = read_chain(root)
    entries = list(filter(Filter(**wanted).admits, chain.entries))
    if as_json:
        say(json.dumps([entry.data for entry in entries], indent=1))
    elif entries:
        headings = ("Entry", "Project", "Number", "Revision", "Verdict", "Added", "SHA-256")
        table((*headings, "Signed"), map(_row, entries), numeric={0})
    else:
        tell("No entry matches." if chain.entries else "The archive is empty.")
    for fault in chain.faults:
        tell(f"Damage: {fault}")
    return NEGATIVE if chain.faults else 0


@archive.command()
@click.argument("reference", metavar="REF")
@click.option("-o", "folder", metavar="DIR", type=PATH, required=True, help="Where to write them.")
@_archive_option
@_answering()
def get(reference: str, folder: Path, root: Path) -> None:
    """Copy out a pack and its workbook.

    REF is the entry's number, or the start of its pack's SHA-256.
    """
    from template_engine.archive.finding import get_pack

    for path in get_pack(root, reference, folder):
        tell(f"Wrote {path}.")


@archive.command()
@_archive_option
@trust_option
@click.option("--head", metavar="HASH", help="A head noted earlier, which must still be there.")
@_answering()
def check(root: Path, trusted: tuple[Path, ...], head: str | None) -> int:
    """Check every file and signature, and print the chain's head."""
    from template_engine.archive.checking import check_archive
    from template_engine.signing.trust import load_trust

    report = check_archive(root, load_trust(trusted), head)
    for label, lines in (
        ("Note", report.notes),
        ("Not trusted", report.untrusted),
        ("Damage", report.damage),
    ):
        for line in lines:
            say(f"{label}: {line}")
    count = f"{report.entries} {'entry' if report.entries == 1 else 'entries'}"
    if report.damage:
        say(f"{count}. The archive is DAMAGED.")
    elif report.untrusted:
        say(f"{count}. Every file is whole, but not every signer is trusted.")
        tell_how_to_trust()
    else:
        say(f"{count}. Every file is whole, and every signature holds.")
    say(f"Head: {report.head or 'none'}")
    return 0 if report.holds else NEGATIVE


def _row(entry: "Entry") -> tuple[str, ...]:
    data = entry.data
    return (
        str(entry.number),
        *(data["project"][key] or "–" for key in ("name", "number", "revision")),
        data["verdict"],
        data["added"][:10],
        data["sha256"][:12],
        "; ".join(f"{each['role']}: {each['signer']}" for each in data["signers"]),
    )

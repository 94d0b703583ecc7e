"""Adds a PAdES signature to a pack, in the box of its role."""

from dataclasses import dataclass, field
from datetime import UTC, datetime
from io import BytesIO
from pathlib import Path
from typing import Final
from urllib.parse import urlsplit

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, Signer
from pyhanko.sign.timestamps import HTTPTimeStamper, TimestampRequestError

from template_engine.errors import AnchorsheetError
from template_engine.files import replace_files
from template_engine.signing.appearance import Appearance
from template_engine.signing.certificates import fingerprint, holder, in_utc, unfit_to_sign
from template_engine.signing.quiet import Unreadable, parsing
from template_engine.signing.reading import read_file
from template_engine.signing.stored import Stored
from template_engine.signing.trust import Trust
from template_engine.signing.verification import Signature, verify_pack

_TIMESTAMP_SECONDS: Final = 20
_MOST_NAMED: Final = 10


@dataclass(frozen=True)
class Signable:
    """A pack that may be signed in this role, and where the signed one goes."""

    path: Path
    target: Path
    role: str
    data: bytes = field(repr=False)
    stored: Stored


def prepare(
    path: Path, role: str, out: Path | None = None, allow_not_pass: bool = False
) -> Signable:
    """All that can be refused before the user is asked for a passphrase."""
    data = read_file(path)
    # The signer need not trust those who signed before, but must not cover up damage.
    found = verify_pack(data, str(path), Trust())
    if not found.undamaged or found.stored is None:
        raise AnchorsheetError(
            f"{path} is damaged, or was changed after it was signed, so it is not signed again. "
            "'anchorsheet verify' says more."
        )
    for earlier in found.signatures:
        if earlier.role == role:
            raise AnchorsheetError(f"{path} is already signed as {role}, by {earlier.signer}.")
    if (failing := found.stored.not_passing) and not allow_not_pass:
        named = [f"{each['id']} is {each['verdict']}" for each in failing[:_MOST_NAMED]]
        more = f", and {len(failing) - len(named)} more" if len(failing) > len(named) else ""
        raise AnchorsheetError(
            f"Not every anchorage in {path} is PASS: {', '.join(named)}{more}. "
            "To sign it all the same, add --allow-not-pass."
        )
    pack = Signable(path, out or path, role, data, found.stored)
    _refuse_to_lose_a_file(pack)
    return pack


def sign_pack(pack: Signable, signer: Signer, timestamp_url: str | None = None) -> Signature:
    signed = _signed(pack, signer, timestamp_url)
    found = verify_pack(signed, str(pack.path), Trust())
    if not found.undamaged or not found.signatures:
        raise AnchorsheetError(
            "The new signature would not hold, so nothing was written. Either the key does not "
            "belong to its certificate, the timestamp is faulty, or an earlier signature locks "
            "the file."
        )
    _refuse_to_lose_a_file(pack)
    replace_files({pack.target.resolve(): signed})
    return found.signatures[-1]


def _refuse_to_lose_a_file(pack: Signable) -> None:
    """Only a file that the signed pack will begin with is replaced."""
    if not pack.target.exists() or pack.data.startswith(read_file(pack.target)):
        return
    if pack.target.samefile(pack.path):
        raise AnchorsheetError(f"{pack.path} changed while it was being signed. Sign it again.")
    raise AnchorsheetError(f"{pack.target} exists, and is not overwritten. Give another name.")


def _signed(pack: Signable, signer: Signer, timestamp_url: str | None) -> bytes:
    certificate, now = signer.signing_cert, datetime.now(UTC)
    assert certificate is not None
    name = holder(certificate)
    if unfit := unfit_to_sign(certificate, now):
        raise AnchorsheetError(f"The certificate of {name} {unfit}. Sign with another key.")
    details = (
        f"Digitally signed as {pack.role}",
        in_utc(now),
        f"Certificate {fingerprint(certificate)[:16]}",
    )
    settings = PdfSignatureMetadata(
        field_name=pack.role,
        name=name,
        reason=pack.role.capitalize(),
        subfilter=SigSeedSubFilter.PADES,
    )
    pdf_signer = PdfSigner(
        settings,
        signer,
        timestamper=None if timestamp_url is None else _timestamper(timestamp_url),
        stamp_style=Appearance(name=name, details=details),
    )
    output = BytesIO()
    try:
        with parsing():
            writer = IncrementalPdfFileWriter(BytesIO(pack.data))
            pdf_signer.sign_pdf(writer, existing_fields_only=True, output=output)
    except Unreadable as fault:
        raise AnchorsheetError(f"{pack.path} was not signed: {_reason(fault)}.") from fault
    return output.getvalue()


def _timestamper(url: str) -> HTTPTimeStamper:
    try:
        address = urlsplit(url)
    except ValueError as fault:
        raise AnchorsheetError("The address of the timestamp server is malformed.") from fault
    if address.scheme not in ("http", "https") or not address.hostname:
        raise AnchorsheetError("The address of a timestamp server starts with http:// or https://.")
    return _Timestamper(url, timeout=_TIMESTAMP_SECONDS)


class _Timestamper(HTTPTimeStamper):
    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> object:
        try:
            return await super().async_timestamp(message_digest, md_algorithm)
        except (ValueError, TypeError, KeyError, AttributeError) as fault:
            raise TimestampRequestError("Its answer is not a timestamp") from fault


def _reason(fault: Unreadable) -> str:
    if isinstance(fault.__cause__, TimestampRequestError):
        # The address is not repeated, since it may hold a password.
        return f"the timestamp server gave no timestamp ({fault})"
    return str(fault).rstrip(".")

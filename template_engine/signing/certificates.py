"""What a certificate says of its holder."""

import hashlib
from datetime import UTC, datetime

from asn1crypto.x509 import Certificate


def holder(certificate: Certificate) -> str:
    """On one line, so that a name cannot pass for a further line of a report."""
    subject = certificate.subject
    name = subject.native.get("common_name")
    return " ".join((name if isinstance(name, str) else subject.human_friendly).split())


def fingerprint(certificate: Certificate) -> str:
    return hashlib.sha256(certificate.dump()).hexdigest()


def unfit_to_sign(certificate: Certificate, moment: datetime) -> str:
    """Why the certificate is no good for a signature made at that moment; empty if it is."""
    if moment > certificate.not_valid_after:
        return f"expired on {in_utc(certificate.not_valid_after)}"
    if moment < certificate.not_valid_before:
        return f"is not valid before {in_utc(certificate.not_valid_before)}"
    usage = certificate.key_usage_value
    if usage is not None and not usage.native & {"digital_signature", "non_repudiation"}:
        return "was not issued for signing"
    return ""


def in_utc(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%d %H:%M} UTC"


def in_iso(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%dT%H:%M:%S}Z"

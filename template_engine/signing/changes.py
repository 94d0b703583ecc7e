"""Whether anything changed after a signature. Only the other roles' signatures may follow it."""

from collections.abc import Iterable, Sequence
from typing import Final

from pyhanko.sign import diff_analysis as rules
from pyhanko.sign.diff_analysis import ModificationLevel, SuspiciousModification
from pyhanko.sign.validation.status import SignatureCoverageLevel

from template_engine.signing.quiet import Unreadable, parsing
from template_engine.signing.seals import Seal


class _SameFields(rules.FieldMDPRule):
    """pyHanko's own policy admits new signature fields, which could be laid over any page."""

    def apply(
        self, context: rules.FieldComparisonContext
    ) -> Iterable[tuple[ModificationLevel, rules.FormUpdate]]:
        for name, field in context.field_specs.items():
            if not (field.old_field_ref and field.new_field_ref):
                raise SuspiciousModification(f"The field {name} was added or removed.")
        return ()


# What the update that holds a signature may touch: its field, and the file's bookkeeping.
_POLICY: Final = rules.StandardDiffPolicy(
    global_rules=[
        rules.CatalogModificationRule(),  # type: ignore[no-untyped-call]
        *(
            rule.as_qualified(ModificationLevel.LTA_UPDATES)
            for rule in (
                rules.DocInfoRule(),
                rules.MetadataUpdateRule(),  # type: ignore[no-untyped-call]
                rules.XrefStreamRule(),
                rules.ObjectStreamRule(),
            )
        ),
    ],
    form_rule=rules.FormUpdatingRule(
        [
            _SameFields(),
            rules.SigFieldModificationRule(allow_in_place_appearance_stream_changes=False),
        ]
    ),
)


def change_since(seal: Seal, later: Sequence[Seal], size: int) -> str:
    """What happened to the file, of `size` bytes, after that signature; empty if nothing did."""
    signatures = (seal, *later)
    if any(each.fault for each in later):
        return "A later signature is broken, so nobody answers for what was added with it."
    revisions = range(seal.embedded.signed_revision, seal.embedded.reader.xrefs.total_revisions)
    if [each.embedded.signed_revision for each in signatures] != list(revisions):
        return "The file was edited after this signature."
    if signatures[-1].end != size:
        return "Something was appended to the file after its last signature."
    whole = (SignatureCoverageLevel.ENTIRE_REVISION, SignatureCoverageLevel.ENTIRE_FILE)
    if any(each.status.coverage not in whole for each in signatures):
        return "A signature leaves out a part of the file as it then was."
    try:
        with parsing():
            outcome = seal.embedded.evaluate_modifications(_POLICY)
    except Unreadable:
        return "What was added with a later signature cannot be read."
    if isinstance(outcome, SuspiciousModification):
        return "The file was edited together with a later signature."
    return ""

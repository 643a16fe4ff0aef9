"""Forms the groups of a class, and gives every file its place: in a group, or among the skipped ones."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import get_args

from labreport.core.findings import Finding, by_severity
from labreport.i18n.wording import Wording
from labreport.protocol.file_types import SUFFIXES
from labreport.review.gathering import HandedFile, in_own_folder, is_document, shared_depth
from labreport.review.hand_ins import HandIn, match_to_roster, misfit_error, sort_into_hand_ins
from labreport.review.identity import named_authors
from labreport.review.linking import linked_hand_ins, works_in_folder
from labreport.review.model import Corrections, GroupFile, Role, StudentGroup, Submission, key_without_hand_in
from labreport.review.naming import numbered, short_name, with_unique_names
from labreport.review.platforms import Participant
from labreport.review.roster import Roster
from labreport.review.submission import unreadable
from labreport.review.versions import oldest_first

_OF_THE_PDF = ("pdf-mismatch", "other-version")
_NOT_OURS = ("pdf_foreign", "pdf_encrypted")
_MOST_NAMED = 5


@dataclass
class Grouped:
    groups: list[StudentGroup]
    submissions: list[Submission]  # a protocol and its own PDF count once
    skipped: list[str]
    strays: list[str]


def form_groups(
    files: Sequence[HandedFile],
    examined: Mapping[str, Submission],
    words: Wording,
    roster: Roster | None,
    corrections: Corrections,
) -> Grouped:
    """Sort the files into groups. `examined` has what was found in each file that may be a protocol.

    Raises `ProtocolError` if the roster does not fit.
    """
    parts = {part for one in examined.values() for part in one.parts}
    counted = {
        it.file: examined[it.file] for it in files if it.is_tried and _counts(it, examined[it.file], parts)
    }
    by_name = _with_students_told_apart({file.file: file for file in files}, counted)
    hand_ins = _hand_ins(by_name, counted, parts)
    hand_ins = match_to_roster(hand_ins, roster, words) if roster else hand_ins
    works = {it: _submissions_in(it, counted, examined, words) for it in hand_ins}
    currents = {_current(_versions(own, by_name), ()): hand_in for hand_in, own in works.items()}
    marked_alone = bool(roster) or any(one.answers for one in currents)
    served = {one for hand_in in hand_ins for one in hand_in.participants}
    absent = {key_without_hand_in(one): one for one in (roster.rows if roster else ()) if one not in served}
    groups, submissions = [], []
    for linked in linked_hand_ins(currents, corrections.groups, marked_alone=marked_alone):
        own = [currents[one] for one in linked]
        found = [one for hand_in in own for one in works[hand_in]]
        added = [
            absent[key] for keys in corrections.groups if own[0].key in keys for key in keys if key in absent
        ]
        chosen = [corrections.versions[it.key] for it in own if it.key in corrections.versions]
        groups.append(_group(own, _versions(found, by_name), chosen, added, by_name))
        submissions += _with_own_pdfs(found)
    if roster and (nobodys := [it for group in groups if _is_nobodys(group) for it in group.hand_ins]):
        raise misfit_error(dict.fromkeys(nobodys, "misfit"), roster, served, words)
    roles = {file.file: file.role for group in groups for file in group.files}
    skipped = [
        name
        for name, file in by_name.items()
        if file.kind != "empty" and (name not in roles or (roles[name] == "other" and is_document(file)))
    ]
    strays = [name for name in skipped if name not in roles and is_document(by_name[name])]
    place = {name: index for index, name in enumerate(by_name)}
    submissions.sort(key=lambda one: place[one.file])
    groups = numbered(groups, (one.team for one in absent.values()))
    return Grouped(with_unique_names(groups, words), submissions, skipped, strays)


def _is_nobodys(group: StudentGroup) -> bool:
    """Whether a group has no row. A download that cannot be opened is told as such."""
    first = group.hand_ins[0].files[0]
    return not group.participants and not (first.fault and not first.origin.hand_in)


def _counts(file: HandedFile, found: Submission, parts: set[str]) -> bool:
    """Whether a file is a submission: it can be read, or it is a protocol or PDF of ours that cannot."""
    if not found.reason:
        return True
    is_loose = (
        not file.origin.hand_in and found.reason != "pdf_foreign" and file.name.lower().endswith(SUFFIXES)
    )
    is_broken_pdf = found.is_pdf and found.reason not in _NOT_OURS
    return file.file not in parts and (file.kind == "protocol" or is_broken_pdf or is_loose)


def _with_students_told_apart(
    files: dict[str, HandedFile], counted: Mapping[str, Submission]
) -> dict[str, HandedFile]:
    """Look one level deeper in each folder that holds several groups' work: it is a class, not a student."""
    while True:
        folders = defaultdict(list)
        for name, one in counted.items():
            if one.id and (origin := files[name].origin).hand_in and not origin.platform:
                folders[origin.hand_in].append(one)
        if not (classes := {folder for folder, own in folders.items() if works_in_folder(own) > 1}):
            return files
        files = {
            name: in_own_folder(file, len(file.origin.hand_in)) if file.origin.hand_in in classes else file
            for name, file in files.items()
        }


def _hand_ins(
    files: Mapping[str, HandedFile], counted: Mapping[str, Submission], parts: set[str]
) -> list[HandIn]:
    """Return the hand-ins. A folder that only lends a file to others is none, nor is a loose photo."""
    hand_ins = [
        hand_in
        for hand_in in sort_into_hand_ins(
            it for it in files.values() if it.origin.hand_in or it.file in counted
        )
        if hand_in.origin.id
        or any(file.file in counted for file in hand_in.files)
        or not any(file.file in parts for file in hand_in.files)
    ]
    served = {
        it.source for it in files.values() if it.origin.hand_in or it.file in counted or it.file in parts
    }
    barren = defaultdict(list)  # the given folders and ZIP files in which nothing can be read
    for file in files.values():
        if file.source not in served and file.file != file.source and file.kind != "empty":
            barren[file.source].append(file)
    return hand_ins + [HandIn(f"path:{source}", own[0].name, tuple(own)) for source, own in barren.items()]


def _submissions_in(
    hand_in: HandIn, counted: Mapping[str, Submission], examined: Mapping[str, Submission], words: Wording
) -> list[Submission]:
    """Return a hand-in's submissions, or else one that says why it has none."""
    if found := [counted[file.file] for file in hand_in.files if file.file in counted]:
        return found
    first = min(hand_in.files, key=lambda it: (not it.is_tried, not is_document(it), it.kind == "empty"))
    real = [file for file in hand_in.files if file.kind != "empty"]
    names = ", ".join(file.name for file in real[:_MOST_NAMED]) + ", …" * (len(real) > _MOST_NAMED)
    reason = first.fault or ("document" if real else "empty")
    return [examined.get(first.file) or unreadable(first, reason, words.language, names)]


def _group(
    hand_ins: Sequence[HandIn],
    versions: Sequence[list[Submission]],
    chosen: Sequence[str],
    added: Sequence[Participant],
    files: Mapping[str, HandedFile],
) -> StudentGroup:
    """Return a group. `added` are the students without a hand-in whom the instructor has put into it."""
    current, in_order = _current(versions, chosen), [one for copies in versions for one in copies]
    counting = next(copies for copies in versions if current in copies)
    roles: dict[str, Role] = {one.file: "earlier" if one.id else "unreadable" for one in in_order}
    roles |= {one.file: "reviewed" if one is current else "copy" for one in counting}
    roles |= {part: "part" for one in in_order for part in one.parts if part in files and part not in roles}
    handed = [file for hand_in in hand_ins for file in hand_in.files if file.kind != "empty"]
    roles |= {file.file: "other" for file in handed if file.file not in roles}
    later = [] if current.version in chosen else versions[versions.index(counting) + 1 :]
    findings = [
        *current.findings,
        *(finding for copies in later if copies[0].reason for finding in copies[0].findings),
        *(f for one in in_order if one is not current for f in one.findings if _stays(f, one in counting)),
    ]
    members = [one for one in in_order if one.done] if len(current.authors) == 1 else []
    participants = tuple(dict.fromkeys([*(one for it in hand_ins for one in it.participants), *added]))
    unnumbered = {file.origin.student for it in hand_ins if not it.participants for file in it.files} - {""}
    return StudentGroup(
        name=short_name(current, hand_ins),
        current=current,
        files=_listed(roles, files, hand_ins),
        students=tuple(sorted([*(one.name for one in participants), *unnumbered])),
        authors=tuple(dict.fromkeys(it for one in (current, *members) for it in named_authors(one.authors))),
        own_findings=tuple(by_severity(findings)),
        hand_ins=tuple(hand_ins),
        participants=participants,
        versions=tuple(_best_copy(copies) for copies in versions),
    )


def _listed(
    roles: Mapping[str, Role], files: Mapping[str, HandedFile], hand_ins: Sequence[HandIn]
) -> tuple[GroupFile, ...]:
    """Name the files briefly: with their folder only where one student has two of a name."""
    ordered = [files[name] for name in sorted(roles, key=lambda name: get_args(Role).index(roles[name]))]
    owners = {file.file: _owner(file, hand_in) for hand_in in hand_ins for file in hand_in.files}
    counts = Counter((owners.get(file.file), file.name) for file in ordered)
    return tuple(
        GroupFile(
            file.file,
            file.name
            if counts[owners.get(file.file), file.name] == 1
            else "/".join(file.file.split("/")[-2:]),
            owners.get(file.file, ""),
            roles[file.file],
        )
        for file in ordered
    )


def _owner(file: HandedFile, hand_in: HandIn) -> str:
    """Return who handed a file in. In ILIAS that is one member of the team."""
    if file.origin.team or not hand_in.participants:
        return file.origin.student
    return ", ".join(one.name for one in hand_in.participants)


def _versions(submissions: Sequence[Submission], files: Mapping[str, HandedFile]) -> list[list[Submission]]:
    """Return the copies of each version, in the order in which the versions first appeared."""
    by_file = {one.file: one for one in submissions}
    by_text = {one.checksum: one.id for one in submissions if one.id}
    versions = defaultdict(list)
    for file in oldest_first([files[name] for name in by_file]):
        one = by_file[file.file]
        versions[one.id or by_text.get(one.checksum) or one.version].append(one)
    return [sorted(copies, key=lambda one: not one.id) for copies in versions.values()]


def _current(versions: Sequence[list[Submission]], chosen: Sequence[str]) -> Submission:
    """Return the version that counts. A starter or a plan beside the real work does not replace it."""
    copies = map(_best_copy, reversed(versions))
    return max(copies, key=lambda one: (one.version in chosen, bool(one.id), bool(one.done)))


def _best_copy(copies: Sequence[Submission]) -> Submission:
    return min(copies, key=lambda one: (not one.id, one.is_pdf))


def _stays(finding: Finding, is_current: bool) -> bool:
    """Whether a finding on another of the group's files counts. Any of its PDFs may be marked."""
    return finding.code == "pdf-mismatch" or (is_current and finding.code in _OF_THE_PDF)


def _with_own_pdfs(submissions: Sequence[Submission]) -> list[Submission]:
    """Fold each PDF into the nearest protocol with the same sources, keeping what was found in the PDF."""
    merged = {one.file: one for one in submissions}
    for pdf in (one for one in submissions if one.is_pdf and one.id):
        if protocols := [one.file for one in submissions if one.id == pdf.id and not one.is_pdf]:
            own = merged[
                max(protocols, key=lambda file: shared_depth([file.split("/"), pdf.file.split("/")]))
            ]
            findings = by_severity([*(it for it in pdf.findings if it.code in _OF_THE_PDF), *own.findings])
            merged[own.file] = replace(own, findings=tuple(findings), also=(*own.also, pdf.file))
            del merged[pdf.file]
    return list(merged.values())

"""Forms the groups of a class, and gives every file its place: in a group, or among the skipped ones."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import get_args

from labreport.core.findings import Finding, by_severity
from labreport.i18n.wording import Wording
from labreport.protocol.file_types import SUFFIXES
from labreport.review.gathering import HandedFile, in_own_folder, is_document, shared_depth
from labreport.review.identity import named_authors
from labreport.review.linking import linked_sets
from labreport.review.model import GroupFile, Role, StudentGroup, Submission
from labreport.review.submission import unreadable
from labreport.review.versions import oldest_first

_OF_THE_PDF = ("pdf-mismatch", "other-version")
_NOT_OURS = ("pdf_foreign", "pdf_encrypted")
_MOST_NAMED = 5
_LONGEST_NAME = 40


@dataclass
class Grouped:
    groups: list[StudentGroup]
    submissions: list[Submission]  # a protocol and its own PDF count once
    skipped: list[str]
    strays: list[str]


@dataclass
class _Draft:
    """A group's submissions, and the other files of its hand-ins."""

    submissions: list[Submission]
    others: list[HandedFile] = field(default_factory=list)


def form_groups(files: Sequence[HandedFile], examined: Mapping[str, Submission], words: Wording) -> Grouped:
    """Sort the files into groups. `examined` has what was found in each file that may be a protocol."""
    parts = {part for one in examined.values() for part in one.parts}
    counted = [examined[it.file] for it in files if it.is_tried and _counts(it, examined[it.file], parts)]
    by_name = _with_students_told_apart({file.file: file for file in files}, counted)
    drafts = _with_broken_files(linked_sets(counted, by_name), by_name)
    taken = parts | {one.file for one in counted}
    loose = _place_others([file for file in by_name.values() if file.file not in taken], drafts, by_name)
    drafts += _drafts_without_submission(loose, by_name, taken, examined, words)
    place = {name: index for index, name in enumerate(by_name)}
    drafts.sort(key=lambda draft: min(place[one.file] for one in draft.submissions))
    groups = _named([_group(draft, by_name) for draft in drafts], words)
    submissions = [one for draft in drafts for one in _with_own_pdfs(draft.submissions)]
    roles = {file.file: file.role for group in groups for file in group.files}
    skipped = [
        name
        for name, file in by_name.items()
        if file.kind != "empty" and (name not in roles or (roles[name] == "other" and is_document(file)))
    ]
    strays = [name for name in skipped if name not in roles and is_document(by_name[name])]
    return Grouped(groups, sorted(submissions, key=lambda one: place[one.file]), skipped, strays)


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
    files: dict[str, HandedFile], counted: Sequence[Submission]
) -> dict[str, HandedFile]:
    """Look one level deeper in each folder that holds several groups' work: it is a class, not a student."""
    while True:
        sets = linked_sets([one for one in counted if one.id], files)
        origins = (files[one.file].origin for linked in sets for one in _one_of_each_hand_in(linked, files))
        counts = Counter(origin.hand_in for origin in origins if origin.hand_in and not origin.platform)
        if not (classes := {folder for folder, count in counts.items() if count > 1}):
            return files
        files = {
            name: in_own_folder(file, len(file.origin.hand_in)) if file.origin.hand_in in classes else file
            for name, file in files.items()
        }


def _one_of_each_hand_in(
    linked: Sequence[Submission], files: Mapping[str, HandedFile]
) -> Iterable[Submission]:
    return {files[one.file].origin.hand_in: one for one in linked}.values()


def _with_broken_files(sets: Sequence[list[Submission]], files: Mapping[str, HandedFile]) -> list[_Draft]:
    """Join what cannot be read to the group that handed it in, if there is one."""
    drafts, of_hand_in = [], dict[object, _Draft]()
    for linked in sorted(sets, key=lambda linked: not any(one.id for one in linked)):
        hand_ins = [key for one in linked if (key := files[one.file].origin.hand_in)]
        known = (of_hand_in[key] for key in hand_ins if key in of_hand_in)
        draft = None if any(one.id for one in linked) else next(known, None)
        if draft is None:
            drafts.append(draft := _Draft([]))
        draft.submissions += linked
        of_hand_in |= {key: of_hand_in.get(key, draft) for key in hand_ins}
    return drafts


def _place_others(
    others: Sequence[HandedFile], drafts: Sequence[_Draft], files: Mapping[str, HandedFile]
) -> list[HandedFile]:
    """Give each file to the group of its hand-in, and return those that have none."""
    owners: dict[object, _Draft] = {}
    for draft in drafts:
        for name in (name for one in draft.submissions for name in (one.file, *one.parts) if name in files):
            owners.setdefault(files[name].origin.hand_in, draft)
    owners.pop((), None)
    for file in others:
        if file.origin.hand_in in owners and file.kind != "empty":
            owners[file.origin.hand_in].others.append(file)
    return [file for file in others if file.origin.hand_in not in owners]


def _drafts_without_submission(
    loose: Sequence[HandedFile],
    files: Mapping[str, HandedFile],
    taken: set[str],
    examined: Mapping[str, Submission],
    words: Wording,
) -> list[_Draft]:
    """Return a group for each hand-in, and each given folder or ZIP file, in which nothing can be read."""
    served = {file.source for file in files.values() if file.file in taken or file.origin.hand_in}
    hand_ins = defaultdict(list)
    for file in loose:
        if file.origin.hand_in or (
            file.source not in served and file.file != file.source and file.kind != "empty"
        ):
            hand_ins[file.origin.hand_in or file.source].append(file)
    drafts = []
    for own in hand_ins.values():
        first = min(own, key=lambda file: (not file.is_tried, not is_document(file), file.kind == "empty"))
        real = [file for file in own if file.kind != "empty"]
        names = ", ".join(file.name for file in real[:_MOST_NAMED]) + ", …" * (len(real) > _MOST_NAMED)
        reason = first.fault or ("document" if real else "empty")
        found = examined.get(first.file) or unreadable(first, reason, words.language, names)
        drafts.append(_Draft([found], [file for file in real if file is not first]))
    return drafts


def _group(draft: _Draft, files: Mapping[str, HandedFile]) -> StudentGroup:
    found = {one.file: one for one in draft.submissions}
    in_order = [found[file.file] for file in oldest_first([files[name] for name in found])]
    versions = _versions(in_order)
    # A starter or a plan that lies beside the real work does not replace it.
    latest = max(reversed(versions), key=lambda copies: (bool(copies[0].id), bool(copies[0].done)))
    current = min(latest, key=lambda one: (not one.id, one.is_pdf))
    roles: dict[str, Role] = {
        one.file: "reviewed"
        if one is current
        else "copy"
        if one in latest
        else "earlier"
        if one.id
        else "unreadable"
        for one in draft.submissions
    }
    roles |= {part: "part" for one in in_order for part in one.parts if part in files and part not in roles}
    roles |= {file.file: "other" for file in draft.others}
    later = [copies[0] for copies in versions[versions.index(latest) + 1 :] if copies[0].reason]
    findings = [
        *current.findings,
        *(finding for one in later for finding in one.findings),
        *(f for one in in_order if one is not current for f in one.findings if _stays(f, one in latest)),
    ]
    listed = _listed(roles, files)
    members = [one for one in in_order if one.done] if len(current.authors) == 1 else []
    return StudentGroup(
        name=_short_name(current, files[current.file]),
        current=current,
        files=listed,
        students=tuple(sorted({file.student for file in listed if file.student})),
        authors=tuple(dict.fromkeys(it for one in (current, *members) for it in named_authors(one.authors))),
        own_findings=tuple(by_severity(findings)),
    )


def _listed(roles: Mapping[str, Role], files: Mapping[str, HandedFile]) -> tuple[GroupFile, ...]:
    """Name the files briefly: with their folder only where one student has two of a name."""
    ordered = [files[name] for name in sorted(roles, key=lambda name: get_args(Role).index(roles[name]))]
    counts = Counter((file.origin.student, file.name) for file in ordered)
    return tuple(
        GroupFile(
            file.file,
            file.name if counts[file.origin.student, file.name] == 1 else "/".join(file.file.split("/")[-2:]),
            file.origin.student,
            roles[file.file],
        )
        for file in ordered
    )


def _versions(in_order: Sequence[Submission]) -> list[list[Submission]]:
    """Return the copies of each version, in the order in which the versions first appeared."""
    by_text = {one.checksum: one.id for one in in_order if one.id}
    versions = defaultdict(list)
    for one in in_order:
        versions[one.id or by_text.get(one.checksum) or one.checksum or one.file].append(one)
    return [sorted(copies, key=lambda one: not one.id) for copies in versions.values()]


def _stays(finding: Finding, is_current: bool) -> bool:
    """Whether a finding on another of the group's files counts. Any of its PDFs may be marked."""
    return finding.code == "pdf-mismatch" or (is_current and finding.code in _OF_THE_PDF)


def _short_name(current: Submission, file: HandedFile) -> str:
    origin = file.origin
    return (
        current.group
        or origin.team
        or origin.student
        or ", ".join(named_authors(current.authors))
        or file.name
    )


def _named(groups: Sequence[StudentGroup], words: Wording) -> list[StudentGroup]:
    """Shorten the names, and tell equal ones apart by a student's name, or else by the row's number."""
    names = [" ".join(group.name.split())[:_LONGEST_NAME] for group in groups]
    people = [[*group.students, *named_authors(group.authors), ""][0][:_LONGEST_NAME] for group in groups]
    labels = [words.group(name) for name in names]
    for hints in (people, range(1, len(groups) + 1)):
        counts = Counter(labels)
        for index, hint in enumerate(hints):
            if counts[labels[index]] > 1 and hint not in ("", names[index]):
                names[index] += f" ({hint})"
                labels[index] += f" ({hint})"
    return [
        replace(group, name=name, current=replace(group.current, label=label))
        for group, name, label in zip(groups, names, labels, strict=True)
    ]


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

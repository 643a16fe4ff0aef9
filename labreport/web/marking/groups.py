"""A class's groups as the page asks for them: by an id that tells no name, with their files and diagrams."""

import hashlib
import json
import os
import secrets
from functools import cached_property
from pathlib import Path

from labreport.charts.chart import Chart
from labreport.core.errors import Location, Problem, ProtocolError
from labreport.i18n.wording import Wording
from labreport.review.charts import group_chart
from labreport.review.differences import SetComparison, compare
from labreport.review.lookup import Candidate, candidates
from labreport.review.model import Corrections, StudentGroup
from labreport.review.reviewing import ExaminedClass, review
from labreport.review.roster import Roster

_MOST_CHARTS = 24


def id_of(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()[:12]


class Groups:
    """The review under one roster and one set of corrections. Raises `ProtocolError` if they do not fit."""

    def __init__(self, examined: ExaminedClass, roster: Roster | None, corrections: Corrections) -> None:
        self._examined, self._corrections = examined, _as_text(corrections)
        self.review = review(examined, (), roster, corrections)
        self.plan = examined.plan
        self.stamp = secrets.token_hex(4)  # tells the page that what it has fetched is out of date

    def corrected(self, corrections: Corrections) -> "Groups":
        if _as_text(corrections) == self._corrections:
            return self
        return Groups(self._examined, self.review.roster, corrections)

    def by_id(self, id: str, words: Wording) -> StudentGroup:
        for group in self.review.groups:
            if id_of(group.key) == id:
                return group
        raise _refusal("regrouped", words)

    def candidate(self, group: StudentGroup) -> Candidate:
        return self._candidates[group.current.file]

    def copies(self, group: StudentGroup) -> list[Candidate]:
        """Return the version that counts, and the PDFs that were built from it."""
        return [self._candidates[file] for file in (group.current.file, *group.current.also)]

    def charts(self, group: StudentGroup, words: Wording) -> list[Chart]:
        """Return each of a group's curves against the class's, and against the plan's."""
        curves = [
            (comparison, member)
            for comparison in self._comparisons
            for member in comparison.curves.members
            if member[0] is group.current
        ]
        curves.sort(key=lambda pair: pair[1][1].place)
        label = Wording(words.language, {"review.feedback.curve": words("marking_page.own_curve")})
        return [group_chart(*pair, label, with_reference=True) for pair in curves[:_MOST_CHARTS]]

    def read_file(self, group: StudentGroup, number: int, words: Wording) -> bytes:
        """Return a handed-in file. A link that leads out of the class's folder is not followed."""
        file = {one.file: one for one in self._examined.files}[group.files[number].file]
        real = Path(os.path.realpath(file.path))
        if not (real.is_relative_to(os.path.realpath(file.root)) and real.is_file()):
            raise _refusal("no_file", words)
        return real.read_bytes()

    @cached_property
    def _candidates(self) -> dict[str, Candidate]:
        return {one.file.file: one for one in candidates(self._examined.files)}

    @cached_property
    def _comparisons(self) -> list[SetComparison]:
        return compare([group.current for group in self.review.groups])


def _as_text(corrections: Corrections) -> str:
    """Return corrections in a form that is the same before and after they are stored."""
    return json.dumps(vars(corrections), sort_keys=True)


def _refusal(reason: str, words: Wording) -> ProtocolError:
    return ProtocolError([Problem(Location(""), words(f"marking_page.failed.{reason}"))])

"""What the instructor has decided about a class. These classes are the stored format of `marks.json`."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

from labreport.review.model import Corrections

FORMAT = 1
MOST_POINTS = 100_000

Points = Annotated[float, Field(ge=0, le=MOST_POINTS, allow_inf_nan=False)]


class _Stored(BaseModel):
    model_config = ConfigDict(extra="forbid")  # an unknown key would be lost at the next change


class AddedCriterion(_Stored):
    title: str
    points: Points


class Comment(_Stored):
    """A comment that is written once, and used for many groups."""

    text: str
    deduction: Points = 0.0
    criterion: str = ""  # empty for the whole work


class GroupMarks(_Stored):
    """The marks of one set of hand-ins. They stay in the file when no group is made of that set any more."""

    hand_ins: list[str] = []  # their keys, sorted
    name: str = ""  # for whoever reads the file
    version: str = ""  # the one that was marked
    files: list[str] = []  # the SHA-256 of each file at that time, sorted
    points: dict[str, Points] = {}  # by criterion
    remarks: dict[str, str] = {}  # by criterion
    comments: list[str] = []
    comment: str = ""
    grade: str = ""  # an item of the roster's scale
    passed_on: list[str] = []  # the ids of suspicions


class Marks(_Stored):
    format: int = FORMAT
    revision: int = 0
    tasks: list[str] = []  # those of the exercise by which the class was marked
    criteria: dict[str, AddedCriterion] = {}
    comments: dict[str, Comment] = {}
    groups: list[GroupMarks] = []  # the last changed last
    corrections: Corrections = Corrections()

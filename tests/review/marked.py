"""A small class with an exercise, and the lists and downloads of the platforms, made after their rules."""

import csv
import io
from pathlib import Path

from labreport.protocol import load
from labreport.review.marking import Marking
from labreport.review.marks import Marks
from labreport.review.plan import Plan
from labreport.review.reviewing import examine_class, review
from labreport.review.roster import read_roster
from tests.archive.support import write
from tests.review.classes import zipped

RIG = "units: {flow: l/min, dp: bar}\nrig: {pumps: {P1: {speeds: 2400}}}\n"
EXERCISE = """\
exercise:
  results: never
  tasks:
    power: {value: 1.readings.3.hydraulic_power, points: 2}
    why: {question: Why does the curve fall?, points: 6}
"""
REFERENCE = "{flow: [0, 20, 40, 60], dp: [0.51, 0.48, 0.41, 0.31]}"
PLAN = f"{RIG}{EXERCISE}reference: hidden\nmeasurements: [{{pumps: {{P1: 2400}}, readings: {REFERENCE}}}]\n"
ENGLISH = [
    "Identifier", "Full name", "Group", "Status", "Grade", "Maximum grade", "Grade can be changed",
    "Last modified (grade)", "Feedback comments",
]  # fmt: skip
GERMAN = [
    "ID", "Vollständiger Name", "Gruppe", "Status", "Bewertung", "Bestwertung",
    "Bewertung kann geändert werden", "Zuletzt geändert (Bewertung)", "Feedback als Kommentar",
]  # fmt: skip


def work(number, power="28 W", more=""):
    """Return a protocol whose third reading is 40 l/min at 0.42 bar, and so has 28 W."""
    dp = [0.5 + number / 100, 0.48, 0.42, 0.32 - number / 100]
    readings = f"{{flow: [0, 20, 40, 60], dp: [{', '.join(f'{it:.2f}' for it in dp)}]}}"
    answers = f"answers: {{power: {power}, why: The losses grow.}}\n"
    return f"{RIG}measurements: [{{pumps: {{P1: 2400}}, readings: {readings}}}]\n{answers}{more}"


def table(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode("utf-8-sig")


def rows_of(data, delimiter=","):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline=""), delimiter=delimiter))


def worksheet(students, header=ENGLISH, **cells):
    """Return Moodle's worksheet. A student is a number, a name and a team; `n11={7: …}` changes cells."""
    prefix, maximum = ("Participant ", "100.00") if header[0] == "Identifier" else ("Teilnehmer/in", "100,00")
    rows = [header]
    for number, name, team in students:
        row = [f"{prefix}{number}", name, team, "", "", maximum, "", "-", ""]
        rows.append([cells.get(f"n{number}", {}).get(index, cell) for index, cell in enumerate(row)])
    return table(rows)


def moodle(folders):
    return zipped({f"{folder}_assignsubmission_file/p.yaml": text for folder, text in folders.items()})


class Course:
    """Reads downloads once, and forms the groups anew whenever it is asked for its marking."""

    def __init__(self, downloads, roster=None, plan=PLAN, marks=None):
        write({**downloads, "plan.yaml": plan or "", "list.csv": roster or ""})
        self.roster = read_roster(Path("list.csv")) if roster else None
        self.marks = marks or Marks()
        Path("scratch").mkdir(exist_ok=True)
        paths = [Path(name) for name in dict.fromkeys(name.split("/")[0] for name in downloads)]
        self.examined = examine_class(paths, Path("scratch"), "en", plan=plan and Plan.of(load("plan.yaml")))

    @property
    def marking(self):
        return Marking(review(self.examined, (), self.roster, self.marks.corrections), self.marks)

    def group(self, key):
        (found,) = (it for it in self.marking.review.groups if key in [one.key for one in it.hand_ins])
        return found

    def score(self, key):
        return self.marking.score(self.group(key))

    def give(self, key, points, criterion="why"):
        self.marking.set_points(self.group(key), criterion, points)

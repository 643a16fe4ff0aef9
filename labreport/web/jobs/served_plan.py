"""The plan whose exercise the server sets, and the results that a visitor is shown."""

from dataclasses import dataclass, replace

from labreport.core.findings import by_severity
from labreport.evaluation import evaluate
from labreport.evaluation.exercise.withholding import for_student
from labreport.evaluation.results.run import Results
from labreport.protocol.model import Protocol
from labreport.review.plan import Plan, with_plan_exercise
from labreport.review.rigs import rig_findings, with_true_rig
from labreport.web.draft.form import Tree
from labreport.web.draft.source import DraftSource
from labreport.web.draft.to_form import read_form


@dataclass(frozen=True)
class ServedPlan:
    """It goes to a worker with each job, so it holds no file, and nothing that students do not get."""

    plan: Plan
    exercise: Tree  # as a form holds it

    @classmethod
    def of(cls, protocol: Protocol, handout: Protocol) -> "ServedPlan":
        """Raises `ProtocolError` for a task that cannot be answered. `handout` is the students' copy."""
        required = tuple(replace(one, reference=None) for one in Plan.of(protocol).required)
        light = replace(handout, files=(), text={}, answers={}, rig=replace(handout.rig, images=()))
        light = replace(light, report=replace(light.report, logo=None))
        source = DraftSource({file.path: file.data for file in handout.files}, handout.files[0].path)
        return cls(Plan(light, required), read_form(source).more["exercise"])


def shown_results(protocol: Protocol, served: ServedPlan | None) -> Results:
    """Return what a visitor may see. No job evaluates a draft in any other way.

    As in a review, the answers are judged by the plan's tasks, instruments and formulas.
    """
    if served is None:
        return for_student(evaluate(protocol))
    plan = served.plan
    # Neither key makes the draft a plan, for which some outputs would evaluate it anew.
    own = replace(with_true_rig(protocol, plan.protocol), reference_hidden=False, exercise=None)
    results = evaluate(own)
    findings = by_severity([*rig_findings(protocol, plan.protocol, own), *results.findings])
    own = replace(own, exercise=plan.protocol.exercise)
    return for_student(with_plan_exercise(replace(results, protocol=own, findings=tuple(findings)), plan))

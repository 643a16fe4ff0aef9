"""The order of the evaluation: each run by itself, then with the others' curves, then the checks."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from labreport.core.doubts import DOUBTED, doubts_of, inputs_of
from labreport.core.findings import Finding
from labreport.evaluation import (
    combination,
    datasheet,
    energy,
    formulas,
    guarantee,
    impellers,
    named_results,
    own_diagrams,
    pipework,
    power,
    speed,
    suction,
    suction_tests,
    unequal_pumps,
)
from labreport.evaluation.checks import Check, checks_of, findings_of
from labreport.evaluation.curve import sample_full_curve
from labreport.evaluation.doubts import DOUBTS, mark_inputs, setting_inputs
from labreport.evaluation.equal_pumps import characteristics, implied_curves, implied_readings
from labreport.evaluation.exercise.judging import with_exercise
from labreport.evaluation.operating_point import add_operating_points
from labreport.evaluation.readings import take_all_readings
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.speed.maps import pump_maps
from labreport.evaluation.valves import analyze_circuit
from labreport.numerics.uncertainty import resting_on
from labreport.protocol.display import Display
from labreport.protocol.model import Protocol, Rig
from labreport.protocol.table_kinds import has_pump_rows

# What the topics add. Each step may use the results of those before it.
RUN_STEPS: tuple[Callable[[Sequence[Run], ReferenceCurves, Protocol], list[Run]], ...] = (
    combination.add_results, unequal_pumps.add_results, pipework.add_results, power.add_results,
    speed.add_results, impellers.add_results, datasheet.add_results, guarantee.add_results,
    suction.add_results, suction_tests.add_results, energy.add_results,
    formulas.add_results, own_diagrams.add_results,
)  # fmt: skip
CAMPAIGN_STEPS: tuple[Callable[[Results], Results], ...] = (
    own_diagrams.add_campaign_results,
    named_results.add_campaign_results,
)


def evaluate(protocol: Protocol) -> Results:
    """Return the curves, operating points and findings of a campaign. Its tables are pandas DataFrames."""
    show = Display(protocol)
    taken = take_all_readings(protocol)
    runs = [
        Run(
            measurement,
            analyze_circuit(protocol, measurement, show.words),
            *taken.get(measurement.id, (None, None)),
        )
        for measurement in protocol.measurements
    ]
    library = ReferenceCurves(protocol, runs)
    runs = [add_operating_points(_with_others(run, library, protocol.rig), show) for run in runs]
    for add_results in RUN_STEPS:
        runs = add_results(runs, library, protocol)
    results = Results(
        protocol,
        tuple(runs),
        implied=implied_curves(runs, library, protocol.rig),
        characteristics=characteristics(runs, library),
        maps=pump_maps(runs, protocol),
    )
    for add_campaign_results in CAMPAIGN_STEPS:
        results = add_campaign_results(results)
    return with_exercise(replace(results, findings=_checked(results, show)), protocol.exercise)


def _checked(results: Results, show: Display) -> tuple[Finding, ...]:
    """Return the findings, and mark the results that rest on what they doubt."""
    found: dict[Check, list[Finding]] = {check: list(check(show)) for check in checks_of(results)}
    findings = findings_of(results, found.values())
    doubting = [finding for finding in findings if finding.code in DOUBTS]
    if not doubting:
        return findings
    mark_inputs(inputs_of(results), doubting, results.protocol)
    # Findings state results too, and those now have their marks.
    again = (check(show) for check in found if found[check])
    return tuple(_with_doubts(finding, show) for finding in findings_of(results, again))


def _with_doubts(finding: Finding, show: Display) -> Finding:
    """Return the finding with a sentence on the doubted results that it states."""
    if finding.code in DOUBTS:
        return replace(finding, text=finding.text.replace(DOUBTED, ""))
    is_marked = DOUBTED in finding.text
    sentence = show.explained(doubts_of(finding.values), "marked" if is_marked else "sentence")
    if is_marked and not sentence:
        sentence = show.words("values.doubt.general", mark=DOUBTED)
    return replace(finding, text=f"{finding.text} {sentence}".strip())


def _with_others(run: Run, library: ReferenceCurves, rig: Rig) -> Run:
    """Add what follows from the single pumps' curves."""
    if run._is_controlled:
        return run
    if has_pump_rows(run.measurement) and not (run.readings or run.measurement.system):
        return run
    pumps, setting = run.measurement.pumps, run.measurement.setting
    if len(pumps) == 1:
        (name,) = pumps
        if run.curve or not (expected := library.find(name, setting(name))):
            return run
        line = resting_on(expected.line, setting_inputs(run.id))
        return replace(run, expected=replace(expected, line=line, points=sample_full_curve(line)))
    if run.nesting is None:
        return run
    bases = {name: library.find(name, setting(name)) for name in pumps}
    found = [basis for basis in bases.values() if basis]
    weaker = unequal_pumps.weaker_pump(run, bases, rig)
    return replace(
        run,
        theory=combination.theory_of(run, found, run.nesting, rig) if len(found) == len(bases) else None,
        without_curve=tuple(name for name, basis in bases.items() if basis is None),
        implied=None if weaker else implied_readings(run, bases, rig),
        backflow=weaker if run.arrangement == "parallel" else None,
        resistance=weaker if run.arrangement == "series" else None,
    )

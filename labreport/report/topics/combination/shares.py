"""Mixed circuits and branch losses: each pump's share, with its theory and its sample calculation."""

from collections.abc import Iterator

import numpy as np

from labreport.evaluation.results.combination import Share, Theory
from labreport.evaluation.results.run import Run
from labreport.hydraulics.combine import Load
from labreport.hydraulics.nesting import Group
from labreport.protocol.model import Device
from labreport.report.blocks import Block, Formula, Section, Table
from labreport.report.cells import EXTRAPOLATED, cell
from labreport.report.context import Context, sentences
from labreport.report.notation import FLOW, Notation
from labreport.report.tex import factor, fraction_tex, tex


def branch_losses(report: Context, run: Run) -> dict[str, Device]:
    """Return the losses that enter a run's prediction, by pump."""
    pumps = (report.protocol.rig.pumps[name] for name in run.measurement.pumps)
    return {pump.name: pump.branch_loss for pump in pumps if pump.branch_loss and run.theory}


def blocks(report: Context, run: Run, theory: Theory) -> Iterator[Block]:
    """Say what the branches lose, which pumps are overrun, and what each does at the operating point."""
    text = []
    if losses := branch_losses(report, run):
        text.append(report.say("circuits.loss.included", count=len(losses), pumps=report.words.join(losses)))
        text += [
            report.say(f"circuits.loss.{kind}") for kind in ("backflow", "resistance") if getattr(run, kind)
        ]
    for overrun in theory.overruns:
        key = f"circuits.{overrun.state}.{'range' if overrun.onset else 'always'}"
        text.append(report.say(key, pump=overrun.pump, flow=overrun.onset and overrun.onset.flow))
    if theory.shares and run._shows_shares:
        table = _table(report, run, theory)
        yield sentences(*text, report.say("circuits.shares.see", table=table))
        yield table
    else:
        yield sentences(*text)


def _table(report: Context, run: Run, theory: Theory) -> Table:
    show = report.show
    rows = []
    for share in theory.shares:
        row = [
            (report.say("circuits.shares.pump"), share.pump),
            (report.flow_header(), cell(show.flow, share.flow, EXTRAPOLATED * share.extrapolated)),
            (report.dp_header(), cell(show.dp, share.dp)),
        ]
        if branch_losses(report, run):
            header = report.header(report.say("circuits.shares.loss"), show.dp)
            row.append((header, cell(show.dp, share.branch_loss)))
        rows.append([*row, (report.say("circuits.shares.state"), _state(report, share))])
    caption = report.say("circuits.shares.caption", run=run)
    marks = report.marks({EXTRAPOLATED: "report.note.extrapolated"})
    return Table.of(f"shares-{run.id}", caption, rows, marks=marks, brief=True)


def _state(report: Context, share: Share) -> str:
    state = report.say(f"circuits.state.{share.state}")
    return report.say("circuits.state.uncertain", state=state) if share.supported is False else state


def summary(report: Context) -> Iterator[str]:
    """Name the pumps of mixed circuits that hinder at the operating point."""
    for run in report.runs:
        for share in run.theory.shares if run.theory and run.arrangement == "mixed" else ():
            if share.state in ("backflow", "resistance") and share.supported is not False:
                yield report.say(
                    f"circuits.{share.state}.summary", pump=share.pump, within=report.within(run)
                )


def theory_section(report: Context) -> Section:
    text: list[Block] = []
    if any(run.arrangement == "mixed" for run in report.runs):
        text.append(report.paragraph("circuits.theory.mixed"))
    if any(branch_losses(report, run) for run in report.runs):
        dp, index = report.dp_tex, rf"_\text{{{report.words('circuits.index')}}}"
        ratio = fraction_tex(rf"{FLOW}_i\cdot|{FLOW}_i|", rf"\dot{{V}}{index}^{{\,2}}")
        text.append(report.lead("circuits.theory.loss", index=report.words("circuits.index")))
        text.append(Formula([rf"{dp}={dp}_i-{dp}{index}\cdot{ratio}"], "branch-loss"))
    title = "both" if len(text) == 3 else "mixed" if len(text) == 1 else "loss"
    return Section("theory-circuits", report.say(f"circuits.theory.title.{title}"), text)


def calculation(report: Context, notation: Notation) -> Iterator[Block]:
    """Add up one circuit from the inside out: at its operating point, or else at half its run-out."""
    runs = [run for run in report.runs if run.arrangement == "mixed" or branch_losses(report, run)]
    ranked = sorted(runs, key=lambda run: (not branch_losses(report, run), run.arrangement != "mixed"))
    run = next((run for run in ranked if run.theory), None)
    if not (run and run.theory):
        return
    joint, point = run.theory._joint.value, run.theory.operating_point
    flow = float(point.flow) if point else joint.curve.runout / 2
    loads = joint.loads(np.array([flow]))
    key = f"circuits.calculation.{'operating' if point else 'anywhere'}"
    yield report.paragraph(key, circuit=str(run.nesting), run=run, flow=report.show.flow(flow))
    losses = branch_losses(report, run)
    for part, load in loads.items():
        if isinstance(part, Group):
            yield from _sum(report, notation, part, load, [loads[inner] for inner in part.parts])
        elif part in losses and load.loss.any():
            yield from _loss(report, part, load, losses[part])


def _sum(report: Context, notation: Notation, group: Group, load: Load, inner: list[Load]) -> Iterator[Block]:
    show = report.show
    if group.kind == "parallel":
        scale, at, terms = show.flow, show.dp(load.dp.item()), [part.flow.item() for part in inner]
    else:
        scale, at, terms = (
            show.dp,
            show.flow(load.flow.item()),
            [(part.dp - part.loss).item() for part in inner],
        )
    yield report.lead_citing(f"circuits.calculation.{group.kind}", group.kind, group=str(group), at=at)
    first = f"{notation.summed(group.kind)}={tex(scale(terms[0]))}"
    yield Formula([first, *(f"+{factor(scale(term))}" for term in terms[1:]), f"={tex(scale(sum(terms)))}"])


def _loss(report: Context, pump: str, load: Load, given: Device) -> Iterator[Block]:
    show = report.show
    flow, dp, loss = (values.item() for values in load)
    ratio = fraction_tex(tex(show.flow(abs(flow))), tex(show.flow.given(given.flow)))
    lost = rf"{'-' if flow > 0 else '+'}{tex(show.dp(given.loss))}\cdot\left({ratio}\right)^2"
    yield report.lead_citing("circuits.calculation.loss", "branch-loss", pump=pump)
    yield Formula([f"{report.dp_tex}={tex(show.dp(dp))}", lost, f"={tex(show.dp(dp - loss))}"])

"""The systems as the protocol describes them: static head, pipes and devices."""

from collections.abc import Iterator
from dataclasses import dataclass

from labreport.evaluation.pipework import parts_of
from labreport.evaluation.results.pipework import PartLoss, Pipework
from labreport.evaluation.results.run import Run
from labreport.hydraulics.pipes import Conduit
from labreport.i18n import numbers
from labreport.protocol.model import Pipe, System
from labreport.report.blocks import Block, Table
from labreport.report.cells import Cell, cell, input_cell
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref


@dataclass(frozen=True)
class SharedSystem:
    """One system, and the runs that share it."""

    system: System
    runs: list[Run]

    @property
    def worked(self) -> list[tuple[Run, Pipework]]:
        return [(run, run.pipework) for run in self.runs if run.pipework]


def shared_systems(report: Context) -> list[SharedSystem]:
    """Return the systems that have a static part or pipes."""
    found: dict[object, SharedSystem] = {}
    for run in report.runs:
        system = run.measurement.system
        if run.system and system and (system.pipes or system.static):
            key = (system.static, system.static_height, parts_of(system), *(e.name for e in system.pipes))
            found.setdefault(key, SharedSystem(system, [])).runs.append(run)
    return list(found.values())


def part_names(report: Context, pipework: Pipework) -> list[str]:
    """Return each part's own name, or else its kind and place."""
    return [
        found.entry.name or report.words(f"pipework.name.{type(found.entry).__name__.lower()}", number=place)
        for place, found in enumerate(pipework.parts, 1)
    ]


def describe(report: Context, shared: SharedSystem) -> Iterator[Block]:
    key = f"pipes-{shared.runs[0].id}"
    pipework = shared.runs[0].pipework
    tables = list(_pipes_table(report, key, shared, pipework)) if pipework else []
    yield sentences(
        _static(report, shared),
        *(report.say("pipework.setup.pipes", table=ref("table", key)) for _ in tables),
        *(_devices(report, pipework) if pipework else ()),
        *(_viscosity(report) for _ in tables),
    )
    yield from tables


def _static(report: Context, shared: SharedSystem) -> str:
    system, show = shared.system, report.show
    within = report.within(*shared.runs)
    if any(run.system and run.system.static_fitted for run in shared.runs):
        return ""  # the calculations state it
    if not system.static:
        return report.say("pipework.setup.no_static", within=within)
    static = report.say("pipework.setup.static", within=within, static=show.dp.rounded(system.static, 4))
    if not (system.static_height and system.static_pressure):
        return static
    pressure = report.show.pressure
    height, difference = show.head.given(system.static_height), pressure.rounded(system.static_pressure, 4)
    return joined((static, report.say("pipework.setup.static_parts", height=height, pressure=difference)))


def _devices(report: Context, pipework: Pipework) -> Iterator[str]:
    show = report.show
    for name, found in zip(part_names(report, pipework), pipework.parts, strict=True):
        if not isinstance(found.entry, Pipe):
            loss, flow = show.dp.rounded(found.entry.loss, 4), show.flow.rounded(found.entry.flow, 4)
            yield report.say("pipework.setup.device", name=name, loss=loss, flow=flow)


def _viscosity(report: Context) -> str:
    return report.say(
        "pipework.setup.viscosity", value=report.show.scale("viscosity")(report.protocol.fluid.viscosity)
    )


def _pipes_table(report: Context, key: str, shared: SharedSystem, pipework: Pipework) -> Iterator[Table]:
    named = zip(part_names(report, pipework), pipework.parts, strict=True)
    rows = [[name, *cells] for name, found in named if (cells := _pipe_cells(report, found))]
    if not rows:
        return
    length, diameter = report.show.scale("length"), report.show.scale("diameter")
    headers = [
        report.say("pipework.column.part"),
        report.header("*l*", length),
        report.header("*d*", diameter),
        report.say("pipework.column.wall"),
        report.say("pipework.column.fittings"),
        report.header(report.say("pipework.symbol.fitting_length"), length),
        report.rich("*ζ*"),
    ]
    caption = report.say("pipework.setup.caption", runs=report.name(*shared.runs))
    fitted = any(row[5] for row in rows)
    note = report.say("pipework.setup.note") if fitted else ""
    yield Table(key, caption, headers, rows, note).without_empty_columns()


def _pipe_cells(report: Context, found: PartLoss) -> list[str]:
    entry, pipe, language = found.entry, found.part, report.words.language
    if not (isinstance(entry, Pipe) and isinstance(pipe, Conduit)):
        return []
    length, diameter = report.show.scale("length"), report.show.scale("diameter")
    fittings = (
        f"{count}\u00a0×\u00a0{report.words(f'pipes.fitting.{name}')}"
        for name, count in pipe.fittings
        if count
    )
    return [
        input_cell(length, pipe.length, 5),
        input_cell(diameter, pipe.diameter),
        _wall(report, entry, pipe),
        ", ".join(fittings),
        cell(length, pipe.fitting_length) if pipe.fitting_length else "",
        Cell(numbers.plain(pipe.zeta, language), pipe.zeta) if pipe.zeta else "",
    ]


def _wall(report: Context, entry: Pipe, pipe: Conduit) -> str:
    if entry.friction_factor is not None:
        return report.rich(
            "*λ*\u00a0=\u00a0{value}", value=numbers.plain(entry.friction_factor, report.words.language)
        )
    if entry.roughness is not None:
        return report.rich(
            "*k*~s~\u00a0=\u00a0{value}", value=report.show.scale("diameter").rounded(pipe.roughness, 4)
        )
    return report.say(f"pipework.material.{entry.material or 'assumed'}")

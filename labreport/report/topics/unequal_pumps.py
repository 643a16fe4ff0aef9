"""The weaker of unequal pumps: its backflow curve, its resistance curve and its whole characteristic."""

from collections.abc import Iterator

from labreport.evaluation.results.combination import WeakerPump
from labreport.evaluation.results.run import Characteristic, Run
from labreport.i18n.scale import COVERAGE
from labreport.report import content_queries
from labreport.report.blocks import Block, Items, Section, Table
from labreport.report.cells import cell, known, measured
from labreport.report.context import Context, sentences
from labreport.report.markup import ref
from labreport.report.rows import Values, largest, readings_table, trusted
from labreport.report.topic import Topic

KINDS = {"backflow": "flow", "resistance": "dp"}  # and the quantity that turns negative
_CLEAR = 1.5  # below this many expanded uncertainties, a value is about as large as they are


class UnequalPumps(Topic):
    def evaluation(self) -> Iterator[Block]:
        return (characteristic(self.report, whole) for whole in self.report.results.characteristics)


TOPIC = UnequalPumps


def sections(report: Context, run: Run) -> Iterator[Section]:
    for kind in KINDS:
        if weaker := getattr(run, kind):
            held = kind == "backflow" and content_queries.has_check_valve(report, weaker)
            title = report.say(f"weaker.{'held' if held else kind}.title", pump=weaker.pump)
            yield Section(f"{kind}-{run.id}", title, list(_blocks(report, run, kind, weaker)))


def _blocks(report: Context, run: Run, kind: str, weaker: WeakerPump) -> Iterator[Block]:
    figures, has_points = report.figures(kind, run=run), bool(len(weaker.points))
    yield sentences(
        report.say(f"weaker.{kind}.which", pump=weaker.pump),
        report.say("weaker.twins", number=weaker.count) if weaker.count > 1 else "",
        report.say(f"weaker.{kind}.how", formula=ref("formula", kind), table=ref("table", f"{kind}-{run.id}"))
        if has_points
        else "",
        *(report.say("weaker.shows", figure=ref("figure", figure.key)) for figure in figures),
        leads=bool(figures),
    )
    yield from figures
    held = kind == "backflow" and content_queries.has_check_valve(report, weaker)
    yield sentences(*_onset(report, run, "held" if held else kind, weaker))
    if len(trusted(run, weaker.points)):
        yield sentences(*_extent(report, run, kind, weaker))
    if has_points:
        yield _table(report, run, kind, weaker)


def _onset(report: Context, run: Run, kind: str, weaker: WeakerPump) -> Iterator[str]:
    if not (onset := weaker.onset):
        return
    source = "measured" if weaker.onset_measured else "predicted"
    yield report.say(f"weaker.onset.{source}", pump=weaker.pump, point=report.point(onset))
    yield report.say(f"weaker.{kind}.beyond", pump=weaker.pump)
    if point := content_queries.operating_point(run):
        helps = point.flow < onset.flow if kind == "resistance" else point.flow > onset.flow
        close = abs(point.flow - onset.flow) < (onset.u_flow or 0.0)
        key = "close" if close else "helps" if helps else "idles"
        yield report.say(f"weaker.{key}", pump=weaker.pump, flow=report.show.flow(point.flow))


def _extent(report: Context, run: Run, kind: str, weaker: WeakerPump) -> Iterator[str]:
    show, rows, name = report.show, trusted(run, weaker.points), KINDS[kind]
    own, other, at = (show.flow, show.dp, "dp") if kind == "backflow" else (show.dp, show.flow, "flow")
    if run.readings and run.readings.suspects:
        yield report.say("weaker.without_suspects")
    best = largest(rows, rows[name])
    if best[name] > 0:
        yield report.say(
            f"weaker.{kind}.best",
            pump=weaker.pump,
            at=other(best[at]),
            value=own(best[name], known(best[f"u_{name}"])),
        )
    if not weaker.worst:
        held = (
            kind == "backflow" and content_queries.has_check_valve(report, weaker) and (rows[name] < 0).any()
        )
        yield report.say("weaker.held.negative" if held else f"weaker.{kind}.never")
        return
    value = own(getattr(weaker.worst, name), getattr(weaker.worst, f"u_{name}"))
    values = {"at": other(getattr(weaker.worst, at)), "value": value, "all": len(rows)}
    yield report.say(f"weaker.{kind}.worst", number=int((rows[name] < 0).sum()), **values)
    yield support(report, kind, weaker)


def support(report: Context, kind: str, weaker: WeakerPump) -> str:
    """Say whether the most negative point stands clear of its uncertainty."""
    key = {True: "supported", False: "unsupported", None: "unknown"}[weaker.supported]
    if is_marginal(kind, weaker):
        key = "marginal"
    elif weaker.supported and not (
        content_queries.specified(report, "flow") and content_queries.specified(report, "dp")
    ):
        key = "beyond_scatter"
    return report.say(f"weaker.{key}")


def is_marginal(kind: str, weaker: WeakerPump) -> bool:
    name = KINDS[kind]
    if not weaker.supported:
        return False
    return bool(-getattr(weaker.worst, name) < _CLEAR * COVERAGE * getattr(weaker.worst, f"u_{name}"))


def _table(report: Context, run: Run, kind: str, weaker: WeakerPump) -> Table:
    show, index, name = report.show, content_queries.indices(report), KINDS[kind]
    own, other, at = (show.flow, show.dp, "dp") if kind == "backflow" else (show.dp, show.flow, "flow")
    header, first = (
        (report.flow_header, report.dp_header)
        if kind == "backflow"
        else (report.dp_header, report.flow_header)
    )

    def cells(row: Values) -> list[str]:
        return [
            cell(other, row[at]),
            cell(own, row["total"]),
            cell(own, row["others"]),
            measured(own, row, name),
        ]

    headers = [first(), header(), header(index["others"]), header(index["weaker"])]
    caption = report.say(f"weaker.{kind}.caption", pump=weaker.pump, run=report.name(run))
    note = report.say(f"weaker.{kind}.note", pump=weaker.pump, weaker=index["weaker"], others=index["others"])
    return readings_table(report, f"{kind}-{run.id}", caption, weaker.points, headers, cells, note)


def characteristic(report: Context, whole: Characteristic) -> Section:
    runs = (*whole.backflow, *whole.resistance)
    pump = report.at_speed(whole.pump, whole.speed, runs[0].measurement.speed_unit)
    figures = report.figures("characteristic", run=runs[0])
    blocks: list[Block] = [
        sentences(
            report.say("weaker.whole.lead", pump=whole.pump),
            *(report.say("weaker.whole.shows", figure=ref("figure", figure.key)) for figure in figures),
            leads=True,
        ),
        *figures,
        Items(list(_pieces(report, whole))),
    ]
    key = "-".join(("characteristic", *(run.id for run in runs)))
    return Section(key, report.say("weaker.whole.title", pump=pump), blocks)


def _pieces(report: Context, whole: Characteristic) -> Iterator[str]:
    yield from _piece(report, "backflow", whole.backflow)
    if whole.basis:
        points, show = whole.basis.points, report.show
        ends = {"dp": show.dp(points["dp"].iloc[0]), "flow": show.flow(points["flow"].iloc[-1])}
        yield report.say("weaker.whole.own", **ends)
    yield from _piece(report, "resistance", whole.resistance)


def _piece(report: Context, kind: str, runs: tuple[Run, ...]) -> Iterator[str]:
    for run in runs:
        rows = trusted(run, getattr(run, kind).points)
        if len(rows) > 1:
            ends = (largest(rows, sign * rows["flow"]) for sign in (-1, 1))
            first, last = (
                report.say("report.point", flow=report.show.flow(end["flow"]), dp=report.show.dp(end["dp"]))
                for end in ends
            )
            yield report.say(f"weaker.whole.{kind}", run=report.name(run), first=first, last=last)

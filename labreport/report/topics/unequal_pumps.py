"""The weaker of unequal pumps: its backflow curve, its resistance curve and its whole characteristic."""

from collections.abc import Iterator

from labreport.evaluation.results.combination import WeakerPump
from labreport.evaluation.results.run import Characteristic, Run
from labreport.report import content_queries
from labreport.report.blocks import Block, Section, Table
from labreport.report.cells import cell
from labreport.report.context import Context, sentences
from labreport.report.figure_references import figure_references
from labreport.report.markup import ref
from labreport.report.rows import Values, largest, readings_table, trusted
from labreport.report.topic import Topic
from labreport.report.verdicts import gap_words

KINDS = {"backflow": "flow", "resistance": "dp"}  # and the quantity that turns negative


class UnequalPumps(Topic):
    def evaluation(self) -> Iterator[Block]:
        return (characteristic(self.report, whole) for whole in self.report.results.characteristics)


def sections(report: Context, run: Run) -> Iterator[Section]:
    for kind in KINDS:
        if weaker := getattr(run, kind):
            title = report.say(
                f"unequal_pumps.{'held' if weaker.only_contributes else kind}.title", pump=weaker.name
            )
            yield Section(f"{kind}-{run.id}", title, list(_blocks(report, run, kind, weaker)))


def _blocks(report: Context, run: Run, kind: str, weaker: WeakerPump) -> Iterator[Block]:
    figures = report.figures(kind, run=run)
    shown = figure_references(report, figures)
    if weaker.points.empty:
        how = report.say("unequal_pumps.shows", figure=shown) if figures else ""
    else:
        table, formula = ref("table", f"{kind}-{run.id}"), ref("formula", kind)
        how = report.say(
            f"unequal_pumps.{kind}.how", pump=weaker.name, formula=formula, table=table, figure=shown
        )
    yield sentences(*_which(report, kind, weaker), how)
    yield sentences(*_extent(report, run, kind, weaker), *_onset(report, run, kind, weaker))
    yield from figures
    if not weaker.points.empty:
        yield _table(report, run, kind, weaker)


def _which(report: Context, kind: str, weaker: WeakerPump) -> Iterator[str]:
    """Say why the pump counts as the weaker, and what the values are of where there are several."""
    names = report.words.join(sorted(weaker.pumps))
    if (gap := weaker.shortfall) and gap.significant:
        yield report.say(f"unequal_pumps.{kind}.which", pump=weaker.pump, **gap_words(report, gap))
    else:
        yield report.say("unequal_pumps.by_readings", pump=weaker.pump)
    if weaker.summed:
        yield report.say(f"unequal_pumps.{kind}.sum", pumps=names)
    elif weaker.count > 1:
        yield report.say(
            "unequal_pumps.twins_predicted" if weaker.points.empty else "unequal_pumps.twins", pumps=names
        )


def _onset(report: Context, run: Run, kind: str, weaker: WeakerPump) -> Iterator[str]:
    if not (onset := weaker.onset):
        return
    source = "measured" if weaker.onset_measured else "predicted"
    yield report.say(f"unequal_pumps.onset.{source}", pump=weaker.name, point=onset)
    yield report.say(
        f"unequal_pumps.{'held' if weaker.check_valve == 'holds' else kind}.beyond", pump=weaker.name
    )
    if weaker.at_operating_point and (point := run._point):
        yield report.say(
            f"unequal_pumps.{weaker.at_operating_point}", pump=weaker.name, flow=report.show.flow(point.flow)
        )


def _extent(report: Context, run: Run, kind: str, weaker: WeakerPump) -> Iterator[str]:
    show, rows, name = report.show, trusted(run, weaker.points), KINDS[kind]
    if not len(rows):
        return
    other, at = (show.dp, "dp") if kind == "backflow" else (show.flow, "flow")
    if run.readings and run.readings.suspects:
        yield report.say("unequal_pumps.without_suspects")
    best = largest(rows, rows[name])
    if best[name] > 0:
        value = best[name]
        yield report.say(f"unequal_pumps.{kind}.best", pump=weaker.name, at=other(best[at]), value=value)
    if worst := weaker.worst:
        value = getattr(worst, name)
        values = {"pump": weaker.name, "at": other(getattr(worst, at)), "value": value, "all": len(rows)}
        yield report.say(f"unequal_pumps.{kind}.worst", number=int(rows["overrun"].sum()), **values)
        yield support(report, weaker)
        yield report.say("unequal_pumps.held.contradicted") if weaker.check_valve == "contradicted" else ""
    passed_over = ((rows[name] < -1e-3 * rows["total"].abs().max()) & ~rows["overrun"]).any()
    if passed_over and weaker.check_valve == "holds":
        yield report.say("unequal_pumps.held.negative")
    elif passed_over and weaker.reached:
        yield report.say(f"unequal_pumps.{kind}.reached", pump=weaker.pump, value=other(weaker.reached))
    elif not weaker.worst:
        yield report.say(f"unequal_pumps.{kind}.never")


def support(report: Context, weaker: WeakerPump) -> str:
    """Say whether the most negative point stands clear of its uncertainty."""
    key = {True: "supported", False: "unsupported", None: "unknown"}[weaker.supported]
    if weaker.marginal:
        key = "marginal"
    elif weaker.supported and not all(content_queries.has_accuracy(report, name) for name in ("flow", "dp")):
        key = "beyond_scatter"
    return report.say(f"unequal_pumps.{key}")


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
            cell(other, row[at], bare=True),
            cell(own, row["total"]),
            cell(own, row["others"]),
            cell(own, row[name]),
        ]

    headers = [first(), header(), header(index["others"]), header(index["weaker"])]
    wording = "held" if weaker.only_contributes else kind
    caption = report.say(f"unequal_pumps.{wording}.caption", pump=weaker.name, run=run)
    note = report.say(
        f"unequal_pumps.{kind}.note", pump=weaker.name, weaker=index["weaker"], others=index["others"]
    )
    return readings_table(report, f"{kind}-{run.id}", caption, weaker.points, headers, cells, note)


def characteristic(report: Context, whole: Characteristic) -> Section:
    runs = (*whole.backflow, *whole.resistance)
    pump = report.at_speed(whole.pump, whole.speed, runs[0].measurement.speed_unit)
    figures = report.figures("characteristic", run=runs[0])
    shown = figure_references(report, figures)
    blocks: list[Block] = [
        sentences(
            report.say("unequal_pumps.whole.lead", pump=whole.pump, figure=shown), *_pieces(report, whole)
        ),
        *figures,
    ]
    key = "-".join(("characteristic", *(run.id for run in runs)))
    return Section(key, report.say("unequal_pumps.whole.title", pump=pump), blocks)


def _pieces(report: Context, whole: Characteristic) -> Iterator[str]:
    yield from _piece(report, "backflow", whole.backflow)
    if whole.basis:
        points, show = whole.basis.points, report.show
        ends = {"dp": show.dp(points["dp"].iloc[0]), "flow": show.flow(points["flow"].iloc[-1])}
        yield report.say("unequal_pumps.whole.own", **ends)
    yield from _piece(report, "resistance", whole.resistance)
    shares = [*(run.backflow for run in whole.backflow), *(run.resistance for run in whole.resistance)]
    yield report.show.doubt(whole.basis, [share.others for share in shares if share])


def _piece(report: Context, kind: str, runs: tuple[Run, ...]) -> Iterator[str]:
    for run in runs:
        rows = trusted(run, getattr(run, kind).points)
        if len(rows) > 1:
            ends = (largest(rows, sign * rows["flow"]) for sign in (-1, 1))
            first, last = (
                report.say("report.point", flow=report.show.flow(end["flow"]), dp=report.show.dp(end["dp"]))
                for end in ends
            )
            yield report.say(f"unequal_pumps.whole.{kind}", run=run, first=first, last=last)

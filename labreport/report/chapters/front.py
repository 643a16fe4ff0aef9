"""The cover, the contents, the lists of figures and tables, and the symbols."""

from collections.abc import Iterator, Sequence
from functools import partial

from labreport.core.chapters import EVERYTHING
from labreport.protocol.pictures import for_print
from labreport.report import content_queries
from labreport.report.blocks import Block, Contents, Cover, Heading, Picture, Table
from labreport.report.context import Context
from labreport.report.markup import joined
from labreport.report.topic import Symbol, used_symbols


def title(report: Context) -> str:
    head = report.protocol.report
    return (
        head.title
        or head.titles.get("cover")
        or report.words("report.title" if report.runs else "results.report_title")
    )


def shortened(text: str, length: int) -> str:
    """Cut a text that is much longer than `length` after a word."""
    return text if len(text) <= length + 5 else text[: length - 2].rsplit(" ", 1)[0] + " …"


def cover(report: Context) -> Iterator[Block]:
    """Yield the title page, or a title block if the report is small or the page would be nearly empty."""
    head, name = report.protocol.report, title(report)
    logo = None
    if head.logo:
        logo = Picture(
            partial(for_print, head.logo.source.data), head.logo.caption or head.institution or "Logo"
        )
    rows = cover_rows(report)
    is_named = "cover" in (*head.include, *(head.sections or ())) or EVERYTHING in head.include
    has_page = not report.is_short and "cover" in report.asked and (is_named or bool(rows))
    yield Cover(
        name,
        joined((report.say("report.kind"), head.exercise), " · "),
        head.institution,
        rows if has_page else [(label, [", ".join(lines)]) for label, lines in rows],
        joined((head.place, report.words.date(head.date) if head.date else ""), ", "),
        logo,
        crowded=len(name) / 15 + len(head.authors) > 11,
        compact=not has_page,
    )


def _titled(report: Context, name: str) -> str:
    return report.protocol.report.titles.get(name) or report.say(f"report.{name}")


def contents(report: Context) -> Iterator[Block]:
    yield Contents(_titled(report, "contents"))


def lists(report: Context) -> Iterator[Block]:
    if own := report.protocol.report.titles.get("lists"):
        yield Heading(own)
    yield Contents(report.say("report.list.figure"), "figure")
    yield Contents(report.say("report.list.table"), "table")


def symbols(report: Context) -> Iterator[Block]:
    headers = [report.say(f"report.column.{name}") for name in ("symbol", "meaning", "unit")]
    if rows := symbol_rows(report):
        yield Heading(_titled(report, "symbols"))
        yield Table("", "", headers, rows, style="symbols", widths=(26, None, 32))


def cover_rows(report: Context) -> list[tuple[str, Sequence[str]]]:
    """Return each label with its lines."""
    cover, test, words = report.protocol.report, report.protocol.test, report.words
    rows = {
        "course": [cover.course],
        "term": [cover.term],
        "group": [cover.group],
        "authors": list(cover.authors),
        "supervisor": [cover.supervisor],
        "rig": [report.protocol.rig.name],
        "test_place": [test.place],
        "test_date": [words.date(test.date) if test.date else ""],
    }
    return [(words(f"report.cover.{key}"), lines) for key, lines in rows.items() if any(lines)]


def symbol_rows(report: Context) -> list[tuple[str, str, str]]:
    """Return symbol, meaning and unit in alphabetical order, Greek letters last."""
    found = [*_symbols(report), *(symbol for topic in report.topics for symbol in topic.symbols())]
    rows = {report.rich(entry.symbol): entry for entry in (reversed(found) if report.runs else found)}
    ordered = sorted(rows, key=lambda symbol: (symbol.replace("_", "").removeprefix("Δ").casefold(), symbol))
    return [(symbol, rows[symbol].meaning, rows[symbol].unit) for symbol in ordered]


def _symbols(report: Context) -> Iterator[Symbol]:
    show, runs = report.show, report.runs
    flow, dp, index = show.flow.symbol, show.dp.symbol, content_queries.indices(report)
    systems = [run.system for run in runs if run.system]
    paired, several = any(s.constants for s in systems), any(len(s.constants) > 1 for s in systems)
    operating = any(run._point for run in runs)
    weaker = {kind: any(getattr(run, kind) for run in runs) for kind in ("backflow", "resistance")}
    speeds = {show.unit_symbol(run.measurement.speed_unit) for run in runs if content_queries.has_speed(run)}
    typed, uncertain = content_queries.columns(report), content_queries.has_uncertainties(report)
    shutoff = any(run.curve.shutoff if run.curve else run.theory or run.expected for run in runs)
    pressure = show.coherent("Pa").symbol if show.shows_head else dp
    same = report.words("report.symbol.same")
    entries = [
        ("flow", "{V}", flow, bool(runs)),
        ("dp", "Δ*p*", pressure, bool(runs)),
        ("head", "*H*", dp if show.shows_head else show.head.symbol, bool(runs)),
        ("gravity", "*g*", show.coherent("m/s²").symbol, bool(runs)),
        ("density", "*ρ*", show.scale("density").symbol, bool(runs)),
        ("speed", "*n*", ", ".join(sorted(speeds)), bool(speeds)),
        ("shutoff", "{Δp}~0~", dp, shutoff),
        ("operating_flow", f"{{V}}~{index['operating']}~", flow, operating),
        ("operating_dp", f"{{Δp}}~{index['operating']}~", dp, operating),
        ("static", "{Δp}~stat~", dp, any(system.static for system in systems)),
        ("x", "*x*", show.x.symbol, paired),
        ("x_mean", "*x*~m~", show.x.symbol, several),
        ("pair", "{V}~1~, {Δp}~1~", f"{flow}, {dp}", paired),
        ("system_point", "{V}~2~, {Δp}~2~", f"{flow}, {dp}", paired),
        ("flow_mean", "{V}~m~", flow, several),
        ("pair_count", "*N*", "1", several),
        ("own_flow", f"{{V}}~{index['weaker']}~", flow, weaker["backflow"]),
        ("others_flow", f"{{V}}~{index['others']}~", flow, weaker["backflow"]),
        ("own_dp", f"{{Δp}}~{index['weaker']}~", dp, weaker["resistance"]),
        ("others_dp", f"{{Δp}}~{index['others']}~", dp, weaker["resistance"]),
        ("count", "*z*", "1", any(run.theory or run.implied is not None for run in runs)),
        ("volume", "*V*", show.scale("volume").symbol, "volume" in typed),
        ("time", "*t*", "s", "volume" in typed),
        ("gauges", f"*p*~{index['in']}~, *p*~{index['out']}~", pressure, "p_out" in typed),
        (
            "velocities",
            f"*v*~{index['in']}~, *v*~{index['out']}~",
            show.coherent("m/s").symbol,
            "v_out" in typed,
        ),
        ("height", "Δ*h*", show.coherent("m").symbol, "height" in typed),
        ("limit", "*a*", same, content_queries.has_accuracies(report)),
        ("standard", "*u*", same, uncertain),
        ("coverage", "*k*", "1", uncertain),
        ("expanded", "*U*", same, uncertain),
    ]
    yield from used_symbols(report, "report.symbol.{}", entries)

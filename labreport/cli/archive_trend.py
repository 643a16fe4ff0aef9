"""What `labreport archive trend` prints."""

from pathlib import Path

from labreport.archive import trend_output
from labreport.archive.folder import Archive
from labreport.archive.trend import Trend, TrendSeries
from labreport.cli.archive_notes import note_rows
from labreport.cli.failure import print_json
from labreport.cli.lines import echo, print_table, wrapped
from labreport.cli.terminal import print_findings
from labreport.i18n.wording import Wording


def print_trend(archive: Archive, trend: Trend, plot: Path | None, as_json: bool) -> None:
    findings = trend_output.findings_of(trend, archive)
    if as_json:
        series = [trend_output.series_json(series) for series in trend.series]
        apart = list(dict.fromkeys(curve.stored.entry.id for curve in trend.apart))
        print_json({"series": series, "apart": apart, "findings": [it.to_json() for it in findings]})
        return
    for one in trend.series:
        _print_series(one, archive.words)
    print_findings(findings, archive.words)
    echo(archive.words("cli.written", path=plot))


def _print_series(series: TrendSeries, words: Wording) -> None:
    scale = trend_output.dp_scale(series, words)
    heads = [words(f"archive.field.{name}") for name in ("date", "id", "group")]
    rows = [
        [point.entry.date, point.entry.id, point.entry.group or "–", scale.number(point.dp, U=point.U_dp)]
        for point in series.points
    ]
    echo(trend_output.title(series, words))
    print_table([[*heads, f"{trend_output.symbol(series)} in {scale.symbol}"], *rows])
    if series.notes:
        echo("")
        print_table(note_rows(series.notes, words))
        echo("")
    for verdict in trend_output.verdicts(series, words):
        echo(wrapped(verdict, ""))
    echo("")

"""The task, as the measurements show it."""

from collections.abc import Iterator

from labreport.report import content_queries
from labreport.report.blocks import Block, Items, Section
from labreport.report.context import Context


def section(report: Context) -> Section:
    items = [*_tasks(report), *(item for topic in report.topics for item in topic.tasks())]
    text: list[Block] = [report.lead("task.lead"), Items(list(dict.fromkeys(items)))]
    return Section("task", report.say("task.title"), text=text)


def _tasks(report: Context) -> Iterator[str]:
    runs = [run for run in report.runs if not content_queries.is_other_test(run)]
    for kind in ("single", "parallel", "series", "mixed", None):
        if chosen := [run for run in runs if run.arrangement == kind and run.measurement.control != "speed"]:
            pumps = "; ".join(dict.fromkeys(filter(None, map(report.pumps, chosen))))
            distinct = {(report.pumps(run), run._connection) for run in chosen}
            task = report.say(f"task.{kind or 'other'}", count=len(distinct))
            yield task + (f" ({pumps})" if pumps else "")
    if systems := [run for run in runs if run.system]:
        yield report.say("task.system", count=len(systems))
    if any(run.theory and run.readings for run in runs):
        yield report.say("task.theory")
    for kind_of_curve in ("backflow", "resistance"):
        weaker = [getattr(run, kind_of_curve) for run in runs if run.readings]
        if names := dict.fromkeys(pump.name for pump in weaker if pump and not pump.only_contributes):
            yield report.say(f"task.{kind_of_curve}", pumps=report.words.join(names))

"""Sample calculations of NPSH, its margin and NPSH3."""

from collections.abc import Iterator

from labreport.evaluation.results.run import Run
from labreport.evaluation.results.suction import Suction, SuctionTest
from labreport.hydraulics import GRAVITY
from labreport.hydraulics.suction import npsh
from labreport.i18n import numbers
from labreport.report.blocks import Block, Formula
from labreport.report.cells import with_digits
from labreport.report.context import Context
from labreport.report.rows import Values, largest
from labreport.report.tex import factor, tex
from labreport.report.topics.suction.notation import NPSH, NPSH3, SuctionNotation


def at_reading(report: Context, run: Run, suction: Suction) -> Iterator[Block]:
    """Yield the calculation for the reading with the least margin, or else with the least NPSH."""
    compared, head = suction.compared, report.show.head
    compared = compared[~compared["beyond_sheet"]]
    rows, least = (compared, "margin") if len(compared) else (suction.table, "npsh")
    row = largest(rows, -rows[least])
    yield from _npsh(report, run, row)
    if len(compared):
        metres, required = with_digits(head, 0.01, 1), NPSH + SuctionNotation(report).index("required")
        available, needed, margin = (tex(metres(row[name])) for name in ("npsh", "required", "margin"))
        yield report.lead("suction.calculation.margin", flow=report.show.flow(row["flow"]))
        yield Formula([f"{NPSH}-{required}={available}-{needed}={margin}"])


def _npsh(report: Context, run: Run, row: Values) -> Iterator[Block]:
    def si(value: float, unit: str, digits: int = 6) -> str:
        return report.show.coherent(unit).rounded(float(value), digits)

    protocol, gravity = report.protocol, tex(si(GRAVITY, "m/s²"))
    p_atm, height = protocol.test.p_atm, protocol.rig.taps.inlet_height or 0.0
    pressures = f"{tex(si(row['p_in'], 'Pa'))}+{tex(si(p_atm, 'Pa'))}-{tex(si(row['p_vapour'], 'Pa', 4))}"
    parts = [rf"{NPSH}=\dfrac{{{pressures}}}{{{tex(si(row['density'], 'kg/m³', 5))}\cdot{gravity}}}"]
    if row["v_in"]:
        parts.append(rf"+\dfrac{{({tex(si(row['v_in'], 'm/s', 4))})^2}}{{2\cdot{gravity}}}")
    if height:
        parts.append(f"+{factor(si(height, 'm'))}")
    result = float(npsh(row["p_in"], p_atm, row["p_vapour"], row["density"], row["v_in"], height))
    yield report.lead_citing("suction.calculation.npsh", "npsh", run=run, row=row["row"])
    yield Formula([*parts, "=" + tex(with_digits(report.show.head, 0.01, 1)(result))])


def suction_test(report: Context, run: Run, test: SuctionTest, with_npsh: bool) -> Iterator[Block]:
    notation, counted = SuctionNotation(report), test.counted
    if with_npsh:
        yield from _npsh(report, run, largest(counted, counted["npsh"]))
    if test.between is None or test.npsh3 is None or test.thoma_number is None:
        return
    fine, first, second = with_digits(report.show.head, 0.001, 1), *test.between
    npsh_1, npsh_2, head_1, head_2 = (
        factor(fine(float(counted[name][row]))) for name in ("npsh", "head") for row in (first, second)
    )
    reference, result = tex(fine(test.reference_head)), tex(with_digits(fine, 0.01, 1)(test.npsh3))
    place = {"run": run, "first": first, "second": second}
    yield report.lead_citing(
        "suction.calculation.npsh3", "npsh3-curve" if test.against_curve else "npsh3", **place
    )
    share = rf"\dfrac{{{head_1}-{notation.share}\cdot{reference}}}{{{head_1}-{head_2}}}"
    if test.against_curve:
        drops = [tex(numbers.fixed(counted["drop"][row], 4, report.words.language)) for row in test.between]
        for index, row, head, drop in zip("12", test.between, (head_1, head_2), drops, strict=True):
            expected = tex(fine(float(counted["reference_head"][row])))
            yield Formula([rf"\delta_{index}=1-\dfrac{{{head}}}{{{expected}}}={drop}"])
        before = f"({drops[0]})" if counted["drop"][first] < 0 else drops[0]
        share = rf"\dfrac{{{notation.limit}-{before}}}{{{drops[1]}-{before}}}"
    yield Formula([f"{NPSH3}={npsh_1}", rf"-({npsh_1}-{npsh_2})\cdot{share}", f"={result}"])
    yield report.lead_citing("suction.calculation.thoma", "thoma")
    thoma = tex(numbers.significant(test.thoma_number, report.words.language))
    yield Formula([rf"\sigma=\dfrac{{{result}}}{{{reference}}}={thoma}"])

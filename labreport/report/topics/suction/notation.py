"""The suction side's symbols and formulas, with the subscripts of the report's language."""

from labreport.hydraulics.suction import HEAD_DROP
from labreport.i18n import numbers
from labreport.report.context import Context
from labreport.report.tex import tex

NPSH, NPSH3 = r"\text{NPSH}", r"\text{NPSH3}"


class SuctionNotation:
    def __init__(self, report: Context) -> None:
        words = report.words
        names = ("atm", "vapour", "required", "reference")
        self._index = {name: words(f"suction.index.{name}") for name in names}
        self._index["in"] = words("report.index.in")
        self.has_height = bool(report.protocol.rig.taps.inlet_height)
        # For the wording's placeholders.
        self.symbols = {
            name: report.rich(self.marked(letter, index))
            for name, letter, index in (
                ("p_in", "*p*", "in"), ("v_in", "*v*", "in"), ("z_in", "*z*", "in"), ("p_atm", "*p*", "atm"),
                ("p_vapour", "*p*", "vapour"), ("NPSHr", "NPSH", "required"), ("H_ref", "*H*", "reference"),
            )
        }  # fmt: skip
        inlet, atm, vapour = (self.index(name) for name in ("in", "atm", "vapour"))
        self.npsh = (
            rf"{NPSH}=\dfrac{{p{inlet}+p{atm}-p{vapour}}}{{\rho\cdot g}}+\dfrac{{v{inlet}^2}}{{2\cdot g}}"
        )
        self.npsh += f"+z{inlet}" if self.has_height else ""
        self.share = tex(numbers.plain(1 - HEAD_DROP, words.language))
        self.reference = f"H{self.index('reference')}"
        part = rf"\dfrac{{H_1-{self.share}\cdot {self.reference}}}{{H_1-H_2}}"
        self.npsh3 = rf"{NPSH3}={NPSH}_1-({NPSH}_1-{NPSH}_2)\cdot{part}"
        self.drop = rf"\delta=1-\dfrac{{H}}{{{self.reference}}}"
        self.limit = tex(numbers.plain(HEAD_DROP, words.language))
        part = rf"\dfrac{{{self.limit}-\delta_1}}{{\delta_2-\delta_1}}"
        self.npsh3_by_drop = rf"{NPSH3}={NPSH}_1-({NPSH}_1-{NPSH}_2)\cdot{part}"
        self.thoma = rf"\sigma=\dfrac{{{NPSH3}}}{{{self.reference}}}"

    def index(self, name: str) -> str:
        """Return a subscript as mathtext."""
        return rf"_\text{{{self._index[name]}}}"

    def marked(self, letter: str, name: str) -> str:
        """Return a symbol with its subscript as markup."""
        return f"{letter}~{self._index[name]}~"

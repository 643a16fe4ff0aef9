"""Numbers with decimal commas or points, groups of thousands, and a unit behind them."""

import re
from typing import Literal, NamedTuple

from labreport.protocol.values.spelling import unit_named

Mark = Literal[".", ","]

_NUMBER = re.compile(
    r"([-+]?) ?([.,]?[0-9]+(?:[.,][0-9]+|[ '][0-9]{3}(?![0-9]))*[.,]?(?![0-9]))"
    r"(?:[eE]([-+]?[0-9]{1,3})| ?[·*x×] ?10(?:\^|\*\*)([-+]?[0-9]{1,3}))? ?(.*)",
    re.DOTALL,
)
_SIMPLE = re.compile(r"-?[0-9]{1,20}(?:[.,][0-9]{1,20})?")
_COULD_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ '.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?")
_TYPOGRAPHY = str.maketrans("−–‐‑’，．\u00a0\u2009\u202f\u2007０１２３４５６７８９", "----',.    0123456789")
_RAISED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_BLANK = re.compile(r"[-–—−_/?~\s]*|n\.?/?a\.?|k\. ?a\.?|#n/?[av]|null|none|-?nan", re.IGNORECASE)


class Numeral(NamedTuple):
    """A typed number, read as if a single mark in it were decimal."""

    digits: str  # as Python writes it, with the typed digits: "-0.30", "1.5e-3"
    unit: str  # what follows the number
    mark: Mark | None = None  # its decimal mark, if it has one
    doubtful: bool = False  # the mark could as well separate thousands, as in 2.400

    @property
    def value(self) -> float:
        return float(self.digits)

    @property
    def step(self) -> float:
        """The place value of the last typed digit."""
        mantissa, _, exponent = self.digits.partition("e")
        return float(f"1e{int(exponent or 0) - len(mantissa.partition('.')[2])}")

    def as_thousands(self) -> "Numeral":
        return Numeral(self.digits.replace(".", ""), self.unit) if self.doubtful else self


def numeral(text: str) -> Numeral | None:
    """Split text into a number and what follows it.

    >>> [numeral(text)[:2] for text in ("−0,05", ",5 bar", "1.234,5", "2 400 1/min", "1,5·10⁻³")]
    [('-0.05', ''), ('0.5', 'bar'), ('1234.5', ''), ('2400', '1/min'), ('1.5e-3', '')]
    """
    if _SIMPLE.fullmatch(text):
        mark: Mark | None = "," if "," in text else "." if "." in text else None
        doubtful = text[-4:-3] == mark and bool(_COULD_BE_THOUSANDS.fullmatch(text.lstrip("-")))
        return Numeral(text.replace(",", "."), "", mark, doubtful)
    if len(text) > 80 or not (found := _NUMBER.fullmatch(_tidied(text))):
        return None
    sign, mantissa, exponent = found[1].strip("+"), found[2], found[3] or found[4]
    parts = _parts(mantissa)
    if parts is None or (found[5][:1].isdigit() and not unit_named(found[5])):
        return None
    whole, mark, fraction = parts
    digits = (
        sign + (whole or "0") + (f".{fraction}" if fraction else "") + (f"e{exponent}" if exponent else "")
    )
    return Numeral(digits, found[5], mark, not exponent and bool(_COULD_BE_THOUSANDS.fullmatch(mantissa)))


def is_number(text: str) -> bool:
    """Tell whether text is a number, bare or with a known unit. `1/min` is not."""
    if _SIMPLE.fullmatch(text):
        return True
    found = numeral(text)
    return found is not None and (not found.unit or bool(unit_named(found.unit) and not unit_named(text)))


def is_blank(text: str) -> bool:
    """Tell whether a cell says that nothing was read."""
    return not text or (not text[0].isdigit() and bool(_BLANK.fullmatch(text.strip())))


def _tidied(text: str) -> str:
    text = " ".join(text.translate(_TYPOGRAPHY).split())
    return re.sub(r"(?<=10)[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(_RAISED), text)


def _parts(mantissa: str) -> tuple[str, Mark | None, str] | None:
    if plain := re.fullmatch(r"([0-9]*)([.,]?)([0-9]*)", mantissa):
        whole, mark, fraction = plain.groups()
    elif grouped := _GROUPED.fullmatch(mantissa):
        whole, fraction = grouped[1].replace(grouped[2], ""), grouped[3] or ""
        mark = mantissa[grouped.end(1) :][:1]
    else:
        return None
    return whole, None if not fraction else "," if mark == "," else ".", fraction

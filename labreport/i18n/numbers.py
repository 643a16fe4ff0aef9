"""Numbers as text, rounded as engineers round."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

from labreport.i18n.locale import get_locale

THIN_SPACE = "\u202f"
_WIDE = Context(prec=700, rounding=ROUND_HALF_UP)
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def decimals_for(value: float, digits: int = 3) -> int:
    """Return the decimals that show `digits` significant digits; negative rounds to tens and up.

    >>> decimals_for(0.0576, 2), decimals_for(0.0996, 2), decimals_for(64000)
    (3, 2, -2)
    """
    if value == 0 or not math.isfinite(value):
        return 0
    return digits - 1 - int(f"{value:.{digits - 1}e}".partition("e")[2])


def fixed(value: float, decimals: int, language: str) -> str:
    """Round half away from zero. Five digits and more are grouped by thin spaces (DIN 1333, ISO 80000-1).

    >>> fixed(-0.085, 2, "de"), fixed(-0.0001, 2, "en"), fixed(2400, 0, "de")
    ('−0,09', '0.00', '2400')
    """
    if not math.isfinite(value):
        return "–"
    rounded = Decimal(f"{value:.13g}").quantize(Decimal(1).scaleb(-decimals), context=_WIDE)
    whole, _, fraction = f"{rounded.copy_abs():f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    mark = get_locale(language).decimal_mark
    return ("−" if rounded < 0 else "") + whole + (mark + fraction if fraction else "")


def significant(value: float, language: str, digits: int = 3) -> str:
    """Show `digits` significant digits, whole numbers in full, and extremes with a power of ten.

    >>> significant(0.46, "de"), significant(2412.3, "en"), significant(1.5e-7, "en", 2)
    ('0,460', '2412', '1.5·10⁻⁷')
    """
    if value != 0 and math.isfinite(value) and not 1e-4 <= abs(value) < 1e9:
        mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
        power = str(int(exponent)).translate(_SUPERSCRIPT)
        return f"{fixed(float(mantissa), digits - 1, language)}·10{power}"
    return fixed(value, max(decimals_for(value, digits), 0), language)


def plain(value: float, language: str, digits: int = 6) -> str:
    """Show a given value with no trailing zeros.

    >>> plain(17.5, "de"), plain(0.30000000000000004, "en"), plain(80.0, "en")
    ('17,5', '0.3', '80')
    """
    if not math.isfinite(value):
        return "–"
    exponent = Decimal(f"{value:.{digits}g}").normalize().as_tuple().exponent
    return fixed(value, max(-int(exponent), 0), language)


def plain_or_power(value: float, language: str, digits: int) -> str:
    """Show a value as `plain` does, but a very small or large one with a power of ten."""
    ordinary = value == 0 or 1e-4 <= abs(value) < 1e9
    return plain(value, language, digits) if ordinary else significant(value, language, digits)

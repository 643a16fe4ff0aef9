"""Formatted text as HTML."""

from markupsafe import Markup, escape

from labreport.report.markup import Break, Link, Math, Reference, Span, spans

_TAGS = {"italic": "i", "bold": "b", "subscript": "sub", "code": "code", "small": "small"}


def inline(text: str) -> Markup:
    """Return any text, plain or formatted, as HTML.

    >>> from labreport.report.markup import rich
    >>> inline(rich("*p*~{name}~", name="<*a*>"))
    Markup('<i>p</i><sub>&lt;*a*&gt;</sub>')
    """
    return Markup().join(map(_span, spans(text)))


def math(source: str) -> Markup:
    from labreport.writers.html.math import image

    return image(source)


def _span(span: Span) -> Markup:
    match span:
        case str():
            return escape(span)
        case Break():
            return Markup("<br>")
        case Math():
            return math(span.source) if span.source else Markup()
        case Link() | Reference():
            target = span.url if isinstance(span, Link) else f"#{span.anchor}"
            return Markup('<a href="{}">{}</a>').format(target, inline(span.text))
    return Markup("<{0}>{1}</{0}>").format(_TAGS[span.kind], inline(span.text))

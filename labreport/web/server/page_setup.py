"""What the page is told at its start: languages, wording, columns, forms and limits."""

from labreport.core.resources import starter_names
from labreport.i18n.locale import FALLBACK, LANGUAGES, get_locale
from labreport.i18n.wording import Wording, entries, own_entries
from labreport.protocol.starters import starter_title
from labreport.version import __version__
from labreport.web import limits
from labreport.web.draft.form_schema import describe_forms, units_by_kind
from labreport.web.reply import Reply, as_json
from labreport.web.starter_drafts import Starts


def page_languages() -> list[str]:
    """Return the languages that the page has wording for. A report may be in any other too."""
    return [language for language in LANGUAGES if own_entries(language, "web")]


def _page_words(language: str) -> dict[str, str]:
    return entries(language, "web") | entries(language, "tasks") | entries(language, "common")


def _experiments(language: str) -> dict[str, str]:
    return {name: starter_title(name, language) for name in starter_names()}


def page_setup(starts: Starts, places: dict[str, object]) -> Reply:
    languages = page_languages()
    return as_json({
        "version": __version__,
        "languages": {language: get_locale(language).name for language in languages},
        "words": {language: _page_words(language) for language in languages},
        "forms": {language: describe_forms(Wording(language)) for language in languages},
        "fallback": FALLBACK,
        "units": units_by_kind(),
        "given": starts.given,
        "experiments": {language: _experiments(language) for language in languages},
        "places": places,
        "exercise": starts.served.exercise if starts.served else None,
        "limits": {
            "rows": limits.ROWS, "runs": limits.RUNS, "pumps": limits.PUMPS, "bytes": limits.FILES_BYTES,
            "columns": limits.COLUMNS,
        },
    })  # fmt: skip

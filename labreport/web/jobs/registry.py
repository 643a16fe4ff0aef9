"""The jobs by name, and what becomes of their exceptions."""

import json
import logging
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from labreport.core.cache import clear_caches
from labreport.core.errors import Problem, ProtocolError
from labreport.core.resources import EXAMPLE
from labreport.i18n.wording import Wording
from labreport.protocol.input_error import InputError
from labreport.web.jobs import downloads, edit, importing, joining, opening, pasting
from labreport.web.jobs.messages import Download, Edit, Join, Paste, Request, TableFile, Upload
from labreport.web.jobs.served_plan import ServedPlan
from labreport.web.reply import Reply, RequestError, as_json


def _preview(request: Download) -> Reply:
    """Import the report late, so that the workers for edits start sooner and stay small."""
    from labreport.web.jobs import preview

    return preview.answer(request)


_JOBS: dict[str, tuple[type[Request], Callable[[Any], Reply]]] = {
    "edit": (Edit, edit.answer),
    "placeholders": (Download, edit.placeholders),
    "open": (Upload, opening.upload),
    "upgrade": (Download, opening.upgrade),
    "join": (Join, joining.join),
    "measurements": (Upload, joining.measurements),
    "tables": (TableFile, importing.tables_in),
    "preview": (Download, _preview),
    "sheets": (Download, downloads.sheets),
    "export": (Download, downloads.export),
    "paste": (Paste, pasting.table),
    "protocol": (Download, downloads.protocol),
    "pdf": (Download, downloads.report),
}
_MOST_PROBLEMS = 10


def perform(name: str, body: bytes, language: str, served: ServedPlan | None = None) -> Reply:
    model, job = _JOBS[name]
    try:
        return job(model.model_validate_json(body).on_server(language, served))
    except RequestError as declined:
        return declined.reply(language)
    except ValidationError as error:
        too_long = any(detail["type"].endswith("too_long") for detail in error.errors())
        return (RequestError(413, "too_long") if too_long else RequestError(400, "malformed")).reply(language)
    except InputError as refusal:
        return _refused([refusal.to_problem(Wording(language))], language)
    except ProtocolError as error:
        return _refused(list(error.errors), language)
    except Exception as error:
        # The exception's text may quote a user's data, which stays out of the log.
        place = traceback.extract_tb(error.__traceback__)[-1]
        fault = f"{type(error).__name__} in {Path(place.filename).name}:{place.lineno}"
        logging.getLogger("labreport").error("labreport failed through a fault of its own: %s", fault)
        return RequestError(500, "bug", fault=fault).reply(language)
    finally:
        clear_caches()


def _refused(problems: list[Problem], language: str) -> Reply:
    """Return the reply for a refused protocol.

    These concern files written by hand, so they keep their line numbers.
    """
    words = Wording(language)
    messages = [
        f"{p.location}: {p.message} {words('web.fix.pick_files') if p.reason == 'missing_file' else p.fix}"
        for p in problems[:_MOST_PROBLEMS]
    ]
    return as_json({"error": "refused", "messages": messages}, 422)


def warm_up(name: str) -> None:
    """Import and cache what the first real job would otherwise wait for."""
    if name == "pdf":
        from labreport.writers import pdf

        with suppress(ProtocolError):  # told to whoever asks for a PDF
            pdf.warm_up()
    else:
        draft = opening.opened({EXAMPLE.name: EXAMPLE.read_bytes()}, EXAMPLE.name, "en")
        perform("edit", json.dumps({"draft": {**draft, "form": draft["opened"]}}).encode(), "en")

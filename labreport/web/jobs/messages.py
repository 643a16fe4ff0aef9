"""What the page sends. A draft is stored in browsers, so its format has a version."""

import base64
import io
from functools import cache
from typing import Annotated, Literal, Self

from pydantic import Base64Bytes, BaseModel, Field, model_validator

from labreport.i18n.locale import FALLBACK
from labreport.web import limits
from labreport.web.draft.form import Form, Tree
from labreport.web.jobs.served_plan import ServedPlan

_Cells = Annotated[list[str], Field(max_length=limits.ROWS + 1)]  # a table may lie on its side


class Request(BaseModel):
    language: str = FALLBACK  # of the page; the server sets it
    _served: ServedPlan | None = None  # private, so that no request can set it

    def on_server(self, language: str, served: ServedPlan | None) -> Self:
        """Return the request with what the server decides."""
        request = self.model_copy(update={"language": language})
        request._served = served
        return request

    @property
    def served(self) -> ServedPlan | None:
        return self._served

    @property
    def exercise(self) -> Tree | None:
        """The exercise that goes into every protocol that is written."""
        return self._served.exercise if self._served else None


class Draft(BaseModel):
    format: Literal[1]
    main: str
    files: dict[str, Base64Bytes | None] = Field(max_length=limits.FILES)  # as opened; an image may be None
    opened: Form  # what the forms showed then
    form: Form  # and what they show now

    @model_validator(mode="after")
    def _has_its_protocol(self) -> "Draft":
        if not self.files.get(self.main):
            raise ValueError("the protocol is missing")
        return self

    def sources(self) -> dict[str, bytes]:
        """Return the draft's files. An edit travels without its images, so a blank one stands in for each."""
        return {path: _blank_image() if data is None else data for path, data in self.files.items()}


class Download(Request):
    draft: Draft


class Edit(Download):
    run: int = Field(0, ge=0)  # the place of the run on the screen
    table: str | None = Field(None, max_length=500)  # the own table that is on the screen in its place
    width: float = Field(160, ge=70, le=220)  # of its diagram, in mm
    facts: bool = False  # whether the rig has changed, so that the draft's facts are wanted anew


class Upload(Request):
    files: dict[str, Base64Bytes] = Field(min_length=1, max_length=limits.FILES)


class Join(Download):
    files: dict[str, Base64Bytes] = Field(min_length=1, max_length=limits.FILES)  # the partners'
    choices: dict[str, str] = {}  # what to keep, by the id of a difference


class Paste(Request):
    text: str = Field(max_length=limits.TEXT_LENGTH)


class TableFile(Request):
    name: str = Field("", max_length=500)
    data: Base64Bytes
    cells: list[_Cells] = Field([], max_length=limits.PREVIEW_ROWS)  # of a paste, as the clipboard has them


def encoded(data: bytes) -> str:
    return base64.b64encode(data).decode()


@cache
def _blank_image() -> bytes:
    from PIL import Image

    stream = io.BytesIO()
    Image.new("1", (1, 1)).save(stream, "PNG")
    return stream.getvalue()

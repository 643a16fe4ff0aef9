"""An HTTP answer as plain data, which a worker process can hand back."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field

from labreport.i18n.wording import Wording


@dataclass(frozen=True)
class Reply:
    body: bytes
    status: int = 200
    kind: str = "application/json"
    headers: Mapping[str, str] = field(default_factory=dict)


def as_json(document: object, status: int = 200) -> Reply:
    return Reply(json.dumps(document, ensure_ascii=False, allow_nan=False).encode(errors="replace"), status)


class RequestError(Exception):
    """A request that is not served. `key` names an entry of the wording `web.declined`."""

    def __init__(self, status: int, key: str, **values: object) -> None:
        super().__init__(key)
        self.status, self.key, self.values = status, key, values

    def message(self, language: str) -> str:
        return Wording(language)(f"web.declined.{self.key}", **self.values)

    def reply(self, language: str) -> Reply:
        return as_json({"error": self.key, "messages": [self.message(language)]}, self.status)

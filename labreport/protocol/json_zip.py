"""Reads the JSON file that the lab page saves where a browser would hold back any other kind.

It is a protocol's ZIP file as text: `{"labreport": "saved protocol", "format": 1, "zip": "<Base64>"}`.
"""

import base64
import json
import re

from labreport.core.errors import Location
from labreport.protocol.input_error import InputError

FORMAT = 1
_MARK = re.compile(rb'(\xef\xbb\xbf)?\s*\{\s*"labreport"\s*:\s*"saved protocol"')


def is_json_zip(data: bytes) -> bool:
    """Tell by the first key, so that a file which is cut off is still known."""
    return bool(_MARK.match(data))


def zip_in_json(data: bytes, at: Location) -> bytes:
    """Return the ZIP file. Raises `InputError` for a file that is damaged or of a newer format."""
    try:
        document = json.loads(data)
        if document["format"] > FORMAT:
            raise InputError(at, "newer_format", typed=document["format"], known=FORMAT)
        return base64.b64decode(document["zip"], validate=True)
    except (ValueError, LookupError, TypeError, RecursionError):
        raise InputError(at, "damaged_json") from None

"""What a protocol and a rig file both begin with: `format` and `units`."""

from labreport.core.units import UNITS, Unit
from labreport.protocol.fields import Fields
from labreport.protocol.input_error import InputError
from labreport.protocol.schema import definition
from labreport.protocol.values.measures import MEASURES
from labreport.protocol.values.numerals import numeral
from labreport.protocol.values.quantities import read_unit, scalar
from labreport.protocol.yaml.nodes import Node, Pairs, Scalar, is_empty


def check_format(root: Node) -> None:
    """Refuse a newer format before anything else, since its keys would only give false errors."""
    if isinstance(root, Scalar) and ":" not in root.text:
        raise InputError(root.location, "not_a_protocol")
    for key, value in root.pairs if isinstance(root, Pairs) else ():
        if key.text.lower() == "format" and not is_empty(value):
            found = numeral(scalar(value).text)
            if found is None or found.unit or found.value < 1:
                raise InputError(value.location, "bad_format", known=definition.FORMAT)
            if found.value > definition.FORMAT:
                raise InputError(value.location, "newer_format", typed=found.digits, known=definition.FORMAT)


def read_units(fields: Fields) -> dict[str, Unit]:
    """Read the key `units`.

    A refused unit gets a stand-in, so that the numbers that rely on it are not refused as well.
    """

    def read(name: str) -> Unit:
        measure = MEASURES[name]
        unit = fields.read(name, lambda node: read_unit(scalar(node).text, measure, scalar(node)))
        return unit or UNITS[measure.example]

    return {name: read(name) for name in fields.keys if name in fields}

"""A `@frozen` class behaves as the standard library's frozen dataclass does."""

import copy
import pickle
from dataclasses import FrozenInstanceError, asdict, dataclass, field, replace
from functools import cached_property

import pytest

from labreport.core.frozen import frozen


@frozen
class Ours:
    flow: float
    name: str = "P1"
    line: int = field(default=0, compare=False, repr=False)

    @cached_property
    def doubled(self):
        return 2 * self.flow


@dataclass(frozen=True)
class Standard:
    flow: float
    name: str = "P1"
    line: int = field(default=0, compare=False, repr=False)

    @cached_property
    def doubled(self):
        return 2 * self.flow


both = pytest.mark.parametrize("kind", [Ours, Standard])


@both
@pytest.mark.parametrize("name", ["flow", "name", "other"])
def test_no_attribute_can_be_changed_added_or_deleted(kind, name):
    with pytest.raises(FrozenInstanceError):
        setattr(kind(1.0), name, 2.0)
    with pytest.raises(FrozenInstanceError):
        delattr(kind(1.0), name)


@both
def test_equality_hash_and_repr_follow_the_fields(kind):
    assert kind(1.0, line=3) == kind(1.0) != kind(1.0, "P2")
    assert Ours(1.0) != Standard(1.0)
    assert hash(kind(1.0, line=3)) == hash((1.0, "P1"))
    assert repr(kind(1.0, line=3)) == f"{kind.__name__}(flow=1.0, name='P1')"


@both
def test_it_can_be_copied_pickled_and_replaced(kind):
    one = kind(1.0)
    assert one.doubled == 2.0
    assert pickle.loads(pickle.dumps(one)) == copy.deepcopy(one) == one
    assert asdict(replace(one, flow=3.0)) == {"flow": 3.0, "name": "P1", "line": 0}


def test_without_eq_an_instance_equals_only_itself_and_an_own_method_stays():
    @frozen(eq=False)
    class Table:
        rows: list

        def __repr__(self):
            return "a table"

    table = Table([])
    assert len({table, table, Table([])}) == 2
    assert repr(table) == "a table"

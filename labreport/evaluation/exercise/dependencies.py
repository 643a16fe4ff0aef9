"""What a value would be if an earlier one were different, as it is in a student's calculation."""

import math
import re
from collections.abc import Iterator, Mapping

from labreport.evaluation.exercise.targets import Target
from labreport.evaluation.formulas import named_columns, table_columns
from labreport.evaluation.named_results import TABLE_CELL, change_cells, values_of, with_factors
from labreport.evaluation.results.run import Results
from labreport.evaluation.value_names import ValueNames

Factors = Mapping[str, float]  # by a value's plain name: the student's value over the true one

# Within one row or point, a quantity is a product of others, raised to these powers.
_PRODUCTS: Mapping[str, Mapping[str, float]] = {
    "hydraulic_power": {"flow": 1, "dp": 1},
    "pump_efficiency": {"hydraulic_power": 1, "shaft_power": -1},
    "overall_efficiency": {"hydraulic_power": 1, "electrical_power": -1},
    "specific_speed": {"flow": 0.5, "dp": -0.75},
    "flow_coefficient": {"flow": 1, "tip_speed": -1},
    "head_coefficient": {"dp": 1, "tip_speed": -2},
    "power_coefficient": {"shaft_power": 1, "tip_speed": -3},
    "fit_flow": {"flow": 1},
    "fit_dp": {"dp": 1},
    "required_power": {"max_shaft_power": 1},
    "thoma_number": {"npsh3": 1, "reference_head": -1},
    "reynolds": {"velocity": 1},
}
# And from one place to another.
_ELSEWHERE: Mapping[str, Mapping[str, float]] = {
    r"(.+)\.scaled\.[\d.]+?(?:mm)?(\.readings\.\d+\.(?:flow|dp|shaft_power|electrical_power))": {r"\1\2": 1},
    r"(.+)\.corrected(\.\d+\.(?:flow|dp|shaft_power|electrical_power))": {r"\1.readings\2": 1},
    r"(.+\.system)\.table\.\d+\.flows\.(\d+)": {r"\1.x.\2": 0.5},
    r"(.+\.system)\.table\.\d+\.flow": {r"\1.x_mean": 0.5},
    r"(.+\.system)\.x\.(\d+)": {r"\1.pairs.\2.flow": 2},
}
# Names that differ only in these ways are of one value, or of two that are proportional.
_SAME = {
    r"\.head$": ".dp",
    r"\.power\.operating_point\.": ".operating_point.",
    r"\.coefficients\.": ".readings.",
    r"\.columns\.": ".",
}


def plain_name(name: str) -> str:
    """Return the one name under which a value's factor is kept.

    >>> plain_name("1.power.operating_point.head"), plain_name("2.readings.3.columns.flow")
    ('1.operating_point.dp', '2.readings.3.flow')
    """
    for pattern, replacement in _SAME.items():
        name = re.sub(pattern, replacement, name)
    return name


def in_every_row(factors: Factors) -> Factors:
    """Return the factors as if a mistake in a cell of an own table had been made in its whole column.

    >>> in_every_row({"tables.pipe.readings.2.f": 4.0})
    {'tables.pipe.readings.2.f': 4.0, 'tables.pipe.readings.*.f': 4.0}
    """
    found = dict(factors)
    for name, factor in factors.items():
        if cell := TABLE_CELL.fullmatch(name):
            found[f"tables.{cell['table']}.readings.*.{cell['column']}"] = factor
    return found


def changed_value(target: Target, factors: Factors, results: Results, values: ValueNames) -> float:
    """Return the target's value if other values were off by these factors."""
    assert target.value is not None
    if target.path[0] == "results":
        shared = with_factors(results.protocol, factors)
        change_cells(shared, factors)
        found = values_of(results.protocol.results[target.path[1]], shared)
        group = "".join(target.path[3:])
        return found[group].value if group in found else float(target.value)
    is_formula = target.path[-2] == "columns" or target.path[0] == "tables"
    if is_formula and plain_name(target.name) not in factors:
        return _through_formulas(target, factors, results)
    return target.value * _factor(plain_name(target.name), factors, values)


def _factor(name: str, factors: Factors, values: ValueNames) -> float:
    if name in factors:
        return factors[name]
    product = 1.0
    for source, exponent in _sources(name, values):
        factor = _factor(source, factors, values)
        product *= factor**exponent if factor > 0 or (factor and exponent % 1 == 0) else math.nan
    return product * _mean_factor(name, factors, values)


def _sources(name: str, values: ValueNames) -> Iterator[tuple[str, float]]:
    """Yield the values that this one is a product of, each with its exponent."""
    place, _, quantity = name.rpartition(".")
    if quantity == "efficiency":  # of a best point
        quantity = "pump_efficiency" if values.find(f"{place}.shaft_power") else "overall_efficiency"
        yield f"{place}.{quantity}", 1
        return
    yield from ((f"{place}.{source}", exponent) for source, exponent in _PRODUCTS.get(quantity, {}).items())
    for pattern, sources in _ELSEWHERE.items():
        if match := re.fullmatch(pattern, name):
            yield from ((match.expand(source), exponent) for source, exponent in sources.items())


def _mean_factor(name: str, factors: Factors, values: ValueNames) -> float:
    """Return the factor of the mean system constant, which is the squared mean of the constants' roots."""
    if not name.endswith(".system.x_mean"):
        return 1.0
    true, own = 0.0, 0.0
    number = 1
    while found := values.find(f"{name.removesuffix('_mean')}.{number}"):
        true += math.sqrt(float(found.value))
        own += math.sqrt(abs(float(found.value) * _factor(found.name, factors, values)))
        number += 1
    return (own / true) ** 2 if true else 1.0


def _through_formulas(target: Target, factors: Factors, results: Results) -> float:
    """Work an own formula out again, with the changed values of its row."""
    place, _, name = plain_name(target.name).rpartition(".")
    in_row = {
        key.rpartition(".")[2]: factor for key, factor in factors.items() if key.startswith(f"{place}.")
    }
    if "dp" in in_row:
        in_row["head"] = in_row["dp"]
    if target.measurement is None:
        table = results.protocol.tables[target.path[1]].readings
        columns = table_columns(
            results.protocol, target.path[1], [name], in_row, with_factors(results.protocol, factors)
        )
    else:
        run = results.run(target.measurement)
        table = run.measurement.readings if target.path[1] == "readings" else None
        columns = named_columns(results.protocol, run, [name], in_row)
    if table is None or name not in columns or target.row not in table.frame.index:
        return math.nan
    return float(columns[name].values.value[table.frame.index == target.row][0])

"""The keys of rig, measurement and system."""

import pytest

from labreport.protocol import load
from tests.protocol.support import READINGS, only_problem, protocol, run, top
from tests.support import BAR, BERLIN, LPM, loaded

G = 9.80665
RIG = "rig: {pumps: {P1: {speeds: {min: 2000, max: 2400}}, P2: {speeds: 2200}}, valves: [KH1, KH2]}"


def test_the_reference_campaign():
    berlin = load(BERLIN)
    twin, third = berlin.rig.pumps["P2"], berlin.measurements[2]
    assert (twin.same_as, twin.make, twin.stages) == ("P1", "Wilo", {"min": 2000, "max": 2400})
    assert (third.pumps, third.open_valves) == ({"P1": 2000, "P2": 2000}, {"KH1", "KH2", "KH5"})
    assert third.claimed.x[0].value == pytest.approx((88 * LPM) ** 2 / (0.125 * BAR), rel=1e-9, abs=0)
    assert [(file.path, file.data) for file in berlin.files] == [(BERLIN.name, BERLIN.read_bytes())]
    assert berlin.report.declaration
    assert not berlin.notes


def test_a_stand_in_holds_the_place_of_an_unnamed_pump():
    read = loaded(protocol())
    assert (read.measurements[0].pumps, read.measurements[0].pumps_named) == ({"P1": None}, False)
    assert list(read.rig.pumps) == ["P1"]
    assert run(READINGS, "rig: {pumps: {Wilo: {speeds: 2200}}}").pumps == {"Wilo": 2200}
    assert "P1, P2" in only_problem(run, READINGS, RIG).fix


@pytest.mark.parametrize(("typed", "pumps"), [
    ("{p 1: Max}", {"P1": 2400}), ("{P1: min, P2: aus}", {"P1": 2000}), ("[P2]", {"P2": 2200}),
    ("P1", {"P1": None}), ("{P1: 0, P2: on}", {"P2": 2200}), ("{P1: 50 Hz}", {"P1": 50}),
])  # fmt: skip
def test_running_pumps(typed, pumps):
    assert run(f"pumps: {typed}", RIG).pumps == pumps


@pytest.mark.parametrize("state", ["off", "zu", "Zu", "closed", "no", "geschlossen", "false"])
def test_valve_positions(state):
    assert run(f"valves: {{KH1: {state}, kh2: auf}}", RIG).open_valves == {"KH2"}


def test_open_valves():
    assert run("open: [kh 1]", RIG).open_valves == run("open: KH-1", RIG).open_valves == {"KH1"}
    assert run("open: KH1 KH2", RIG).open_valves == {"KH1", "KH2"}
    assert run("open: []", RIG).open_valves == frozenset()
    assert run("open:", RIG).open_valves is None


def test_two_pumps_need_an_arrangement_or_piping_that_settles_it():
    both = "pumps: {P1: 2000, P2: 2000}"
    assert "arrangement" in only_problem(run, both).message
    assert run(both + "\narrangement: Reihe").arrangement == "series"
    assert run(both, "rig: {pumps: [P1, P2], piping: in > P1 > P2 > out}").arrangement is None


@pytest.mark.parametrize(
    "unfilled",
    [
        "readings:",
        "readings: {flow: [], dp: []}",
        "system: {points: {flow: [], dp: }}",
        "readings: |\n  flow  dp",
    ],
)
def test_a_planned_measurement(unfilled):
    planned = run(f"pumps: {{P1: 2400}}\n{unfilled}")
    assert (planned.readings, planned.system) == (None, None)


@pytest.mark.parametrize(("accuracy", "absolute", "relative"), [
    ("0,05 bar", 0.05, 0), ("±50 mbar", 0.05, 0), ("0.05", 0.05, 0), ("2 %", 0, 0.02), ("2 % v. M.", 0, 0.02),
    ("1.6 % FS", 0.064, 0), ("class 1.6", 0.048, 0), ("Klasse 1,6 (EN 837)", 0.048, 0),
    ("class 1.6 VDI/VDE 3513", 0.016, 0.012), ("±(0,5 % + 10 mbar)", 0.01, 0.005),
])  # fmt: skip
def test_accuracies_on_a_range_of_one_to_four_bar(accuracy, absolute, relative):
    found = (
        top(f"rig:\n instruments:\n  dp:\n   range: [1, 4]\n   accuracy: {accuracy}")
        .rig.instruments["dp"]
        .accuracy
    )
    assert (found.absolute, found.relative) == pytest.approx((absolute * BAR, relative))


@pytest.mark.parametrize(
    "typed", ["[-1, 1,5]", "[-1,1.5]", "-1 … 1,5 bar", "-1000 bis 1500 mbar", "[-100, 150 kPa]", "-1-1.5"]
)
def test_ranges(typed):
    assert top(f"rig: {{instruments: {{p_in: {{range: {typed}}}}}}}").rig.instruments["p_in"].range == (
        -BAR,
        1.5 * BAR,
    )


def test_a_range_has_two_values():
    assert top("rig: {instruments: {dp: {range: [0,6]}}}").rig.instruments["dp"].range == (0, 6 * BAR)


def test_a_temperatures_resolution_is_a_difference():
    assert (
        top("rig: {instruments: {temperature: {resolution: 0.5 K}}}")
        .rig.instruments["temperature"]
        .resolution
        == 0.5
    )


def test_data_sheet_and_guarantee_pass_to_a_twin():
    pump = loaded(
        protocol(
            "pumps: [C]",
            """
        rig:
          pumps:
            A:
              motor_efficiency: 80 %
              check_valve: ja
              curve: {speed: 2900, points: {flow: [0, 60], dp: [2, 1]}}
              guarantee: {flow: 3 m³/h, head: 10 mWS, efficiency: 60 %,
                tolerance: {flow: ±8 %, efficiency: -5 %}}
            B: {same_as: A, check_valve: no}
            C: {same_as: B}
        """,
        )
    ).rig.pumps["C"]
    point = pump.guarantee
    assert (pump.same_as, pump.check_valve, pump.motor_efficiency, pump.curve.speed) == (
        "A",
        False,
        0.8,
        2900,
    )
    assert (point.flow, point.dp, point.efficiency) == pytest.approx((50 * LPM, 10_000 * G, 0.6))
    assert (point.flow_tolerance, point.head_tolerance, point.efficiency_tolerance) == (0.08, 0, 0.05)


def test_static_head_pipes_and_devices():
    text = """
        system:
          static: {height: 2 m, pressure_difference: 0,5}
          pipes:
            - {length: 50 m, dn: DN 80, material: verzinkt, fittings: {bend_90: 4}, zeta: [0,5, 1]}
            - {name: Filter, flow: 60, loss: 1 m}
    """
    system = run(text, "fluid: {density: 1000 kg/m³}").system
    pipe, device = system.pipes
    assert system.static == pytest.approx(2000 * G + 0.5 * BAR)
    assert (pipe.diameter, pipe.dn, pipe.material, pipe.fittings, pipe.zeta) == (
        0.08,
        80,
        "galvanised",
        {"bend_90": 4},
        1.5,
    )
    assert (device.flow, device.loss) == pytest.approx((0.001, 1000 * G))


def test_excluded_rows():
    assert run(READINGS + "\nexclude: {2: Luft}").exclude == {2: "Luft"}
    assert run(READINGS + "\nexclude: [1,3]").exclude == {1: "", 3: ""}


@pytest.mark.parametrize(("typed", "cause"), [
    ("system: {points: {flow: [80], dp: [0]}}", "greater than 0"),
    ("system: {static: 1 bar, points: {flow: [80], dp: [1]}}", "static part"),
    ("system: {pipes: [{length: 5, dn: 20}]}", "no unit"),
    ("system: {pipes: [{length: 5 m}]}", "diameter / dn"),
    ("system: {pipes: [{length: 5 m, dn: 20, material: copper, roughness: 1 mm}]}", "exclude each other"),
    ("system: {pipes: [{length: 5 m, dn: 20, roughness: 0.15 m}]}", "radius"),
    ("system: {pipes: [{length: 5 m, dn: 20, fittings: {bend_90: 1.5}}]}", "whole number"),
    (READINGS + "\nexclude: {4: Luft}", "no row 4"),
    (READINGS + "\nexclude: 1-3", "Every reading"),
    ("pumps: {P1: 2400, P2: 80 %}\narrangement: series", "1/min, %"),
    ("pumps: {P1: 2400}\narrangement: parallel", "two running pumps"),
    ("pumps: 2400", "not a pump's name"),
    ("pumps: P1 2400", "not a pump's name"),
    ("open: [A]\nvalves: {A: auf}", "exclude each other"),
    ("valves: {A: auf, B: }", "no position"),
    ("readings: {flow: [1], Q: [2], dp: [1]}", "“flow” and “Q”"),
])  # fmt: skip
def test_faulty_measurements(typed, cause):
    assert cause in only_problem(run, typed).message


@pytest.mark.parametrize(("rig", "cause"), [
    ("pumps: {A: {same_as: A}}", "circle"),
    ("pumps: {A: {motor_efficiency: 120 %}}", "100 %"),
    ("pumps: [A], valves: [a]", "already taken"),
    ("pumps: [A], valves: [V], piping: in > A > out", "“V” does not occur"),
    ("pumps: [A], piping: in > A > x > out", "occur twice"),
    ("pumps: [A], piping: in > A", "“out”"),
    ("instruments: {dp: {accuracy: class 1.6}}", "range"),
    ("instruments: {dp: {accuracy: gut}}", "not understood"),
])  # fmt: skip
def test_faulty_rigs(rig, cause):
    assert cause in only_problem(run, "id: 1", f"rig: {{{rig}}}").message


@pytest.mark.parametrize(("top_keys", "symbols"), [
    ("", ("m³/h", "kPa")), ("units: {head: ft}", ("m³/h", "ft")),
    ("units: {head: ft, dp: bar}", ("m³/h", "bar")),
    ("units: {dp: bar}\nreport: {units: {flow: gpm, head: m}}", ("gpm", "m")),
])  # fmt: skip
def test_the_units_to_print_in(top_keys, symbols):
    units = loaded(f"{top_keys}\nmeasurements:\n- readings: {{Q in m3/h: [1], dp in kPa: [1]}}").units
    assert (units["flow"].symbol, units["dp"].symbol) == symbols


@pytest.mark.parametrize(("typed", "authors"), [
    ("Name 1, Name 2", ("Name 1", "Name 2")), ("Name, Vorname", ("Name, Vorname",)),
    ("A, B; C, D", ("A, B", "C, D")),
])  # fmt: skip
def test_authors_without_brackets(typed, authors):
    assert top(f"report:\n  authors: {typed}").report.authors == authors

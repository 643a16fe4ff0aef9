"""Every key of the protocol, format 1."""

from labreport.core.chapters import CHAPTERS, EVERYTHING, OPTIONAL_PARTS, WITH_OWN_TEXT
from labreport.i18n.locale import LANGUAGES, get_locale
from labreport.protocol.schema.types import Choice, Either, ListOf, Named, Record, Shape
from labreport.protocol.values import measures
from labreport.protocol.values.measures import DIAMETER, FLOW, FRACTION, HEAD, HEIGHT, RISE, SPEED

FORMAT = 1


def _texts(names: str) -> dict[str, Shape]:
    return dict.fromkeys(names.split(), "text")


FLAG = Choice({"true": "yes on ja wahr 1", "false": "no off nein falsch 0"})
LANGUAGE = Choice({code: " ".join(get_locale(code).spellings) for code in LANGUAGES})
ARRANGEMENT = Choice({
    "single": "einzeln einzel Einzelbetrieb",
    "parallel": "Parallelschaltung Parallelbetrieb in_parallel",
    "series": "Reihe Reihenschaltung in_Reihe Serie seriell Serienschaltung serial in_series",
})  # fmt: skip
CONTROL = Choice({
    "constant_dp": "dp-c Δp-c Konstantdruck constant_pressure",
    "proportional_dp": "dp-v Δp-v Proportionaldruck proportional_pressure",
    "speed": "Drehzahl Drehzahlregelung speed_control",
})  # fmt: skip
VALVE_STATE = Choice({
    "open": "auf offen geöffnet opened on an ein yes ja true 1",
    "closed": "zu geschlossen shut close off aus no nein false 0",
})  # fmt: skip
FIT = Choice({
    "auto": "automatisch", "linear": "", "quadratic": "quadratisch", "cubic": "kubisch", "power": "Potenz",
    "spline": "",
})  # fmt: skip
ACCESSORY = Choice({
    "expansion_vessel": "Ausdehnungsgefäß MAG", "vent": "Entlüfter Entlüftung", "fill_drain": "KFE KFE-Hahn",
    "manometer": "", "tank": "Behälter open_tank offener_Behälter",
})  # fmt: skip
MATERIAL = Choice({
    "galvanised": "galvanized verzinkt", "new_steel": "Stahl_neu", "copper": "Kupfer",
    "plastic": "Kunststoff", "old_steel": "Stahl_alt", "encrusted": "verkrustet",
})  # fmt: skip
FITTING = Choice({
    "gate_valve": "Schieber Absperrschieber", "globe_valve": "Durchgangsventil Geradsitzventil",
    "free_flow_valve": "Freiflussventil", "check_valve": "Rückschlagventil", "foot_valve": "Fußventil",
    "bend_90": "Bogen Bogen_90", "elbow_90": "Knie Winkel Knie_90 Winkel_90",
})  # fmt: skip
IMPELLER_LAW = Choice({"trimmed": "abgedreht recortado", "similar": "ähnlich semejante"})
LENGTH = Choice({"full": "lang long voll vollständig", "short": "kurz"})
SECTION = Choice(dict.fromkeys(CHAPTERS, ""))
INCLUDE = Choice({**dict.fromkeys(OPTIONAL_PARTS, ""), EVERYTHING: "all alle alles todo"})
REFERENCE = Choice({"shown": "visible sichtbar", "hidden": "verborgen versteckt"})
DIAGRAM_FIT = Choice({
    **{name: FIT.options[name] for name in ("linear", "quadratic", "cubic", "power")},
    "proportional": "Ursprungsgerade proporcional", "exponential": "exponentiell exponencial",
    "logarithmic": "logarithmisch logarítmico",
})  # fmt: skip
LOG = Choice({"x": "", "y": "", "xy": "yx both beide"})
HIDE = Choice({
    "error_bars": "Fehlerbalken", "band": "", "ideal": "", "predicted": "", "system": "", "all": "alle alles",
})  # fmt: skip

CONSTANTS, FORMULAS = Named("constant"), Named("formula")
EXCLUDE = Either((Named("text"), ListOf("number")))
OWN_TABLE = Record("own_table", {
    "caption": "text", "readings": "table", "constants": CONSTANTS, "formulas": FORMULAS,
    "group_by": "column", "exclude": EXCLUDE,
})  # fmt: skip
DIAGRAM = Record("diagram", {
    "x": "column", "y": ListOf("column"), "y2": ListOf("column"), "table": Either(("text", ListOf("text"))),
    "measurements": ListOf("text"), "fit": DIAGRAM_FIT, "lines": FORMULAS,
    "log": LOG, "x_range": ListOf("quantity"), "y_range": ListOf("quantity"), "caption": "text",
    "hide": ListOf(HIDE), "corrected": FLAG,
})  # fmt: skip
REQUIRES = Record("requires", {"readings": "number", "text": ListOf("text")})
RESULTS_SHOWN = Choice({"when_solved": "solved gelöst wenn_gelöst", "never": "nie no", "always": "immer yes"})
TASK = Record("task", {
    **_texts("value question section"), "points": "number", "tolerance": FRACTION, "hint": "text",
    "working": FLAG, "words": "number",
})  # fmt: skip
EXERCISE = Record("exercise", {"results": RESULTS_SHOWN, "tolerance": FRACTION, "tasks": Named(TASK)})
ANSWER = Record("answer", {"value": "text", "working": ListOf("text")})

UNITS = Record("units", dict.fromkeys(measures.MEASURES, "text"))
TABLE_FILE = Record(
    "table", {**_texts("file sheet"), "rows": ListOf("text"), "columns": Named("text"), "units": UNITS}
)
IMAGE = Record("image", _texts("file caption source"))
REPORT = Record("report", {
    **_texts("title institution course term exercise group"), "authors": ListOf("text"),
    **_texts("supervisor place"), "date": "date", "logo": "text", "declaration": FLAG, "units": UNITS,
    "length": LENGTH, "sections": ListOf(Either((SECTION, "text"))), "titles": Named("text"),
    "include": ListOf(INCLUDE), "symbols": Named("text"),
})  # fmt: skip
TEST = Record("test", {
    "date": "date", "start": "time", "end": "time", "place": "text", "system_pressure": measures.DP,
    "barometer": measures.BAROMETER, "remarks": "text",
})  # fmt: skip
FLUID = Record("fluid", {
    "name": "text", "temperature": measures.TEMPERATURE, "density": measures.DENSITY,
    "viscosity": measures.VISCOSITY, "vapour_pressure": measures.VAPOUR_PRESSURE, "humidity": FRACTION,
})  # fmt: skip

CURVE = Record("curve", {"speed": SPEED, "points": "table"})
TOLERANCE = Record("tolerance", {"flow": FRACTION, "head": FRACTION, "efficiency": FRACTION})
GUARANTEE = Record("guarantee", {
    "flow": FLOW.positive, "dp": measures.DP.positive, "head": HEAD.positive, "speed": SPEED,
    "efficiency": FRACTION.positive, "tolerance": TOLERANCE,
})  # fmt: skip
BRANCH_LOSS = Record("branch_loss", {"flow": FLOW.positive, "loss": RISE.positive})
PUMP = Record("pump", {
    **_texts("make type number"), "speeds": Either((ListOf(SPEED), Named(SPEED))), "same_as": "text",
    "check_valve": FLAG, "impeller": DIAMETER, "impeller_law": IMPELLER_LAW,
    "motor_efficiency": FRACTION.positive,
    "motor_power": measures.POWER, "curve": CURVE, "guarantee": GUARANTEE,
    "branch_loss": BRANCH_LOSS,
})  # fmt: skip
INSTRUMENT = Record(
    "instrument", {**_texts("type make number"), "range": ListOf("text"), **_texts("resolution accuracy")}
)
INSTRUMENTS = Record("instruments", dict.fromkeys(measures.COLUMNS, INSTRUMENT), others=INSTRUMENT)
TAPS = Record(
    "taps",
    {"inlet_diameter": DIAMETER, "outlet_diameter": DIAMETER, "height": HEIGHT, "inlet_height": HEIGHT},
)
RIG = Record("rig", {
    "name": "text", "pumps": Either((Named(PUMP), ListOf("text"))), "valves": ListOf("text"),
    "piping": ListOf("text"), "accessories": ListOf(ACCESSORY), "instruments": INSTRUMENTS, "taps": TAPS,
    "constants": CONSTANTS, "formulas": FORMULAS, "tables": Named(OWN_TABLE),
    "images": ListOf(Either((IMAGE, "text"))), "units": UNITS, "format": "number",
})  # fmt: skip

STATIC = Record("static", {"height": HEIGHT, "pressure_difference": measures.DP})
PIPE = Record("pipe", {
    "name": "text", "length": measures.LENGTH.unsigned, "diameter": DIAMETER, "dn": "text",
    "roughness": measures.ROUGHNESS, "material": MATERIAL, "friction_factor": "number",
    "fittings": Named("number"), "zeta": ListOf("number"), "flow": FLOW.positive, "loss": RISE.positive,
})  # fmt: skip
FITTED_STATIC = Choice({"fit": "fitted anpassen angepasst ajustar"})
SYSTEM = Record("system", {"points": "table", "static": Either((RISE, STATIC)), "pipes": ListOf(PIPE)})
POINT = Record("point", {"flow": FLOW, "dp": measures.DP, "head": HEAD})
CLAIMED = Record("claimed", {"x": ListOf("number"), "system_table": "table", "operating_point": POINT})
MEASUREMENT = Record("measurement", {
    **_texts("id title"), "time": "time", "remarks": "text", "pumps": Either((Named("text"), ListOf("text"))),
    "arrangement": ARRANGEMENT, "open": ListOf("text"), "valves": Named(VALVE_STATE), "readings": "table",
    "system": SYSTEM, "exclude": EXCLUDE, "fit": FIT, "claimed": CLAIMED,
    "impeller": DIAMETER, "control": CONTROL,
    "suction_test": "table", "constants": CONSTANTS, "formulas": FORMULAS,
})  # fmt: skip

LOAD = Record("load", {"flow": FLOW.positive, "hours": "number"})
DUTY = Record("duty", {"profile": ListOf(LOAD), "price": "text"})
EVALUATION = Record("evaluation", {
    "system_table": ListOf(RISE), "fit": FIT, "speeds": ListOf(SPEED), "impellers": ListOf(DIAMETER),
    "motor_reserve": FRACTION, "duty": DUTY,
})  # fmt: skip
TEXT = Record("text", dict.fromkeys(WITH_OWN_TEXT, "text"), others="text")
PROTOCOL = Record("protocol", {
    "format": "number", "language": LANGUAGE, "report": REPORT, "test": TEST, "fluid": FLUID, "units": UNITS,
    "rig": Either((RIG, "text")), "evaluation": EVALUATION, "measurements": ListOf(MEASUREMENT), "text": TEXT,
    "sources": ListOf(Either(("text", Named("text")))), "tables": Named(OWN_TABLE), "results": FORMULAS,
    "diagrams": Named(DIAGRAM), "requires": REQUIRES, "reference": REFERENCE, "exercise": EXERCISE,
    "answers": Named(Either(("text", ANSWER))),
})  # fmt: skip

# What people write in place of a key. These are suggested, never read, so that a protocol has one spelling.
MISTAKEN = Choice({
    "language": "Sprache lang", "report": "Bericht Deckblatt", "test": "Versuch", "fluid": "Medium",
    "units": "Einheiten Einheit", "rig": "Prüfstand Anlage Versuchsstand", "evaluation": "Auswertung",
    "measurements": "Messungen Messung Messreihen runs", "sources": "Quellen Literatur references",
    "title": "Titel", "institution": "Schule Hochschule school university", "course": "Kurs Klasse class",
    "term": "Semester", "exercise": "Übung", "group": "Gruppe team", "authors": "Autoren Verfasser Namen",
    "supervisor": "Betreuer Dozent Lehrer teacher", "place": "Ort Raum room location", "date": "Datum",
    "start": "Beginn Anfang", "end": "Ende", "remarks": "Bemerkung Bemerkungen Kommentar comment notes note",
    "temperature": "Temperatur temp", "density": "Dichte rho", "viscosity": "Viskosität", "pumps": "Pumpen",
    "valves": "Ventile Hähne Armaturen", "piping": "Verrohrung", "accessories": "Zubehör",
    "instruments": "Messgeräte", "images": "Bilder Fotos photos", "make": "Hersteller Fabrikat manufacturer",
    "type": "Typ model", "number": "Nummer serial", "speeds": "Drehzahlen Stufen", "speed": "Drehzahl rpm",
    "range": "Messbereich", "resolution": "Auflösung", "accuracy": "Genauigkeit class Klasse",
    "time": "Zeit Uhrzeit", "arrangement": "Schaltung Anordnung", "open": "offen auf geöffnet",
    "readings": "Messwerte Werte data values", "system": "Anlagenkennlinie Rohrnetz", "points": "Punkte",
    "pipes": "Rohre Leitungen", "length": "Länge", "diameter": "Durchmesser", "roughness": "Rauheit",
    "file": "Datei path", "sheet": "Blatt", "rows": "Zeilen", "columns": "Spalten", "height": "Höhe",
    "flow": "Volumenstrom Förderstrom Durchfluss Q", "dp": "Druck Differenzdruck Δp pressure",
    "head": "Förderhöhe H", "efficiency": "Wirkungsgrad", "summary": "Zusammenfassung", "task": "Aufgabe",
    "setup": "Aufbau", "procedure": "Durchführung", "discussion": "Diskussion", "theory": "Theorie",
    "introduction": "Einleitung Einführung", "conclusion": "Fazit Schluss conclusions",
    "humidity": "Feuchte Luftfeuchte Luftfeuchtigkeit", "symbols": "Formelzeichen Symbole", "lines": "Linien",
    "titles": "Überschriften", "tasks": "Aufgaben", "answers": "Antworten Lösungen", "hint": "Hinweis Tipp",
    "question": "Frage", "working": "Rechenweg Rechnung", "words": "Wörter", "value": "Wert Ergebnis",
    "sections": "Abschnitte Gliederung Kapitel", "constants": "Konstanten", "formulas": "Formeln formulae",
    "tables": "Tabellen", "diagrams": "Diagramme figures plots", "barometer": "Luftdruck p_atm",
    "suction_test": "Saugversuch Kavitationsversuch", "caption": "Beschriftung", "cover": "Titelblatt",
    "control": "Regelung Regelungsart", "duty": "Lastprofil", "profile": "Profil", "hours": "Stunden",
    "price": "Preis Strompreis",
    "contents": "Inhalt Inhaltsverzeichnis", "sheets": "Messprotokolle", "declaration": "Erklärung",
    "results": "Ergebnisse", "group_by": "group groups Gruppen gruppieren", "exclude": "ausschließen",
})  # fmt: skip

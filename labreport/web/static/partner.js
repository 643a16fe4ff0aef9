// Adds a partner's measurements to the draft. The server has given each of their numbers its unit.

import { changedUndoably } from "./live.js";
import { rigKeys } from "./options.js";
import { freeRunId } from "./run.js";
import { isFilled, state } from "./state.js";
import { hush, tell } from "./status.js";
import { say, setup } from "./words.js";

const typedIn = (run) => [run.readings, run.points].map((table) => table.rows.map((row) => row.cells).filter((cells) => cells.some(Boolean)));
const hasValues = (run) => run.readings.locked || run.points.locked || typedIn(run).flat().length > 0;
const valuesOf = (run) => JSON.stringify(typedIn(run).map((rows) => rows.map((cells) => cells.filter(Boolean))));

/** A measurement fills the planned one of its number if that is still empty. Nothing typed is replaced. */
export function addMeasurements({ runs, inherited }) {
  const { form } = state;
  const known = form.runs.map(valuesOf);
  const news = runs.filter((run) => !known.includes(valuesOf(run)));
  const keys = new Map(form.pumps.map(({ key, name }) => [name, key]));
  const strangers = [...new Set(news.flatMap((run) => Object.keys(run.pumps)))].filter((name) => !keys.has(name));
  hush("open");
  if (!news.length) return tell("open", "note", say("files.partner_none"));
  if (strangers.length && state.base.rig_file) return tell("open", "error", say("files.partner_pumps", { names: strangers.join(", ") }));
  if (form.runs.length + news.length > setup.limits.runs || form.pumps.length + strangers.length > setup.limits.pumps) {
    return tell("open", "error", say("declined.runs", setup.limits));
  }
  for (const name of strangers) {
    keys.set(name, `partner ${name}`);
    form.pumps.push({ key: keys.get(name), name, make: "", type: "", same_as: "", more: {} });
  }
  const ids = news.map((run) => {
    run.pumps = Object.fromEntries(Object.entries(run.pumps).map(([name, speed]) => [keys.get(name), speed]));
    keepFormulas(run, inherited);
    const planned = form.runs.findIndex((own) => own.id === run.id && !hasValues(own) && isCoveredBy(own, run));
    if (planned >= 0) form.runs[planned] = { ...run, origin: form.runs[planned].origin, open: run.open ?? form.runs[planned].open };
    else form.runs.push(Object.assign(run, { id: form.runs.some((own) => own.id === run.id) ? freeRunId() : run.id }));
    state.run = planned >= 0 ? planned : form.runs.length - 1;
    return run.id;
  });
  state.tab = "runs";
  changedUndoably(say("files.partner_added", { ids: ids.join(", ") }));
}

/** Tell whether a measurement without readings says nothing that the other one does not. */
function isCoveredBy(own, other) {
  const same = (first, second) => !isFilled(first) || JSON.stringify(first) === JSON.stringify(second);
  return ["title", "time", "remarks", "static", "pumps"].every((key) => same(own[key], other[key])) &&
    Object.keys(own.more ?? {}).every((key) => same(own.more[key], other.more[key]));
}

/** Where the partner's rig has other constants or formulas, their measurements keep them. */
function keepFormulas(run, inherited) {
  for (const [key, entries] of Object.entries(inherited)) {
    const differing = Object.entries(entries).filter(([name, text]) => rigKeys()[key]?.[name] !== text);
    if (differing.length) run.more[key] = { ...Object.fromEntries(differing), ...run.more[key] };
  }
}

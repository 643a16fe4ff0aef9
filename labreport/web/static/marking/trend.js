// One pump's trend over the years, with what was found in it.

import { card, h, hint } from "../dom.js";
import { answerPane } from "./answers.js";
import { choice, labelled, messages } from "./parts.js";
import { ask } from "./store.js";
import { say } from "./wording.js";
import { diagram } from "./work.js";

const wanted = { rig: "", pump: "", flow: "" };

/** @param {Marking.Rig[]} rigs */
export function trendPart(rigs) {
  const pumps = rigs.flatMap(({ name, pumps }) => pumps.map((pump) => ({ rig: name, pump })));
  if (!pumps.length) return card(h("p", {}, say("trend.no_pumps")));
  const index = Math.max(pumps.findIndex(({ rig, pump }) => rig === wanted.rig && pump === wanted.pump), 0);
  Object.assign(wanted, pumps[index]);
  const [pane, show] = answerPane("trend", () => ask("archive/trend", {}, wanted), results);

  /** @param {Partial<typeof wanted>} changes */
  function change(changes) {
    Object.assign(wanted, changes);
    flow.value = wanted.flow;
    show();
  }

  const options = pumps.map(({ rig, pump }, number) => ({ id: String(number), name: rig ? `${pump} (${rig})` : pump }));
  const pump = choice({ id: "trend-pump" }, options, String(index), (id) => change({ ...pumps[Number(id)], flow: "" }));
  const flow = h("input", { id: "trend-flow", value: wanted.flow, placeholder: say("trend.usual_flow") });
  flow.addEventListener("change", () => change({ flow: flow.value }));
  return card(h("div", { class: "fields" }, labelled(say("archive.pump"), pump), labelled(say("trend.flow"), flow)), pane);
}

/** @param {Marking.Trend} trend */
function results({ series, findings }) {
  const notes = findings.filter(({ severity }) => severity === "note");
  const warnings = findings.filter((finding) => !notes.includes(finding));
  return [
    h("div", { id: "trend-findings", role: "status" }, warnings.map(({ text, severity }) => messages([text], severity))),
    h("div", { class: "trends" }, series.map(({ chart, verdicts }) => h("div", {}, diagram(chart), verdicts.map(hint)))),
    messages(notes.map(({ text }) => text), "note"),
  ];
}

// The archive's tab, with its three parts: the campaigns, each pump's trend, and the logbook.

import { button, choices, fill, h, hint } from "../dom.js";
import { campaignsPart } from "./campaigns.js";
import { logbookPart } from "./logbook.js";
import { messages } from "./parts.js";
import { go, place } from "./place.js";
import { ask, messagesOf, store } from "./store.js";
import { trendPart } from "./trend.js";
import { say } from "./wording.js";

/** @type {Record<string, (rigs: Marking.Rig[]) => Content>} */
const PARTS = { campaigns: campaignsPart, trend: trendPart, logbook: logbookPart };

export const shownPart = () => (Object.hasOwn(PARTS, place().part) ? place().part : "campaigns");

export function archiveView() {
  const shown = shownPart();
  const buttons = Object.keys(PARTS).map((part) => {
    const properties = { id: `part-${part}`, "aria-current": String(part === shown), "data-first": part === shown };
    return button(say(`archive.part.${part}`), () => go({ part }), properties);
  });
  const body = h("div", { class: "stack", "aria-busy": "true" });
  ask("archive/rigs")
    .then(PARTS[shown], (error) => messages(messagesOf(error), "error"))
    .then((content) => {
      fill(body, content);
      body.removeAttribute("aria-busy");
    });
  const folder = hint(say("archive.folder", { folder: store.state.archive.folder }));
  return [h("div", { class: "summary" }, choices(say("view.archive"), "parts", buttons), folder), body];
}

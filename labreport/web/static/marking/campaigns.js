// The archive's campaigns: a search, one page of what it finds, and each one's PDF.

import { button, card, fill, h, hint } from "../dom.js";
import { answerPane } from "./answers.js";
import { preview } from "./documents.js";
import { choice, download, labelled, messages, openDialog } from "./parts.js";
import { wishes } from "./place.js";
import { ask, messagesOf, request } from "./store.js";
import { day, say } from "./wording.js";

const PAUSE = 250; // ms after a key, before the search starts
const COLUMNS = ["date", "group", "rig", "title", "report"];

const wanted = { name: "", rig: "", date: "", page: "1" };

/** @param {Marking.Rig[]} rigs */
export function campaignsPart(rigs) {
  const [pane, show] = answerPane("campaigns", () => ask("archive/campaigns", {}, wanted), (found) => results(found, search));
  let timer = 0;

  /** @param {Partial<typeof wanted>} changes
   * @param {number} [pause] */
  function search(changes, pause = 0) {
    Object.assign(wanted, { page: "1" }, changes);
    pane.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = setTimeout(show, pause);
  }

  const name = h("input", { type: "search", id: "search-name", value: wanted.name, oninput: () => search({ name: name.value }, PAUSE) });
  const date = h("input", { type: "search", id: "search-date", value: wanted.date, placeholder: say("campaigns.dates") });
  // Half a year is no date, so the search waits for a whole one, for Enter, or for the field to be left.
  date.addEventListener("input", () => /^$|\d{4}(-\d\d){0,2}(\.\.)?$/.test(date.value.trim()) && search({ date: date.value }, PAUSE));
  date.addEventListener("change", () => date.value !== wanted.date && search({ date: date.value }));
  const named = rigs.filter((rig) => rig.name).map((rig) => ({ id: rig.name, name: rig.name }));
  const rig = choice({ id: "search-rig" }, [{ id: "", name: say("archive.all_rigs") }, ...named], wanted.rig, (id) => search({ rig: id }));
  const fields = [labelled(say("campaigns.name"), name), labelled(say("archive.rig"), rig), labelled(say("archive.date"), date)];
  return card(h("div", { class: "fields", role: "search" }, fields), pane);
}

/** @param {Marking.Campaigns} found
 * @param {(changes: {page: string}) => void} search */
function results({ campaigns, matching, count, page, pages, problems }, search) {
  /** @param {string} name
   * @param {number} next */
  const turn = (name, next) => {
    const exists = next >= 1 && next <= pages;
    return button(say(`campaigns.${name}`), () => exists && search({ page: String(next) }), { id: `page-${name}`, "aria-disabled": String(!exists) });
  };
  const tally = count ? say("campaigns.tally", { matching, count }) : say("campaigns.none");
  const head = h("tr", {}, COLUMNS.map((name) => h("th", { scope: "col" }, say(`campaigns.column.${name}`))));
  return [
    messages(problems, "error"),
    h(
      "div",
      { class: "paging" },
      h("p", { id: "found", role: "status" }, tally),
      pages > 1 && h("div", { class: "actions" }, turn("newer", page - 1), say("campaigns.page", { page, pages }), turn("older", page + 1)),
    ),
    matching > 0 && h("table", { class: "records", "aria-labelledby": "found" }, h("thead", {}, head), h("tbody", {}, campaigns.map(row))),
  ];
}

/** @param {Marking.Campaign} campaign */
function row(campaign) {
  const { id, date, group, authors, rig, pumps, title, course, replaced_by, withdrawn, erased, has_readings } = campaign;
  const states = [
    erased && say(has_readings ? "campaigns.erased" : "campaigns.erased_whole", { date: day(erased) }),
    replaced_by && say("campaigns.replaced", { id: replaced_by }),
    withdrawn !== null && say("campaigns.withdrawn", { reason: withdrawn }),
  ];
  const names = wishes.hidden ? [] : [group, h("small", {}, authors.join("; "))];
  const label = say("campaigns.open", { name: [day(date), !wishes.hidden && group, id].filter(Boolean).join(", ") });
  return h(
    "tr",
    {},
    h("th", { scope: "row" }, day(date) || (has_readings ? say("campaigns.undated") : "–"), h("small", {}, h("code", {}, id))),
    h("td", {}, names, states.map((text) => text && h("span", { class: "state is-warning" }, text))),
    h("td", {}, rig, h("small", {}, pumps.join(", "))),
    h("td", {}, title, h("small", {}, course)),
    h("td", {}, !erased && button("PDF", () => openReport(campaign, label), { id: `report-${id}`, "aria-label": label })),
  );
}

/** @param {Marking.Campaign} campaign
 * @param {string} title */
async function openReport({ id, date }, title) {
  const stage = h("div", { class: "stage" }, hint(say("documents.loading")));
  const name = `${[date, id].filter(Boolean).join("_")}.pdf`;
  openDialog(title, () => stage);
  try {
    const data = await request(`archive/report/${encodeURIComponent(id)}`);
    const content = await preview(data, title);
    fill(stage, content(), button(say("download", { name }), () => download(data, name), { class: "link", id: "get-report" }));
  } catch (error) {
    fill(stage, messages(messagesOf(error), "error"));
  }
}

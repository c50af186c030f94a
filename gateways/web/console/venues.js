// How each away venue answers routed orders, and the operator's own away quotes.

import { act } from "./act.js";
import { get, path } from "./api.js";
import { byId, h, show } from "./dom.js";
import { watch } from "./watch.js";
import { choices, options, pill, table } from "./widgets.js";

const ANSWERS = ["fill", "partial", "reject", "late", "never"];

const form = byId("away-quote");

const setting = (name, values, label) => (row) =>
  h("span.choices", choices(values, row[name], (value) => act("POST", path("venues", row.venue), { [name]: value }), label));

const COLUMNS = [
  ["Venue", (row) => row.venue, ".strong"],
  ["Link", (row) => pill(row.connected ? "up" : "down")],
  ["Quotes", setting("firm", [true, false], (firm) => (firm ? "firm" : "not firm"))],
  ["Answer to a routed order", setting("answer", ANSWERS)],
  ["", (row) => ({ partial: `${row.fill_percent}%`, late: `after ${row.delay}` })[row.answer], ".fill.dim"],
];

watch("operate", update, 1000);

async function update() {
  const { venues } = await get("venues");
  show(byId("venues"), table(venues, COLUMNS, "The config has no away venues."));
  show(form.elements.venue, options(venues.map(({ venue }) => venue)));
}

form.onsubmit = (event) => {
  event.preventDefault();
  const { size, ...quote } = Object.fromEntries(new FormData(form));
  if (event.submitter.value === "release") {
    act("DELETE", path("away-quotes", quote.series), {}, (book) => `Released ${book.name}.`);
  } else {
    const sizes = { bid_size: quote.bid && Number(size), ask_size: quote.ask && Number(size) };
    act("POST", "away-quotes", { ...quote, ...sizes }, (book) => `Set ${quote.venue}'s quote in ${book.name}.`);
  }
};

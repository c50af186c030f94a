// Auctions and opening imbalances: those that are running first, then the latest.

import { get, path } from "./api.js";
import { byId, show } from "./dom.js";
import { goToSeries } from "./place.js";
import { watch } from "./watch.js";
import { clickable, pill, side, table, timeOfDay } from "./widgets.js";

const COLUMNS = [
  ["Time", (row) => timeOfDay(row.time), ".dim"],
  ["Kind", (row) => pill(row.running ? "running" : "over", row.kind)],
  ["Series", (row) => row.series],
  ["Side", (row) => side(row.side)],
  ["Size", (row) => row.quantity, ".number"],
  ["Price", (row) => row.price, ".number.strong"],
  ["", (row) => row.note, ".fill.dim"],
];

watch("market", async () => {
  const { auctions, imbalances } = await get("auctions", { limit: 20 });
  const rows = [...auctions.map(ofAuction), ...imbalances.map(ofImbalance)];
  rows.sort((a, b) => b.running - a.running || b.time.localeCompare(a.time));
  const open = (row) =>
    clickable(() => get(path("series", row.instrument)).then(goToSeries), { title: row.ended?.text });
  show(byId("auctions"), table(rows, COLUMNS, "No auctions or imbalances yet.", open));
});

const ofAuction = (auction) => ({
  ...auction,
  running: !auction.ended,
  note: auction.ended ? (auction.ended.code === "exposure-over" ? "" : "cut short") : `${auction.responses} responses`,
});

const ofImbalance = (message) => ({
  ...message,
  kind: `imbalance ${message.number}`,
  quantity: message.imbalance,
  note: `${message.matched} matched`,
});

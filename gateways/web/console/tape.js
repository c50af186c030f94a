// Trades, newest first. A click explains one.

import { act } from "./act.js";
import { get } from "./api.js";
import { byId, show } from "./dom.js";
import { explain } from "./explain.js";
import { watch } from "./watch.js";
import { button, clickable, table, timeOfDay } from "./widgets.js";

const TIME = ["Time", (trade) => timeOfDay(trade.time), ".dim"];
const TERMS = [
  ["Size", (trade) => trade.contracts, ".number"],
  ["Price", (trade) => trade.price, ".number.strong"],
  ["Buyer", (trade) => trade.buyer, ".bid"],
  ["Seller", (trade) => trade.seller, ".ask"],
];

watch("market", async () => {
  const { trades } = await get("trades", { limit: 30 });
  const columns = [TIME, ["Series", (trade) => trade.series], ...TERMS, ["Kind", (trade) => trade.kind, ".fill.dim"]];
  show(byId("tape"), table(trades, columns, "No trades yet.", explained));
});

export function seriesTape(trades) {
  const allocation = ["Allocation", (trade) => trade.allocation.replaceAll("-", " "), ".fill.dim"];
  const columns = [TIME, ...TERMS, allocation, ["", bustButton, ".on-hover"]];
  return table(trades, columns, "No trades in this series yet.", explained);
}

const explained = ({ trade_id, busted }) =>
  clickable(() => explain(`trade ${trade_id}`, "trade"), { class: busted && "busted", title: "Explain" });

function bustButton({ trade_id, contracts, price, busted }) {
  const bust = () =>
    confirm(`Bust trade ${trade_id}, of ${contracts} at ${price}?`) &&
    act("POST", `trades/${trade_id}/bust`, {}, `Busted trade ${trade_id}.`);
  return !busted && button("Bust", bust);
}

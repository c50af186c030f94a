// The option chain of one expiry: our BBO beside the ABBO, calls on the left and puts on the right.

import { get } from "./api.js";
import { sample } from "./chart.js";
import { byId, h, show } from "./dom.js";
import { chosenClass, exchange, underlyingPrice } from "./exchange.js";
import { go, goToSeries, place } from "./place.js";
import { watch } from "./watch.js";
import { choices, count, empty, pill } from "./widgets.js";

const DAY_MS = 86_400_000;
const HEADINGS = ["State", "Vol", "Last", "ABB", "Size", "Bid", "Ask", "Size", "ABO"];
const TITLES = { ABB: "Away best bid", ABO: "Away best offer" };

let drawn = "";

watch("market", async () => {
  const listed = chosenClass();
  if (!listed) return;
  const { symbol, expiries } = listed;
  if (!expiries.length) return show(byId("chain"), empty(`${symbol} has no series.`));
  const unexpired = expiries.find((expiry) => expiry >= exchange.status.day);
  const expiry = expiries.includes(place.expiry) ? place.expiry : (unexpired ?? expiries.at(-1));
  const asked = location.hash;
  const all = await readChain(symbol, expiry);
  if (asked !== location.hash) return;

  sample(all, exchange.status.time);
  const price = Number(underlyingPrice(symbol) ?? all[all.length >> 1].strike);
  if (!all.some(isChosen)) return goToSeries(nearest(all, price));
  const chooseExpiry = (chosen) => go({ expiry: chosen, instrument: null });
  show(byId("expiries"), choices(expiries, expiry, chooseExpiry, expiryLabel));
  show(byId("chain"), h("table", head(), h("tbody", rows(all, price))));
  if (drawn !== symbol + expiry) byId("chain").querySelector(".chosen").scrollIntoView({ block: "center" });
  drawn = symbol + expiry;
});

async function readChain(symbol, expiry) {
  const all = [];
  for (let next = {}; next; ) {
    const page = await get("series", { symbol, expiry, ...next });
    all.push(...page.series);
    next = page.next;
  }
  return all;
}

const isChosen = (series) => String(series.instrument) === place.instrument;

const nearest = (all, price) =>
  all.reduce((best, series) => (Math.abs(series.strike - price) < Math.abs(best.strike - price) ? series : best));

function expiryLabel(expiry) {
  const days = (Date.parse(expiry) - Date.parse(exchange.status.day)) / DAY_MS;
  return [expiry, h("small", days < 0 ? "expired" : `${days}d`)];
}

function head() {
  const headings = (names) =>
    names.map((name) => h("th", { class: name === "State" ? "state" : "number", title: TITLES[name] }, name));
  const span = { colspan: HEADINGS.length };
  return h(
    "thead",
    h("tr.rights", h("th", span, "Calls"), h("th"), h("th", span, "Puts")),
    h("tr", headings(HEADINGS), h("th.strike", "Strike"), headings(mirrored(HEADINGS))),
  );
}

/** The puts' columns: the quote stays beside the strike, still reading bid then ask. */
const mirrored = (columns) => [...columns.slice(3), ...columns.slice(0, 3).reverse()];

function rows(all, price) {
  const strikes = new Map();
  for (const series of all) strikes.set(series.strike, { ...strikes.get(series.strike), [series.right]: series });
  const sorted = [...strikes].sort(([a], [b]) => a - b);
  const firstAbove = sorted.findIndex(([strike]) => strike > price);
  return sorted.map(([strike, { call, put }], index) =>
    h(
      "tr",
      { class: index === firstAbove && "money" },
      cells(call, strike < price),
      h("td.strike", strike),
      mirrored(cells(put, strike > price)),
    ),
  );
}

function cells(series, inTheMoney) {
  if (!series) return HEADINGS.map(() => h("td"));
  const shared = {
    class: isChosen(series) ? "chosen" : inTheMoney && "in-the-money",
    onclick: () => goToSeries(series),
  };
  const cell = (classes, content, more) => h(`td.number${classes}`, { ...shared, ...more }, content);
  const ticking = { "data-tick": series.instrument };
  const ours = (name) =>
    cell(`.${name}`, series[name]?.price ?? "–", {
      ...ticking,
      "data-non-firm": series.non_firm === (name === "bid" ? "buy" : "sell"),
    });
  const away = (level) => cell(".away", level?.price ?? "–", { title: level && `${level.size} contracts` });
  const state = { ...shared, tabindex: 0, "data-instrument": series.instrument, title: series.waiting_for?.text };
  return [
    h("td.state", state, pill(series.state, series.state.replace("price-", ""))),
    cell(".dim", series.volume ? count(series.volume) : ""),
    cell("", series.last, ticking),
    away(series.away_bid),
    cell(".dim", series.bid?.size),
    ours("bid"),
    ours("ask"),
    cell(".dim", series.ask?.size),
    away(series.away_ask),
  ];
}

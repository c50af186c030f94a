// The chosen series: its summary, chart, ladder and trades.

import { get, path } from "./api.js";
import { chart } from "./chart.js";
import { byId, h, show } from "./dom.js";
import { exchange } from "./exchange.js";
import { explain } from "./explain.js";
import { ladder } from "./ladder.js";
import { place } from "./place.js";
import { seriesTape } from "./tape.js";
import { prepareTicket } from "./ticket.js";
import { watch } from "./watch.js";
import { button, count, facts, pill } from "./widgets.js";

const DEPTH = 20;
const TRADES = { atFirst: 500, afterwards: 60 };

let drawn = null;

watch("market", async () => {
  const series = place.instrument;
  if (!series || !exchange.status) return;
  const [book, { trades }] = await Promise.all([
    get(path("books", series), { depth: DEPTH }),
    get("trades", { series, limit: drawn === series ? TRADES.afterwards : TRADES.atFirst }),
  ]);
  const opening = button("Explain opening", () => explain(book.name, "opening"), { class: "aside" });
  show(byId("series-title"), h("span.name", book.name), pill(book.state), opening);
  show(byId("series-summary"), summary(book));
  show(byId("chart"), chart(book.instrument, trades, exchange.status.time, byId("chart")));
  show(byId("ladder"), ladder(book));
  show(byId("series-tape"), seriesTape(trades.slice(0, TRADES.afterwards)));
  prepareTicket();
  if (drawn !== series) centreOnSpread(byId("ladder"));
  drawn = series;
});

function summary({ bid, ask, away_bid, away_ask, last, volume, waiting_for, imbalance, non_firm }) {
  const level = (name, best) => h(`span.${name}`, best ? [best.price, h("small", `×${best.size}`)] : "–");
  return [
    facts([
      ["Our BBO", [level("bid", bid), level("ask", ask)]],
      ["ABBO", [level("away", away_bid), level("away", away_ask)]],
      ["Last", last ?? "–"],
      ["Volume", count(volume)],
    ]),
    waiting_for && h("p.caution", `Not open: ${waiting_for.text} `, h("cite", waiting_for.rule)),
    imbalance?.side &&
      h("p.caution", `${imbalance.matched} matched at ${imbalance.price}, and ${imbalance.imbalance} more to ${imbalance.side}`),
    non_firm && h("p.caution", `The ${non_firm === "buy" ? "bid" : "offer"} is not firm`),
  ];
}

function centreOnSpread(pane) {
  const bestBid = pane.querySelector(".best-bid");
  pane.scrollTop = bestBid ? bestBid.offsetTop - pane.clientHeight / 2 : pane.scrollHeight;
}

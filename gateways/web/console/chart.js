// A series' trades over its BBO. The exchange keeps no history of the BBO, so the console samples it.

import { h } from "./dom.js";
import { empty } from "./widgets.js";

const LONGEST_MS = 300_000;
const SHORTEST_MS = 20_000;
const MOST_SAMPLES = 600;
const MOST_TRADES = 500;
const MARGIN = { left: 10, right: 52, top: 12, bottom: 20 };
const GRID_STEPS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 1000, 25_000];

let samples = new Map();
let seen = []; // the charted series' trades, newest first

/** Note the BBO of every series in the chain, and forget the series that have left the screen. */
export function sample(chain, time) {
  const at = Date.parse(time);
  samples = new Map(
    chain.map(({ instrument, bid, ask }) => {
      const earlier = (samples.get(instrument) ?? []).filter((old) => old.at < at && old.at > at - LONGEST_MS);
      return [instrument, [...earlier.slice(-MOST_SAMPLES), { at, bid: bid?.price, ask: ask?.price }]];
    }),
  );
}

/** `latest` are the series' newest trades; those from earlier calls are remembered. */
export function chart(instrument, latest, time, { clientWidth: width, clientHeight: height }) {
  const now = Date.parse(time);
  const earlier = seen.filter((trade) => trade.instrument === instrument && trade.trade_id < latest.at(-1)?.trade_id);
  seen = [...latest.map((trade) => ({ ...trade, at: Date.parse(trade.time) })), ...earlier].slice(0, MOST_TRADES);
  // Going back past the oldest trade that is remembered would show a time with none.
  const earliest = Math.max(now - LONGEST_MS, seen[MOST_TRADES - 1]?.at ?? 0);
  const quotes = (samples.get(instrument) ?? []).filter(({ at }) => at >= earliest);
  const trades = seen.filter(({ at, busted }) => at >= earliest && !busted);
  const prices = [...quotes.flatMap(({ bid, ask }) => [bid, ask]), ...trades.map(({ price }) => price)];
  if (!prices.some(Boolean)) return empty("No prices in the last five minutes.");

  const grid = gridPrices(prices.filter(Boolean).map(Number));
  const since = Math.min(now - SHORTEST_MS, ...[...quotes, ...trades].map(({ at }) => at));
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = scale(since, now, MARGIN.left, right);
  const y = scale(grid[0], grid.at(-1), bottom, MARGIN.top);
  const label = (at, anchor) => h("text", { x: x(at), y: height - 5, "text-anchor": anchor }, eastern(at));
  return h(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "Trades, bid and ask over time" },
    grid.map((price) => [
      h("line.grid", { x1: MARGIN.left, x2: right, y1: y(price), y2: y(price) }),
      h("text", { x: right + 8, y: y(price) + 4 }, price.toFixed(2)),
    ]),
    label(since, "start"),
    label((since + now) / 2, "middle"),
    label(now, "end"),
    ["bid", "ask"].map((side) => h(`path.${side}`, { d: steps(quotes, side, x, y, now) })),
    trades.map(({ at, price, contracts }) =>
      h(
        "circle",
        { cx: x(Math.min(at, now)), cy: y(price), r: Math.min(2 + Math.sqrt(contracts) / 2, 7) },
        h("title", `${contracts} at ${price}`),
      ),
    ),
  );
}

const scale = (from, to, start, end) => (value) => start + ((value - from) / (to - from)) * (end - start);

const eastern = (at) => new Date(at).toLocaleTimeString("en-GB", { timeZone: "America/New_York" });

/** A few round prices that take in all of these. */
function gridPrices(prices) {
  const [low, high] = [Math.min(...prices) - 0.001, Math.max(...prices) + 0.001];
  const step = GRID_STEPS.find((size) => (high - low) / size <= 4);
  const first = Math.max(Math.floor(low / step), 0);
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** A line that holds each price until the next sample, and breaks where the side was empty. */
function steps(quotes, side, x, y, now) {
  const pieces = quotes.map((quote, index) => {
    if (!quote[side]) return "";
    const start = quotes[index - 1]?.[side] ? "V" : `M${x(quote.at)} `;
    return `${start}${y(quote[side])}H${x(quotes[index + 1]?.at ?? now)}`;
  });
  return pieces.join("");
}

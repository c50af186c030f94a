// The operator's controls over the day, the clock and the simulated market.

import { act } from "./act.js";
import { byId, h, show } from "./dom.js";
import { chosenClass, exchange } from "./exchange.js";
import { watch } from "./watch.js";
import { button, choices } from "./widgets.js";

const STEPS = ["10ms", "100ms", "1s", "10s", "1m"];
const CONDITIONS = ["calm", "volatile", "opening-imbalance", "sweep", "halt"];

watch("operate", async () => {
  const symbol = chosenClass()?.symbol;
  if (!symbol) return;
  const step = (duration) => button(`+${duration}`, () => act("POST", "clock/step", { duration }));
  const setCondition = (condition) => act("POST", "simulation", { condition }, `The condition is ${condition}.`);
  show(
    byId("controls"),
    group(`Class ${symbol}`, trading(symbol)),
    group("Every class", trading()),
    group("The day", [
      drastic("Close", "close", "End the trading day? Day orders expire.", "Closed."),
      drastic("Next day", "next-day", "End the day, and start the next?", "The next day has started."),
      drastic("Reset", "reset", "Cancel every order and quote, and go back before the open?", "Reset."),
    ]),
    group("Step the clock", STEPS.map(step)),
    group("Condition", h("span.choices", choices(CONDITIONS, exchange.simulation?.condition, setCondition))),
  );
});

const group = (name, buttons) => h("div.row", { role: "group", "aria-label": name }, h("span.label", name), buttons);

function trading(symbol) {
  const what = symbol ?? "every class";
  return [
    button("Open", () => act("POST", "market/open", { symbol }, `Opening ${what}.`)),
    button("Force open", () => act("POST", "market/open", { symbol, force: true }, `Forcing ${what} open.`)),
    button("Halt", () => act("POST", "market/halt", { symbol }, `Halted ${what}.`), { class: "sell" }),
  ];
}

const drastic = (label, route, question, done) =>
  button(label, () => confirm(question) && act("POST", `market/${route}`, {}, done), { class: "sell" });

// The events that an operator wants to hear of, from the live stream, while they are on the screen.

import { byId, h, show } from "./dom.js";
import { onMove, place } from "./place.js";
import { watch } from "./watch.js";
import { table, timeOfDay } from "./widgets.js";

const KEPT = 100;
const TYPES = [
  "OrderRejected", "ChangeRejected", "Refused", "OrderRouted", "RouteReturned", "TradeBusted", "QuotesPurged",
  "SpeedBumpChanged", "KillSwitchChanged", "UnderlyingChanged", "PhaseChanged", "MarketReset",
];
const COLUMNS = [
  ["Time", (event) => event.time && timeOfDay(event.time), ".dim"],
  ["Event", (event) => h("span", event.text ?? `${event.count} events were missed`), ".wrapped"],
];

let stream = null;
let events = [];

function listenIfShowing() {
  if (place.view !== "operate" || document.hidden) {
    stream?.close();
    stream = null;
  } else if (!stream || stream.readyState === EventSource.CLOSED) {
    stream = new EventSource(`/api/events?types=${TYPES}`);
    stream.onmessage = ({ data }) => {
      const event = JSON.parse(data);
      if (event.type !== "Listening") events = [event, ...events.slice(0, KEPT - 1)];
    };
  }
}

onMove(listenIfShowing);
document.addEventListener("visibilitychange", listenIfShowing);

watch("operate", async () => {
  listenIfShowing();
  const none = stream?.readyState === EventSource.OPEN ? "Listening." : "Connecting.";
  show(byId("events"), table(events, COLUMNS, none));
});

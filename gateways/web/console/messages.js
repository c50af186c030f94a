// A session's decoded messages, newest first. Opening one shows all its fields and holds the list still.

import { get } from "./api.js";
import { byId, h, show } from "./dom.js";
import { choices, clickable, empty, facts, timeOfDay } from "./widgets.js";

const SHOWN = 50;
const FIELDS_IN_A_ROW = 24;
const ENVELOPE = /BeginString|BodyLength|MsgType|CompID|SendingTime|CheckSum|^(type|badge|sent_ns)$/;
const TELLING = /^(ClOrdID|ExecType|Side|OrderQty|Symbol|Price|LastShares|LastQty|LastPx|Text) /;
const FILTERS = {
  all: () => true,
  "no heartbeats": (message) => !/heartbeat/i.test(message.name),
  rejects: (message) => message.problem,
};

let source = null;
let messages = [];
let opened = null;
let filter = "all";

export async function showMessages(where) {
  if (where !== source) [source, opened] = [where, null];
  if (opened === null) {
    const latest = await get(where, { limit: SHOWN });
    if (opened === null) messages = latest.messages.reverse();
  }
  draw();
}

function draw() {
  const choose = (chosen) => {
    [filter, opened] = [chosen, null];
    draw();
  };
  const held = opened !== null && h("span.note", "held while a message is open");
  show(byId("message-filters"), choices(Object.keys(FILTERS), filter, choose), held);
  const wanted = messages.filter(FILTERS[filter]);
  const none = empty(messages.length ? `None among the latest ${messages.length}.` : "No messages yet.");
  show(byId("messages"), wanted.length ? h("table", h("tbody", wanted.map(rows))) : none);
}

function rows({ number, time, direction, name, fields, problem }) {
  const toggle = () => {
    opened = opened === number ? null : number;
    draw();
  };
  return [
    h(
      "tr",
      clickable(toggle, { class: opened === number && "chosen" }),
      h("td.number.dim", number),
      h("td.dim", timeOfDay(time)),
      h("td", { class: direction === "in" ? "bid" : "away" }, direction === "in" ? "→ in" : "← out"),
      h("td.strong", name),
      h("td.fill", problem ? h("span.problem", problem) : brief(fields)),
    ),
    opened === number && h("tr.opened", h("td", { colspan: 5 }, problem && h("p.caution", problem), facts(fields))),
  ];
}

/** As much as fits on one line, starting with the fields that say the most. */
function brief(fields) {
  const body = fields.filter(([label]) => !ENVELOPE.test(label));
  body.sort(([a], [b]) => TELLING.test(b) - TELLING.test(a));
  const withoutTag = (label) => label.replace(/ \(\d+\)$/, "");
  return body.slice(0, FIELDS_IN_A_ROW).map(([label, value]) => [h("span.dim", `${withoutTag(label)}=`), `${value} `]);
}

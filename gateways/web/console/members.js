// The member firms and their kill switches.

import { act } from "./act.js";
import { get, path } from "./api.js";
import { byId, show } from "./dom.js";
import { watch } from "./watch.js";
import { button, pill, table } from "./widgets.js";

const COLUMNS = [
  ["Firm", (member) => member.firm, ".strong"],
  ["Badges", (member) => member.badges.join(" "), ".fill.dim"],
  ["Kill switch", (member) => (member.killed ? pill("stopped", "engaged") : pill("idle", "off"))],
  ["", (member) => button(member.killed ? "Lift" : "Engage", () => toggle(member)), ".number"],
];

watch("operate", update, 1000);

async function update() {
  show(byId("members"), table((await get("members")).members, COLUMNS, "The config has no members."));
}

function toggle({ firm, killed }) {
  if (!killed && !confirm(`Cancel ${firm}'s orders, and refuse new ones?`)) return;
  const done = `${killed ? "Lifted" : "Engaged"} ${firm}'s kill switch.`;
  act("POST", path("members", firm, "kill-switch"), { engaged: !killed }, done);
}

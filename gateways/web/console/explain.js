// The drawer that tells the story of an order, a trade, a purge or an opening.

import { get } from "./api.js";
import { byId, h, show } from "./dom.js";
import { empty } from "./widgets.js";

const drawer = byId("explain");
const question = byId("ask").elements.name;

export async function explain(name, kind) {
  const content = await get("explain", { name, kind }).then(
    ({ stories }) => stories.reverse().map(story),
    (error) => empty(error.message),
  );
  show(byId("explain-title"), `Explain ${name}`);
  show(byId("stories"), content);
  drawer.showModal();
  byId("stories").scrollTop = 0;
}

const story = ({ title, outcome, lines }) => h("article", h("h3", title), h("p.outcome", outcome), h("ol", lines.map(line)));

const line = ({ time, text, rule, depth, own }) =>
  h("li", { "data-depth": depth, class: own && "own" }, h("time", time), h("p", text, rule && h("cite", rule)));

byId("ask").onsubmit = (event) => {
  event.preventDefault();
  explain(question.value.trim());
};

drawer.onclick = ({ target }) => {
  if (target === drawer || target.matches("button")) drawer.close(); // the backdrop counts as the drawer
};

addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("input")) return;
  event.preventDefault();
  question.select();
});

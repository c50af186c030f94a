// Carries out the operator's changes, and says how each went.

import { request } from "./api.js";
import { byId, h } from "./dom.js";
import { refresh } from "./watch.js";

const NOTICE_MS = 6000;
const MOST_NOTICES = 4;

/** `done` is what to say on success, or a function from the reply to that. */
export async function act(method, where, given, done) {
  try {
    const reply = await request(method, where, given);
    if (done) notify("done", typeof done === "function" ? done(reply) : done);
    refresh();
  } catch (error) {
    if (error.code === "token" && (await askForToken())) return act(method, where, given, done);
    notify("refused", error.message);
  }
}

function notify(kind, text) {
  const notice = h("p", { class: kind }, text);
  const notices = byId("notices");
  notices.append(notice);
  if (notices.children.length > MOST_NOTICES) notices.firstChild.remove();
  setTimeout(() => notice.remove(), NOTICE_MS);
}

async function askForToken() {
  const dialog = byId("token");
  const form = dialog.querySelector("form");
  form.reset();
  dialog.returnValue = "";
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
  if (dialog.returnValue) sessionStorage.setItem("token", form.elements.token.value.trim());
  return Boolean(dialog.returnValue);
}

// Enters an order in the chosen series, as any member.

import { act } from "./act.js";
import { byId, show } from "./dom.js";
import { exchange } from "./exchange.js";
import { place } from "./place.js";
import { options } from "./widgets.js";

const form = byId("ticket");

export const prepareTicket = () => show(form.elements.firm, options(exchange.firms));

export function setTicketPrice(price) {
  form.elements.price.value = price ?? "";
}

// The form has no submit button, as Enter must not pick a side.
for (const button of form.querySelectorAll("button")) {
  button.onclick = () => form.reportValidity() && enter(button.value);
}

function enter(side) {
  const { quantity, display, ...terms } = Object.fromEntries(new FormData(form));
  const sizes = { quantity: Number(quantity), display: display && Number(display) };
  const outcome = ({ order }) => `${order.client_id} is ${order.status}: ${order.filled} of ${order.quantity} filled.`;
  act("POST", "orders", { ...terms, ...sizes, side, series: place.instrument }, outcome);
}

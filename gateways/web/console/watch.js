// Keeps what is on the screen current. The console asks and the exchange never pushes market data, so
// its cost does not grow with the message rate; and a slow answer is asked for less often.

import { Refused } from "./api.js";
import { onMove, place } from "./place.js";

const REST_PER_WORK = 5;
const LONGEST_REST_MS = 3000;

const wakers = [];

/** Run `update` every so often while `view` is showing; a null view is always showing. */
export async function watch(view, update, everyMs = 500) {
  let stale, wake;
  wakers.push(() => {
    stale = true;
    wake?.();
  });
  for (;;) {
    stale = false;
    const began = performance.now();
    if (!document.hidden && (view ?? place.view) === place.view) await update().catch(report);
    const restMs = Math.min(REST_PER_WORK * (performance.now() - began), LONGEST_REST_MS);
    if (stale) continue;
    await new Promise((resolve) => {
      wake = resolve;
      // On a beat that all panels share, so that they agree with each other.
      setTimeout(resolve, restMs + everyMs - ((performance.now() + restMs) % everyMs));
    });
  }
}

export function refresh() {
  wakers.forEach((wake) => wake());
}

/** The header already says when the exchange is away; anything else is a bug of the console's. */
function report(error) {
  if (!(error instanceof Refused)) reportError(error);
}

onMove(refresh);
document.addEventListener("visibilitychange", refresh);

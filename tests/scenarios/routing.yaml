title: An order trades here first, then routes to every venue at the best price [MRX 5(d)]
steps:
  - order: {id: s1, sell: 2@1.10}
  - away: {venue: CBOE, ask: 3@1.10}
  - away: {venue: BOX, ask: 4@1.10}
  - order: {id: b1, buy: 12@1.10, route: find}
  - expect:
      fills: {b1: buy 2@1.10, s1: sell 2@1.10}
  - wait: 1s
  - expect: {routed: [CBOE buy 3@1.10, BOX buy 4@1.10], fills: {b1: buy 7@1.10}, bbo: 3@1.10 / none}
---
title: During the Route Timer an order trades here at the away price [MRX 5(d)]
steps:
  - away: {venue: CBOE, ask: 10@1.10}
  - order: {id: b1, buy: 10@1.12, route: srch}
  - wait: 500ms
  - order: {id: s1, sell: 6@1.08}
  - wait: 500ms
  - expect:
      routed: [CBOE buy 4]
      fills: {b1: buy 10@1.10, s1: sell 6@1.10}
---
title: Nothing routes after a cancel, or once the away price has gone [MRX 5(d)]
steps:
  - away: {venue: CBOE, ask: 10@1.10}
  - order: {id: b1, buy: 10@1.10, route: srch}
  - order: {id: b2, buy: 5@1.10, route: srch}
  - wait: 999ms
  - cancel: b1
  - away: {venue: CBOE, ask: 10@1.11}
  - wait: 2s
  - expect: {routed: [], cancelled: {b1: 10}, bbo: 5@1.10 / none}
---
title: SRCH routes again when an away market locks it, and FIND does not [Routing]
steps:
  - order: {id: b1, buy: 5@1.10, route: find}
  - order: {id: b2, buy: 4@1.10, route: srch}
  - away: {venue: CBOE, ask: 20@1.10}
  - wait: 999ms
  - expect: {routed: []}
  - wait: 1ms
  - expect: {routed: [CBOE buy 4], fills: {b2: buy 4@1.10}, bbo: 5@1.10 / none}
---
title: After routing, the rest trades with what the away price had shielded [Routing]
steps:
  - away: {venue: CBOE, ask: 5@1.10}
  - order: {id: s1, sell: 5@1.12}
  - order: {id: b1, buy: 10@1.12, route: find}
  - wait: 1s
  - expect:
      fills: {b1: [buy 5@1.10, buy 5@1.12], s1: sell 5@1.12}
---
title: SRCH works through the away prices, and FIND stops after the first [Routing]
steps:
  - away: {venue: CBOE, ask: 3@1.10}
  - away: {venue: BOX, ask: 3@1.12}
  - away: {venue: CBOE, ask: 3@1.10, series: XYZ P100}
  - away: {venue: BOX, ask: 3@1.12, series: XYZ P100}
  - order: {id: b1, buy: 10@1.15, route: srch}
  - order: {id: b2, buy: 10@1.15, route: find, series: XYZ P100}
  - wait: 5s
  - expect:
      fills: {b1: [buy 3@1.10, buy 3@1.12], b2: buy 3@1.10}
      bbo: 4@1.15 / none
  - expect: {bbo: 7@1.11 / none, series: XYZ P100}
---
title: Two orders do not both go for the same away size [Routing]
steps:
  - link: {venue: CBOE, answers: when-told}
  - away: {venue: CBOE, ask: 6@1.10}
  - order: {id: b1, buy: 4@1.10, route: find}
  - order: {id: b2, buy: 4@1.10, route: find}
  - wait: 1s
  - expect: {routed: [CBOE buy 6]}
---
title: A cancel waits for contracts that are out, and takes what comes back [Routing]
steps:
  - link: {venue: CBOE, answers: when-told}
  - away: {venue: CBOE, ask: 6@1.10}
  - order: {id: b1, buy: 10@1.10, route: find}
  - wait: 1s
  - cancel: b1
  - answer: {venue: CBOE, fill: 2}
  - expect: {fills: {b1: buy 2@1.10}, cancelled: {b1: 8}, bbo: none / none}
---
title: Contracts that are out cannot also trade here [Routing]
steps:
  - link: {venue: CBOE, answers: when-told}
  - away: {venue: CBOE, ask: 6@1.10}
  - order: {id: b1, buy: 10@1.10, route: find}
  - wait: 1s
  - order: {id: s1, sell: 10@1.10}
  - expect:
      fills: {b1: buy 4@1.10, s1: sell 4@1.10}
  - answer: {venue: CBOE, reject: true}
  - expect:
      fills: {b1: buy 6@1.10, s1: sell 6@1.10}
---
title: A replace waits too, and counts what filled away in its total [Routing]
steps:
  - link: {venue: CBOE, answers: when-told}
  - away: {venue: CBOE, ask: 6@1.10}
  - order: {id: b1, buy: 10@1.10, route: find}
  - wait: 1s
  - replace: {id: b1, quantity: 7, price: 1.05}
  - answer: CBOE
  - expect: {fills: {b1: buy 6@1.10}, bbo: 1@1.05 / none}
---
title: A fill that was out at a halt still counts, and the rest waits for the reopening [Routing]
steps:
  - link: {venue: CBOE, answers: when-told}
  - away: {venue: CBOE, ask: 6@1.10}
  - order: {id: b1, buy: 10@1.10, route: find}
  - wait: 1s
  - underlying: halt
  - answer: {venue: CBOE, fill: 2}
  - expect: {fills: {b1: buy 2@1.10}, state: halted}
  - away: {venue: CBOE}
  - underlying: open
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - wait: 100ms
  - expect: {state: open, bbo: 8@1.10 / 10@1.20}
---
title: A halt stops the Route Timer [Routing]
steps:
  - away: {venue: CBOE, ask: 6@1.10}
  - order: {id: b1, buy: 10@1.10, route: srch}
  - underlying: halt
  - wait: 5s
  - expect: {routed: []}
---
title: A venue that never answers gives the contracts back after five seconds [Routing]
steps:
  - link: {venue: CBOE, answers: when-told}
  - away: {venue: CBOE, ask: 10@1.10}
  - order: {id: b1, buy: 10@1.10, route: find}
  - wait: 5999ms
  - expect: {routed: [CBOE buy 10], bbo: none / none}
  - wait: 1ms
  - expect: {fills: {}, bbo: 10@1.09 / none}
---
title: A market order routes like any other [Routing]
steps:
  - away: {venue: CBOE, bid: 10@1.00, ask: 10@1.10}
  - order: {id: c1, buy: 4@market, capacity: customer, route: find}
  - expect: {bbo: 4@1.09 / none}
  - wait: 1s
  - expect: {routed: [CBOE buy 4@1.10], fills: {c1: buy 4@1.10}}

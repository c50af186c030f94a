title: A halt removes quotes and keeps orders, and a new Opening Process follows [MRX 8(d)]
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@1.12}
  - underlying: halt
  - order: {id: s1, sell: 10@1.06}
  - expect: {state: halted, fills: {}, rejected: [], cancelled: {}, purged: []}
  - expect: {state: open, class: ABC}
  - underlying: open
  - wait: 1s
  - expect: {state: pre-open}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - expect:
      fills: {b1: buy 10@1.09, s1: sell 10@1.09}
---
title: A halt in price discovery stops its timers [MRX 8(d)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: b1, buy: 30@1.30}
  - underlying: open
  - wait: 200ms
  - underlying: halt
  - wait: 10s
  - expect: {state: halted, fills: {}, imbalances: [{price: 1.10}]}
---
title: The wait for a second maker starts again after a halt [MRX 8(d)]
steps:
  - wait: 10m
  - underlying: halt
  - quote: {by: CMM1, bid: 10@1.00, ask: 10@1.20}
  - underlying: open
  - wait: 119999ms
  - expect: {rejected: [], state: pre-open}
  - wait: 1ms
  - expect: {state: open}
---
title: A posted order goes into the reopening at its own limit [MRX 8(d)]
steps:
  - order: {id: s1, sell: 5@1.00}
  - order: {id: b1, buy: 10@1.30}
  - underlying: halt
  - wait: 5s
  - expect: {cancelled: {}, non_firm: none}
  - underlying: open
  - quote: {by: PMM1, bid: 10@1.10, ask: 10@1.25}
  - wait: 100ms
  - expect:
      fills: {b1: buy 5@1.25, PMM1: sell 5@1.25}
---
title: Day orders end at the close, and GTD orders on their date [Trading day]
steps:
  - order: {id: b1, buy: 1@1.00}
  - order: {id: b2, buy: 2@1.00, tif: gtc}
  - order: {id: b3, buy: 4@1.00, tif: gtd, expires: 2027-01-05}
  - operator: close
  - order: {id: b4, buy: 1@1.00}
  - expect: {state: closed, cancelled: {b1: 1}, rejected: [b4]}
  - operator: next-day
  - quote: {by: PMM1, bid: 10@0.90, ask: 10@1.10}
  - underlying: open
  - wait: 100ms
  - expect: {bbo: 6@1.00 / 10@1.10}
  - operator: close
  - expect: {cancelled: {b3: 4}}
---
title: The day's last trade is the close that the next opening rounds towards [Trading day; MRX 8(g)(1)]
steps:
  - order: {id: b1, buy: 1@1.00}
  - order: {id: s1, sell: 1@1.00}
  - operator: next-day
  - expect: {state: pre-open}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b2, buy: 10@1.12}
  - order: {id: s2, sell: 10@1.07}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b2: buy 10@1.09, s2: sell 10@1.09}

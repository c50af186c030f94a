title: Without a Quality Opening Market the opening waits one Imbalance Timer [MRX 8(j)(1); MRX 8(j)(2)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.26}
  - order: {id: b1, buy: 10@1.12}
  - order: {id: s1, sell: 10@1.12}
  - underlying: open
  - wait: 100ms
  - expect: {imbalances: [{side: none, matched: 10, imbalance: 0, price: 1.12}]}
  - wait: 199ms
  - expect: {state: pre-open}
  - wait: 1ms
  - expect:
      fills: {b1: buy 10@1.12, s1: sell 10@1.12}
      imbalances: []
---
title: A price at the edge of the OQR opens when the timer ends [MRX 8(i)(1); MRX 8(i)(2); MRX 8(j)(2)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: s1, sell: 10@1.20}
  - order: {id: b1, buy: 25@1.20}
  - underlying: open
  - wait: 100ms
  - expect: {imbalances: [{side: buy, matched: 10, imbalance: 15, price: 1.10}]}
  - wait: 200ms
  - expect:
      fills: {b1: buy 20@1.20, PMM1: sell 10@1.20, s1: sell 10@1.20}
      bbo: 5@1.20 / none
---
title: The OQR's amount goes by the price that it is added to [MRX 8(i)(2)]
# Not mirrored: amounts go by price.
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.90, ask: 10@2.00}
  - order: {id: b1, buy: 30@market}
  - underlying: open
  - wait: 100ms
  - wait: 1600ms
  - expect:
      fills: {b1: buy 10@2.20, PMM1: sell 10@2.20}
---
title: The OQR's edge is a valid price [MRX 8(i)(2)]
# Not mirrored: ticks go by price.
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@2.80, ask: 10@2.93}
  - order: {id: b1, buy: 30@market}
  - underlying: open
  - wait: 100ms
  - wait: 1600ms
  - expect:
      fills: {b1: buy 10@3.10, PMM1: sell 10@3.10}
---
title: The OQR stops at the lowest price there is [MRX 8(i)(1)]
# Not mirrored: only sells meet a floor.
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@0.05, ask: 10@0.15}
  - order: {id: s1, sell: 30@market}
  - underlying: open
  - wait: 100ms
  - wait: 1600ms
  - expect:
      fills: {s1: sell 10@0.01, PMM1: buy 10@0.01}
      cancelled: {s1: 20}
---
title: A quote that is executable against the ABBO makes the ABBO the OQR [MRX 8(i)(3)]
start: pre-open
steps:
  - away: {venue: CBOE, bid: 5@1.10, ask: 5@1.40}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: b1, buy: 30@1.35}
  - underlying: open
  - wait: 100ms
  - wait: 200ms
  - expect:
      fills: {b1: buy 10@1.35, PMM1: sell 10@1.35}
---
title: With no ABBO, crossed quotes make their outer prices the OQR [MRX 8(i)(4)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.10, ask: 10@1.30}
  - quote: {by: CMM1, bid: 10@0.90, ask: 10@1.06}
  - order: {id: b1, buy: 50@1.50}
  - underlying: open
  - wait: 100ms
  - expect: {imbalances: [{matched: 0, imbalance: 0, price: 0}]}
  - wait: 1600ms
  - expect:
      fills: {b1: buy 20@1.30, PMM1: sell 10@1.30, CMM1: sell 10@1.30}
      cancelled: {b1: 30}
---
title: New interest opens the series at once, at a midpoint held within the OQR [MRX 8(j)(2); MRX 8(i)(5)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: b1, buy: 30@1.30}
  - underlying: open
  - wait: 100ms
  - wait: 50ms
  - order: {id: s1, sell: 19@1.16}
  - expect: {state: pre-open}
  - sweep: {id: w1, by: PMM1, sell: 1@1.16}
  - expect:
      fills: {b1: buy 30@1.18, PMM1: sell 10@1.18, s1: sell 19@1.18, w1: sell 1@1.18}
  - wait: 5s
  - expect: {imbalances: []}
---
title: A quote in the Route Timer moves the OQR, and can open the series [MRX 8(j)(3)(ii)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: b1, buy: 30@1.30}
  - underlying: open
  - wait: 100ms
  - wait: 700ms
  - quote: {by: PMM1, bid: 10@1.10, ask: 10@1.20}
  - expect:
      fills: {b1: buy 10@1.30, PMM1: sell 10@1.30}
      bbo: 20@1.30 / none
---
title: Cancelling the imbalance opens the series with a quote [MRX 8(j)(2)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: b1, buy: 30@1.30}
  - underlying: open
  - wait: 100ms
  - cancel: b1
  - expect: {state: open, bbo: 10@1.00 / 10@1.10}
---
title: The four messages keep to their timers [MRX 8(j)(3)(i); MRX 8(j)(4); MRX 8(j)(5)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: s1, sell: 5@1.15}
  - order: {id: b1, buy: 30@market}
  - order: {id: b2, buy: 3@1.20}
  - underlying: open
  - wait: 100ms
  - wait: 199ms
  - expect: {imbalances: [{side: buy, matched: 10, imbalance: 23, price: 1.10}]}
  - wait: 1ms
  - expect: {imbalances: [{side: buy, matched: 15, imbalance: 18, price: 1.20}]}
  - wait: 999ms
  - expect: {imbalances: []}
  - wait: 1ms
  - expect: {imbalances: [{price: 1.20}]}
  - wait: 200ms
  - expect: {imbalances: [{price: 1.20}], state: pre-open}
  - wait: 200ms
  - expect:
      fills: {b1: buy 15@1.20, PMM1: sell 10@1.20, s1: sell 5@1.20}
      cancelled: {b1: 15}
      bbo: 3@1.20 / none
---
title: With no extra messages the Forced Opening follows the Route Timer [MRX 8(j)(4)]
rules: {extra_imbalances: 0}
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: b1, buy: 30@1.30}
  - underlying: open
  - wait: 100ms
  - wait: 1199ms
  - expect: {state: pre-open}
  - wait: 1ms
  - expect: {state: open, imbalances: []}
---
title: A Forced Opening may trade nothing, and still cancels what is priced through [MRX 8(j)(5)]
# Not mirrored: only bids can be zero.
start: pre-open
steps:
  - quote: {by: PMM1, bid: 0@0, ask: 10@0.50}
  - order: {id: s1, sell: 5@market}
  - underlying: open
  - wait: 100ms
  - wait: 1600ms
  - expect: {state: open, fills: {}, cancelled: {s1: 5}, bbo: none / 10@0.50}
---
title: Price discovery never trades through a limit inside the OQR that stays unfilled [MRX 8(j)(2); MRX 8(j)(5)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.40}
  - order: {id: b1, buy: 10@1.25}
  - order: {id: b2, buy: 5@1.06}
  - order: {id: s1, sell: 10@1.05}
  - order: {id: s2, sell: 5@1.07}
  - underlying: open
  - wait: 100ms
  - wait: 1600ms
  - expect:
      fills: {b1: buy 10@1.07, s1: sell 10@1.07}
      cancelled: {}
      bbo: 5@1.06 / 5@1.07

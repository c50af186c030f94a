title: A wide market with a bid opens with a quote [MRX 8(e); MRX 8(l)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.70}
  - underlying: open
  - wait: 100ms
  - expect: {state: open, imbalances: [], bbo: 10@1.00 / 10@1.70}
---
title: A Zero Bid Market with no ABBO and no Quality Opening Market goes to price discovery [MRX 8(e); MRX 8(a)(9)]
# Not mirrored: only bids can be zero.
start: pre-open
steps:
  - quote: {by: PMM1, bid: 0@0, ask: 10@0.26}
  - underlying: open
  - wait: 100ms
  - expect: {state: pre-open, imbalances: [{side: none, matched: 0, imbalance: 0, price: 0}]}
  - wait: 1600ms
  - expect: {state: open, fills: {}, bbo: none / 10@0.26}
---
title: With any one of those three missing it opens at once [MRX 8(e); MRX 8(a)(7)]
# Not mirrored: only bids can be zero.
start: pre-open
steps:
  - quote: {by: PMM1, bid: 0@0, ask: 10@0.25}
  - quote: {by: PMM1, bid: 0@0, ask: 10@0.50, series: XYZ P100}
  - away: {venue: CBOE, ask: 10@0.50, series: XYZ P100}
  - quote: {by: PMM1, bid: 0@0, ask: 10@0.50, series: XYZ P105}
  - order: {id: b1, buy: 1@0.05, series: XYZ P105}
  - underlying: open
  - wait: 100ms
  - expect: {state: open, imbalances: []}
  - expect: {state: open, series: XYZ P100}
  - expect: {state: open, series: XYZ P105}
---
title: The price that trades the most wins, counting hidden size [MRX 8(g); MRX 8(b)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 30@1.12, display: 1}
  - order: {id: s1, sell: 10@1.05}
  - order: {id: s2, sell: 15@1.12}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 25@1.12, s1: sell 10@1.12, s2: sell 15@1.12}
      bbo: 1@1.12 / 10@1.20
---
title: An all-or-none order counts if it can be satisfied [MRX 8(b); MRX 8(j)(6)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@1.12, aon: true}
  - order: {id: s1, sell: 6@1.06}
  - order: {id: s2, sell: 4@1.08}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@1.10, s1: sell 6@1.10, s2: sell 4@1.10}
---
title: One that cannot is cancelled, and the series opens with a quote [MRX 8(b)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@1.12, aon: true}
  - order: {id: s1, sell: 9@1.06}
  - underlying: open
  - wait: 100ms
  - expect: {state: open, fills: {}, cancelled: {b1: 10}, bbo: 10@1.00 / 9@1.06}
---
title: With no previous close a midpoint rounds up [MRX 8(g)(1)]
# Not mirrored: it rounds up on either side.
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@1.12}
  - order: {id: s1, sell: 10@1.07}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@1.10, s1: sell 10@1.10}
---
title: Otherwise it rounds towards the previous close [MRX 8(g)(1)]
previous_close: 1.09
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@1.12}
  - order: {id: s1, sell: 10@1.07}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@1.09, s1: sell 10@1.09}
---
title: A midpoint above 3.00 rounds to the larger tick [MRX 8(g)(1)]
# Not mirrored: ticks go by price.
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@2.90, ask: 10@3.20}
  - order: {id: b1, buy: 10@3.05}
  - order: {id: s1, sell: 10@2.97}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@3.05, s1: sell 10@3.05}
---
title: Only prices that leave nothing over go into the midpoint [MRX 8(g)(1)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@1.15}
  - order: {id: s1, sell: 10@1.05}
  - order: {id: s2, sell: 5@1.12}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@1.08, s1: sell 10@1.08}
---
title: Two market orders meet in the middle of the quote [MRX 8(g)(1)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@market}
  - order: {id: s1, sell: 10@market}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@1.10, s1: sell 10@1.10}
---
title: The larger side's last limit to get a fill sets the price [MRX 8(g)(2); MRX 8(k)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: c1, buy: 10@1.12, capacity: customer}
  - order: {id: b1, buy: 10@market}
  - order: {id: b2, buy: 10@1.08}
  - order: {id: s1, sell: 15@1.05}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@1.12, c1: buy 5@1.12, s1: sell 15@1.12}
---
title: A small market order trades at the quote [MRX 8(g)(2)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 4@market}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 4@1.20, PMM1: sell 4@1.20}
---
title: Where the larger side changes among the prices, the midpoint applies [MRX 8(g)(2)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@1.15}
  - order: {id: b2, buy: 5@1.09}
  - order: {id: s1, sell: 10@1.05}
  - order: {id: s2, sell: 5@1.10}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@1.10, s1: sell 10@1.10}
      bbo: 5@1.09 / 5@1.10
---
title: An away price that nothing can be routed to bounds the opening [MRX 8(g)(3); MRX 8(j)(6)(i)]
start: pre-open
steps:
  - away: {venue: CBOE, bid: 5@1.00, ask: 5@1.10}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@1.15}
  - order: {id: s1, sell: 5@1.05}
  - order: {id: s2, sell: 5@1.14}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 5@1.10, s1: sell 5@1.10}
      cancelled: {}
      bbo: 5@1.09 / 5@1.14
---
title: Within the ABBO, the quotes need not be a Quality Opening Market [MRX 8(h)(1); MRX 8(f)]
start: pre-open
steps:
  - away: {venue: CBOE, bid: 5@1.00, ask: 5@1.50}
  - quote: {by: PMM1, bid: 10@0.90, ask: 10@1.60}
  - order: {id: b1, buy: 10@1.50}
  - order: {id: s1, sell: 10@1.50}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@1.50, s1: sell 10@1.50}
      imbalances: []
---
title: Crossed quotes open within the ABBO [MRX 8(h)(2)]
start: pre-open
steps:
  - away: {venue: CBOE, bid: 5@1.00, ask: 5@1.20}
  - quote: {by: PMM1, bid: 10@1.10, ask: 10@1.30}
  - quote: {by: CMM1, bid: 10@0.90, ask: 10@1.06}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {PMM1: buy 10@1.08, CMM1: sell 10@1.08}
      imbalances: []
---
title: But not at once if the ABBO has no bid [MRX 8(h)(2)]
# Not mirrored: only bids can be zero.
start: pre-open
steps:
  - away: {venue: CBOE, ask: 5@1.20}
  - quote: {by: PMM1, bid: 10@1.10, ask: 10@1.30}
  - quote: {by: CMM1, bid: 10@0.90, ask: 10@1.06}
  - underlying: open
  - wait: 100ms
  - expect: {state: pre-open}
  - wait: 200ms
  - expect:
      fills: {PMM1: buy 10@1.08, CMM1: sell 10@1.08}
---
title: Two wide quotes can make a Quality Opening Market between them [MRX 8(h)(3); MRX 8(a)(6)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.60}
  - quote: {by: CMM1, bid: 10@0.70, ask: 10@1.25}
  - order: {id: b1, buy: 4@1.25}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 4@1.25, CMM1: sell 4@1.25}
      imbalances: []
---
title: Quotes that only lock each other open at their price [MRX 8(h)(3)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.10, ask: 10@1.30}
  - quote: {by: CMM1, bid: 10@0.90, ask: 6@1.10}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {PMM1: buy 6@1.10, CMM1: sell 6@1.10}
---
title: The ends of a midpoint are held within the ABBO [MRX 8(h)(3)(i)]
start: pre-open
steps:
  - away: {venue: CBOE, bid: 5@1.04, ask: 5@1.10}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@1.18, capacity: customer, route: srch}
  - order: {id: s1, sell: 10@1.02}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@1.07, s1: sell 10@1.07}
      routed: []
---
title: And within the Pre-Market BBO [MRX 8(h)(3)(i)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 10@1.40}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 10@1.20, PMM1: sell 10@1.20}
      imbalances: []
---
title: At the last price customers come first, then the PMM, and no maker is preferred [MRX 8(k); MRX 10(c)(1)(C)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 20@1.10}
  - quote: {by: CMM1, bid: 10@1.00, ask: 80@1.10}
  - order: {id: c1, sell: 5@1.10, capacity: customer}
  - order: {id: s1, sell: 5@1.08}
  - order: {id: b1, buy: 20@1.10, preferred: CMM1}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 20@1.10, s1: sell 5@1.10, c1: sell 5@1.10, PMM1: sell 6@1.10, CMM1: sell 4@1.10}
---
title: An opening of five contracts is plain pro-rata [MRX 8(k); MRX 10(c)(1)(D)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 20@1.10}
  - quote: {by: CMM1, bid: 10@1.00, ask: 80@1.10}
  - order: {id: b1, buy: 5@1.10}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 5@1.10, PMM1: sell 1@1.10, CMM1: sell 4@1.10}

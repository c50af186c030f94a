title: Quotes are taken from 09:25, orders at any time, and nothing opens before 09:30 [MRX 8(c)]
start: pre-open
at: "09:24:59"
steps:
  - order: {id: b1, buy: 5@1.05}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - expect: {rejected: [PMM1]}
  - wait: 1s
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - underlying: open
  - wait: 299999ms
  - expect: {rejected: [], state: pre-open}
  - wait: 1ms
  - expect: {state: open, bbo: 5@1.05 / 10@1.20}
---
title: IOC, FOK and auctions wait for the open, and opening-only orders end with it [Times in force]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 5@1.05, tif: ioc}
  - order: {id: b2, buy: 5@1.05, tif: fok}
  - auction: {id: a1, kind: block, buy: 50@1.05}
  - order: {id: b3, buy: 5@1.05, tif: opening}
  - order: {id: s1, sell: 2@1.05}
  - underlying: open
  - wait: 100ms
  - order: {id: b4, buy: 5@1.05, tif: opening}
  - expect:
      rejected: [b1, b2, a1, b4]
      fills: {b3: buy 2@1.05, s1: sell 2@1.05}
      cancelled: {b3: 3}
---
title: Two competitive makers open a series at once [MRX 8(c)(1)]
start: pre-open
steps:
  - quote: {by: CMM1, bid: 10@1.00, ask: 10@1.20}
  - underlying: open
  - wait: 1s
  - expect: {state: pre-open, reasons: {market: [wait-quorum]}}
  - quote: {by: CMM2, bid: 10@1.00, ask: 10@1.20}
  - expect: {state: open, bbo: 20@1.00 / 20@1.20}
---
title: One is enough two minutes after the underlying opened, but orders never are [MRX 8(c)(1)]
start: pre-open
steps:
  - quote: {by: CMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: b1, buy: 5@1.05, series: XYZ P100}
  - wait: 1m
  - underlying: open
  - wait: 119999ms
  - expect: {state: pre-open}
  - wait: 1ms
  - expect: {state: open}
  - wait: 1m
  - expect: {state: pre-open, series: XYZ P100}
  - quote: {by: CMM1, bid: 10@1.00, ask: 10@1.20, series: XYZ P100}
  - expect: {state: open, series: XYZ P100}
---
title: An index class waits for its opening price, and for the delay [MRX 8(c)(2)]
start: pre-open
kind: index
rules: {underlying_delay: 5s}
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20, class: ABC}
  - wait: 3m
  - underlying: open
  - wait: 4999ms
  - expect: {state: pre-open}
  - wait: 1ms
  - expect: {state: open}
  - expect: {state: pre-open, class: ABC}
---
title: A currency class counts from the market's opening at 09:30 [MRX 8(c)(1)]
start: pre-open
kind: currency
at: "09:29"
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - wait: 60099ms
  - expect: {state: pre-open}
  - wait: 1ms
  - expect: {state: open}
---
title: A Valid Width Quote has two sides, at most 0.75 apart [MRX 8(a)(8)]
start: pre-open
steps:
  - underlying: open
  - wait: 1s
  - quote: {by: PMM1, bid: 10@1.00}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.76}
  - expect: {rejected: [], state: pre-open}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.75}
  - expect: {state: open}
---
title: The width allowed goes by the bid [MRX 8(a)(8)]
# Not mirrored: widths go by the bid.
start: pre-open
steps:
  - underlying: open
  - wait: 1s
  - quote: {by: PMM1, bid: 10@1.99, ask: 10@2.80}
  - expect: {state: pre-open}
  - quote: {by: PMM1, bid: 10@2.00, ask: 10@3.20}
  - expect: {state: open}
---
title: Beyond nine months a quote may be 5.00 wide [MRX 8(a)(8)]
# Not mirrored: widths go by the bid.
start: pre-open
market:
  classes: [{symbol: XYZ, primary: PMM1, series: {expiries: [2027-10-04, 2027-10-05], strikes: 100}}]
  members: [{firm: PMM1, badges: PMM1}]
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@6.00, series: XYZ 2027-10-04 C100}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@6.00, series: XYZ 2027-10-05 C100}
  - underlying: open
  - wait: 100ms
  - expect: {state: pre-open, series: XYZ 2027-10-04 C100}
  - expect: {state: open, series: XYZ 2027-10-05 C100}
---
title: A wide quote stays out of the opening, and enters afterwards [MRX 8(b)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - quote: {by: CMM1, bid: 10@0.20, ask: 10@1.05}
  - order: {id: b1, buy: 8@1.10}
  - order: {id: s1, sell: 5@1.10}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {b1: buy 8@1.10, s1: sell 5@1.10, CMM1: sell 3@1.10}
      bbo: 10@1.00 / 7@1.05
---
title: A sweep needs the maker's Valid Width Quote, and goes with it [MRX 8(b)(1)(i)]
start: pre-open
steps:
  - sweep: {id: w1, by: CMM1, buy: 5@1.05}
  - quote: {by: CMM1, bid: 10@1.00, ask: 10@1.20}
  - sweep: {id: w2, by: CMM1, buy: 5@1.05}
  - sweep: {id: w3, by: CMM1, sell: 6@1.15}
  - quote: {by: CMM1, bid: 10@1.00, ask: 10@1.25}
  - expect: {rejected: [w1], cancelled: {}}
  - quote: {by: CMM1, bid: 10@1.00, ask: 10@1.90}
  - expect: {cancelled: {w2: 5, w3: 6}}
  - quote: {by: CMM1, bid: 10@1.00, ask: 10@1.20}
  - sweep: {id: w4, by: CMM1, buy: 5@1.05}
  - purge: CMM1
  - expect: {cancelled: {w4: 5}}
---
title: Only the latest sweep at each price counts, and none outlives the opening [MRX 8(b)(1)(ii)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - sweep: {id: w1, by: PMM1, buy: 50@1.10}
  - sweep: {id: w2, by: PMM1, buy: 4@1.10}
  - sweep: {id: w3, by: PMM1, buy: 9@1.08}
  - sweep: {id: w4, by: PMM1, buy: 9@1.15}
  - cancel: w4
  - order: {id: s1, sell: 10@1.05}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {w2: buy 4@1.08, w3: buy 6@1.08, s1: sell 10@1.08}
      cancelled: {w3: 3, w4: 9}
      bbo: 10@1.00 / 10@1.20
---
title: After the open a sweep is an IOC order [MRX 8(b)(1)(ii)]
steps:
  - order: {id: s1, sell: 3@1.10}
  - sweep: {id: w1, by: PMM1, buy: 4@1.10}
  - expect:
      fills: {w1: buy 3@1.10, s1: sell 3@1.10}
      cancelled: {w1: 1}
---
title: A crossed ABBO holds the opening, and a locked one does not [MRX 8(c)(1)]
start: pre-open
steps:
  - away: {venue: CBOE, bid: 5@1.11, ask: 5@1.20}
  - away: {venue: BOX, bid: 5@1.00, ask: 5@1.10}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.20}
  - underlying: open
  - wait: 5m
  - expect: {state: pre-open}
  - away: {venue: CBOE, bid: 5@1.10, ask: 5@1.20}
  - expect: {state: open}
---
title: Losing the quote stops price discovery, which then starts from the top [MRX 8(c)(5)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: b1, buy: 30@1.30}
  - underlying: open
  - wait: 1s
  - expect: {imbalances: [{price: 1.10}, {price: 1.20}]}
  - quote: {by: PMM1}
  - wait: 10s
  - expect: {state: pre-open, imbalances: []}
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - expect: {imbalances: [{price: 1.10}]}
  - wait: 1599ms
  - expect: {state: pre-open}
  - wait: 1ms
  - expect: {state: open}
---
title: So does an ABBO that crosses [MRX 8(c)(5)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: b1, buy: 30@1.30}
  - underlying: open
  - wait: 1699ms
  - away: {venue: CBOE, bid: 5@1.00, ask: 5@1.40}
  - away: {venue: BOX, bid: 5@1.41, ask: 5@1.50}
  - wait: 10s
  - expect: {state: pre-open, fills: {}}
  - away: {venue: BOX}
  - wait: 1599ms
  - expect: {state: pre-open}
  - wait: 1ms
  - expect:
      fills: {b1: buy 10@1.20, PMM1: sell 10@1.20}

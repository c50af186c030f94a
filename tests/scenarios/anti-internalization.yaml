title: A maker's order removes its own quote, both sides, before anyone is allocated [GEMX 15(a)(3)(A)]
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: c1, sell: 20@1.10, capacity: customer}
  - order: {id: m1, by: PMM1, buy: 5@1.10, capacity: market-maker}
  - expect:
      fills: {m1: buy 5@1.10, c1: sell 5@1.10}
      bbo: none / 15@1.10
---
title: A maker's quote cancels its own resting order [GEMX 15(a)(3)(A)]
steps:
  - order: {id: m1, by: CMM1, sell: 5@1.10, capacity: market-maker}
  - quote: {by: CMM1, bid: 10@1.10, ask: 10@1.20}
  - expect: {fills: {}, cancelled: {m1: 5}, bbo: 10@1.10 / 10@1.20}
---
title: Its interest at a price that is never reached stays [GEMX 15(a)(3)(A)]
steps:
  - order: {id: s1, sell: 5@1.09}
  - quote: {by: CMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: m1, by: CMM1, buy: 5@1.10, capacity: market-maker}
  - expect: {bbo: 10@1.00 / 10@1.10}
---
title: A new quote may cross the one that it replaces [GEMX 15(a)(3)(A)]
steps:
  - quote: {by: CMM1, bid: 10@1.00, ask: 10@1.10}
  - quote: {by: CMM1, bid: 10@1.15, ask: 10@1.25}
  - expect: {fills: {}, cancelled: {}, bbo: 10@1.15 / 10@1.25}
---
title: By default two badges of one firm trade with each other [GEMX 15(a)(3)(A)]
members: [{firm: MM, badges: [MM1, MM2]}]
steps:
  - quote: {by: MM1, ask: 10@1.10}
  - quote: {by: MM2, bid: 4@1.10}
  - expect:
      fills: {MM1: sell 4@1.10, MM2: buy 4@1.10}
---
title: By account, only badges that share one are kept apart [GEMX 15(a)(3)(A)]
members:
  - firm: MM
    anti_internalization: account
    badges: [{name: MM1, account: A}, {name: MM2, account: A}, {name: MM3, account: B}]
steps:
  - quote: {by: MM1, ask: 10@1.10}
  - quote: {by: MM3, ask: 10@1.10}
  - quote: {by: MM2, bid: 4@1.10}
  - expect:
      fills: {MM3: sell 4@1.10, MM2: buy 4@1.10}
      bbo: none / 6@1.10
---
title: By firm, all its badges are, but not its customers' orders [GEMX 15(a)(3)(A)]
members: [{firm: MM, anti_internalization: firm, badges: [MM1, MM2]}]
steps:
  - quote: {by: MM1, ask: 10@1.10}
  - order: {id: c1, by: MM, buy: 1@1.10, capacity: customer}
  - quote: {by: MM2, bid: 4@1.10}
  - expect:
      fills: {MM1: sell 1@1.10, c1: buy 1@1.10}
      bbo: 4@1.10 / none
---
title: A fill-or-kill order does not count the maker's own size [GEMX 15(a)(3)(A)]
steps:
  - quote: {by: CMM1, ask: 10@1.10}
  - order: {id: s1, sell: 5@1.10}
  - order: {id: m1, by: CMM1, buy: 8@1.10, tif: fok, capacity: market-maker}
  - expect: {fills: {}, cancelled: {m1: 8}}
---
title: It does not apply in an opening [GEMX 15(a)(3)(A)]
start: pre-open
steps:
  - quote: {by: PMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: m1, by: PMM1, buy: 5@1.10, capacity: market-maker}
  - underlying: open
  - wait: 100ms
  - expect:
      fills: {m1: buy 5@1.10, PMM1: sell 5@1.10}
---
title: Nor in an auction [GEMX 15(a)(3)(A)]
steps:
  - quote: {by: CMM1, ask: 50@1.10}
  - auction: {id: a1, kind: block, by: CMM1, buy: 50@1.10, capacity: market-maker}
  - wait: 100ms
  - expect:
      fills: {a1: buy 50@1.10, CMM1: sell 50@1.10}

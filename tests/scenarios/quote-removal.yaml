title: The Limit Counter adds both sides, survives the maker's purge and stops at zero [MRX 15(a)(3)(B)(ii)]
steps:
  - risk: {by: CMM1, contract_limit: 10}
  - quote: {by: CMM1, bid: 100@1.00, ask: 100@1.10}
  - order: {id: b1, buy: 5@1.10}
  - decrement: {by: CMM1, contracts: 50}
  - order: {id: b2, buy: 6@1.10}
  - purge: CMM1
  - quote: {by: CMM1, bid: 100@1.00, ask: 100@1.10}
  - order: {id: s1, sell: 4@1.00}
  - expect: {purged: []}
  - order: {id: s2, sell: 1@1.00}
  - expect: {purged: [CMM1], reasons: {CMM1: [contract-limit]}}
---
title: A badge with a Contract Limit has no Rapid Fire [MRX 15(a)(3)(B)(ii)]
rules: {rapid_fire: {volume: 5}}
steps:
  - risk: {by: CMM1, contract_limit: 50}
  - risk: {by: CMM1, volume: 5}
  - quote: {by: CMM1, ask: 100@1.10}
  - order: {id: b1, buy: 50@1.10}
  - expect: {rejected: [CMM1], purged: []}
---
title: The default Contract Limit is 100, for each class and each day [MRX 15(a)(3)(B)(vi); MRX 15(a)(3)(B)(ii)]
members: [{firm: PMM1, badges: [{name: PMM1, protection: active-quote}]}]
steps:
  - quote: {by: PMM1, bid: 500@1.00, ask: 500@1.10}
  - quote: {by: PMM1, bid: 500@1.00, ask: 500@1.10, class: ABC}
  - order: {id: b1, buy: 100@1.10}
  - order: {id: b2, buy: 100@1.10, class: ABC}
  - operator: next-day
  - quote: {by: PMM1, bid: 500@1.00, ask: 500@1.10}
  - underlying: open
  - wait: 100ms
  - order: {id: b3, buy: 100@1.10}
  - expect: {purged: []}
  - order: {id: b4, buy: 1@1.10}
  - expect: {purged: [PMM1]}
---
title: A partial decrement does not end a removal [MRX 15(a)(3)(B)(v)]
steps:
  - risk: {by: CMM1, contract_limit: 10}
  - quote: {by: CMM1, ask: 100@1.10}
  - order: {id: b1, buy: 30@1.10}
  - decrement: {by: CMM1, contracts: 29}
  - expect: {purged: [CMM1]}
  - quote: {by: CMM1, ask: 100@1.10}
  - expect: {rejected: [CMM1]}
  - decrement: {by: CMM1, contracts: all}
  - quote: {by: CMM1, ask: 100@1.10}
  - order: {id: b2, buy: 10@1.10}
  - expect: {rejected: [], purged: []}
---
title: One removal too many stops a maker in every class until the operator lifts it [MRX 15(a)(3)(B)(vii)]
steps:
  - risk: {by: CMM1, volume: 5, speed_bump: 1, speed_bump_period: 10s}
  - quote: {by: CMM1, ask: 100@1.10, class: ABC}
  - quote: {by: CMM1, ask: 100@1.10}
  - order: {id: b1, buy: 6@1.10}
  - expect: {purged: [CMM1], bbo: none / 100@1.10, class: ABC}
  - wait: 9999ms
  - quote: {by: CMM1, ask: 100@1.10, reentry: true}
  - order: {id: b2, buy: 6@1.10}
  - expect: {reasons: {CMM1: [speed-bump]}, bbo: none / none, class: ABC}
  - wait: 1m
  - quote: {by: CMM1, ask: 100@1.10, reentry: true, class: ABC}
  - expect: {rejected: [CMM1]}
  - enable: CMM1
  - quote: {by: CMM1, ask: 100@1.10, class: ABC}
  - expect: {rejected: [], bbo: none / 100@1.10, class: ABC}
  - quote: {by: CMM1, ask: 100@1.10}
  - expect: {rejected: [CMM1], reasons: {CMM1: [needs-reentry]}}
---
title: Old removals and the maker's own purges do not count towards the Speed Bump [MRX 15(a)(3)(B)(vii)]
steps:
  - risk: {by: CMM1, volume: 5, speed_bump: 1, speed_bump_period: 10s}
  - quote: {by: CMM1, ask: 100@1.10, class: ABC}
  - quote: {by: CMM1, ask: 100@1.10}
  - order: {id: b1, buy: 6@1.10}
  - wait: 10s
  - quote: {by: CMM1, ask: 100@1.10, reentry: true}
  - purge: CMM1
  - quote: {by: CMM1, ask: 100@1.10}
  - order: {id: b2, buy: 6@1.10}
  - expect: {bbo: none / 100@1.10, class: ABC}
---
title: Contract Limit removals count towards it, across classes [MRX 15(a)(3)(B)(vii)]
steps:
  - risk: {by: CMM1, contract_limit: 5, speed_bump: 1}
  - risk: {by: CMM1, contract_limit: 5, class: ABC}
  - quote: {by: CMM1, ask: 100@1.10}
  - quote: {by: CMM1, ask: 100@1.10, class: ABC}
  - order: {id: b1, buy: 6@1.10}
  - order: {id: b2, buy: 6@1.10, class: ABC}
  - enable: CMM1
  - quote: {by: CMM1, ask: 100@1.10}
  - expect: {rejected: [CMM1], reasons: {CMM1: [speed-bump, needs-decrement]}}
---
title: A lost connection removes a maker's quotes everywhere [Disconnects]
steps:
  - quote: {by: CMM1, ask: 100@1.10}
  - quote: {by: CMM1, ask: 100@1.10, class: ABC}
  - disconnect: CMM1
  - expect: {bbo: none / none}
  - expect: {bbo: none / none, class: ABC}

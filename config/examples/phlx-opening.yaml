# Rehearse Phlx's opening: the clock starts at 09:25, and the operator opens the underlying.

rules:
  profile: phlx
  imbalance_timer: 3s         # the longest allowed, to leave time to answer a message
  opening_cancel_timer: 1m

clock: {start: "09:25", open_underlyings: false}

venues: [CBOE]

classes:
  - symbol: XYZ
    rules:
      quality_width: {under 2: 0.20, under 5: 0.35, else: 0.60}
      oqr_amount: 0.15
    primary: PMM1
    competitive: [CMM1]
    series:
      - {expiries: [+30d], strikes: [95, 100, 105]}

members:
  - {firm: FRM1, opening_reentry: true}
  - {firm: FRM2, opening_cancel_timer: true}
  - firm: PMM1
    badges:
      - {name: PMM1, rapid_fire: {period: 5s, percentage: 200}, speed_bump: {removals: 3, period: 1m}}
  - firm: CMM1
    cancel_on_lock: true
    badges:
      - {name: CMM1, protection: active-quote, contract_limit: 250}

fix:
  sessions: [{comp_id: FRM1}, {comp_id: FRM2}]

sqf:
  logins:
    - {badge: PMM1, password: demo}
    - {badge: CMM1, password: demo}

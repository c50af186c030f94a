# The least that trades: one class, a maker whose quote opens it, and one FIX session.

classes:
  - symbol: XYZ
    primary: PMM1
    series: {expiries: +30d, strikes: 100}

members:
  - FRM1
  - {firm: PMM1, badges: PMM1}

fix:
  sessions: [{comp_id: FRM1}]

sqf:
  logins: [{badge: PMM1, password: demo}]

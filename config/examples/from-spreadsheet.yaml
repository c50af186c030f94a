# Series from a CSV file. The classes it names are listed here, with their market makers.

series_files: [series.csv]

classes:
  - {symbol: XYZ, primary: PMM1}
  - {symbol: QUOKA, primary: PMM1, underlying_price: 25, rules: {tick: nickel}}

members:
  - FRM1
  - {firm: PMM1, badges: PMM1}

fix:
  sessions: [{comp_id: FRM1}]

sqf:
  logins: [{badge: PMM1, password: demo}]

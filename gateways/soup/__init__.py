"""SoupBinTCP, and what SQF and the feeds share on top of it."""

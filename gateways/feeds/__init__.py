"""The Top of Market, Trade and Order feeds."""

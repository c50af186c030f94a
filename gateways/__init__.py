"""Every way in to or out of the exchange, and the participants that use them."""

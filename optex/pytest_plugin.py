"""The `optex_exchange` fixture."""

"""The asyncio clients that `optex.client` makes public."""

"""Runs the engine in real time: the only part of the exchange that touches asyncio, clocks or disk."""

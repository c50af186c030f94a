"""Runs the engine in real time: the only part of the exchange that touches asyncio or a clock."""

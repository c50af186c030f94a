"""Keeps HTTP clients, however many, from starving the other ports and the timers."""

import asyncio


class Turns:
    """Requests work in short slices, and take turns: each pass of the event loop runs at most one."""

    def __init__(self) -> None:
        self._queue = asyncio.Lock()

    async def wait(self) -> None:
        async with self._queue:
            await asyncio.sleep(0)

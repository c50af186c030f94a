"""What an open console costs an exchange of 20,000 quoted series: `python -m benchmarks.console`."""

import asyncio
import shutil
import time
from pathlib import Path
from statistics import quantiles
from tempfile import TemporaryDirectory
from urllib.request import urlopen

from playwright.async_api import async_playwright

from benchmarks.markets import write_config
from optex.client import DOLLAR, Quote, SqfClient
from optex.testing import Exchange

SERIES = 20_000
SECONDS = 10
VIEWS = "market", "orders", "risk", "sessions", "operate"


def cpu_seconds(exchange: Exchange) -> float:
    with urlopen(f"{exchange.url}/metrics") as metrics:
        return next(float(line.split()[1]) for line in metrics if line.startswith(b"process_cpu_seconds"))


async def measure(name: str, exchange: Exchange, maker: SqfClient) -> None:
    """A quote every 10 ms, timed to its reply, beside the exchange's own CPU time."""
    trips_ms, cpu_before, began = [], cpu_seconds(exchange), time.perf_counter()
    while (sent := time.perf_counter()) < began + SECONDS:
        await maker.quote([Quote(1, DOLLAR, 10 + len(trips_ms) % 2, 2 * DOLLAR, 10)])
        trips_ms.append((time.perf_counter() - sent) * 1000)
        await asyncio.sleep(0.01)
    share = (cpu_seconds(exchange) - cpu_before) / SECONDS
    cuts = quantiles(trips_ms, n=100)
    print(f"{name:<10} {share:4.0%} of a core; quote round trip p50 {cuts[49]:.1f} ms, p99 {cuts[98]:.1f} ms")


async def main(exchange: Exchange) -> None:
    exchange.api.post("market/open", force=True)
    maker = await SqfClient.connect("PMM1", "demo", base_port=exchange.base_port)
    async with maker, async_playwright() as playwright:
        await maker.subscribe("")
        await maker.quote([Quote(instrument, DOLLAR, 10, 2 * DOLLAR, 10) for instrument in maker.directory])
        for instrument in range(1, 201):
            exchange.order(instrument, "buy", 1, "2.00")
        await measure("no console", exchange, maker)
        browser = await playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = await browser.new_page()
        for view in VIEWS:
            await page.goto(f"{exchange.url}/#view={view}&session=sqf/PMM1")
            await measure(view, exchange, maker)


if __name__ == "__main__":
    with TemporaryDirectory() as name:
        directory = Path(name)
        with Exchange(directory, config=write_config(directory, SERIES), paused=False) as running:
            asyncio.run(main(running))

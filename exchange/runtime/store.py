"""The data directory."""

from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path

from exchange.engine import Engine
from exchange.facts import Facts
from exchange.market import Market
from exchange.record import Record
from exchange.runtime.settings import StorageSettings


class Store:
    """Opens and locks `directory`. `market_on(day)` resolves the config's relative expiries from `day`."""

    def __init__(
        self, directory: Path, market_on: Callable[[date], Market], today: date, settings: StorageSettings
    ) -> None:
        self.market = market_on(today)
        self.facts: Facts | None = None  # None at a first start
        self.last_number = 0
        self.last_time_ns: int | None = None

    def attach(self, engine: Engine) -> None:
        """Called once on the running loop, before the first record."""

    def write(self, records: Sequence[Record]) -> None:
        """Called between commands, with every record since the last call."""

    def close(self) -> None:
        pass

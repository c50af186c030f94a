"""What `make run` gives, on a running clock."""

from pathlib import Path

import pytest

from optex.testing import Exchange
from tests.soak.memory import cores, watch
from tests.waiting import eventually


@pytest.fixture(scope="module")
def exchange(tmp_path_factory):
    with Exchange(tmp_path_factory.mktemp("default"), bots=True, paused=False) as exchange:
        eventually(exchange.trades)
        yield exchange


@pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="needs /proc")
def test_the_market_trades_on_under_a_quarter_of_a_core(exchange):
    first, last = watch(exchange, seconds=2, readings=1)
    assert 0 < cores(first, last) < 0.25
    eventually(lambda: len(exchange.trades()) > first.trades)
    assert "warning" not in exchange.log


def test_a_conditions_halt_does_not_outlast_the_process(exchange):
    exchange.pause()
    exchange.api.post("simulation", condition="opening-imbalance")
    assert exchange.book("XYZ C100")["state"] == "halted"
    assert exchange.stop() == 0
    exchange.start()
    before = len(exchange.trades(symbol="XYZ"))
    eventually(lambda: len(exchange.trades(symbol="XYZ")) > before)

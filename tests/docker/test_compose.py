"""Runs the compose file's own commands, environments and health checks as local processes.

Only what Docker would supply is replaced: its ports, its name for the exchange, and its mounts.
"""

import asyncio
import json
import os
import re
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
import yaml

from optex.api import Api, ApiError
from optex.client import Quote, QuoteExecution, SqfClient, parse_price
from optex.process import reserve_ports
from tests.simulation.processes import running
from tests.waiting import eventually

ROOT = Path(__file__).parents[2]
SERVICES = yaml.safe_load((ROOT / "compose.yaml").read_text())["services"]
PATH = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


class Stack(ExitStack):
    def __init__(self, directory):
        super().__init__()
        self.directory = directory
        self.base_port, reservation = reserve_ports()
        self.enter_context(reservation)
        self.api = Api(base_port=self.base_port, token=self.environment("exchange")["OPTEX_TOKEN"])
        self.processes = {}

    def start(self, name):
        (self.directory / name / "tmp").mkdir(parents=True, exist_ok=True)
        command, log = self.localise(name, SERVICES[name]["command"]), self.directory / f"{name}.log"
        self.processes[name] = self.enter_context(running(command, log, self.environment(name), "/"))

    def healthy(self, name):
        kind, *check = SERVICES[name]["healthcheck"]["test"]
        assert kind == "CMD"
        ran = subprocess.run(self.localise(name, check), env=self.environment(name), capture_output=True)
        return ran.returncode == 0

    def environment(self, name):
        given = SERVICES[name].get("environment", {})
        return {"PATH": PATH} | {key: re.sub(r"\${\w+:-(.*)}", r"\1", value) for key, value in given.items()}

    def localise(self, name, words):
        def local(word):
            if word.startswith("/"):
                return f"{self.directory / name}{word}"
            word = re.sub(r"\b980(\d)\b", lambda port: str(self.base_port + int(port[1])), word)
            return "127.0.0.1" if word == "exchange" else word

        return [local(word) for word in words]


@pytest.fixture(scope="module")
def stack(tmp_path_factory):
    with Stack(tmp_path_factory.mktemp("compose")) as stack:
        assert not any(map(stack.healthy, ("exchange", "away", "bots")))
        for together in ["exchange"], ["away", "bots"]:
            for name in together:
                stack.start(name)
            eventually(lambda names=together: all(map(stack.healthy, names)))
        yield stack


def lively(stack):
    book = stack.api.get("books/XYZ%20C100")
    return book["bid"] and book["away_bid"] and book


def test_bots_trade_and_so_does_a_user(stack):
    eventually(lambda: stack.api.get("trades", owner="FLOW")["trades"])

    async def quote_and_be_filled():
        async with await SqfClient.connect("CMM1", "demo", base_port=stack.base_port) as sqf:
            book = eventually(lambda: lively(stack))
            await sqf.quote([Quote(book["instrument"], parse_price(book["away_ask"]["price"]), 3, 0, 0)])
            return await anext(notice async for notice in sqf if isinstance(notice, QuoteExecution))

    assert asyncio.run(asyncio.wait_for(quote_and_be_filled(), 30)).side == "B"


def test_an_order_is_routed_to_the_away_service(stack):
    series = "XYZ C120"
    stack.api.post("away-quotes", series=series, ask="0.01", ask_size=4)
    order = stack.api.post("orders", series=series, side="buy", quantity=4, price="0.01", route="find")
    eventually(lambda: stack.api.get(f"orders/{order['order']['order_id']}")["filled"] == 4)


def test_changes_need_the_token(stack):
    with pytest.raises(ApiError) as refusal:
        Api(base_port=stack.base_port, token="wrong").post("market/halt")
    assert refusal.value.status == 401


def test_the_dashboard_asks_only_for_metrics_and_labels_that_exist(stack):
    # A labelled counter has no samples until it is used.
    stack.api.delete("quotes/BOT1", symbol="FXQ")
    with pytest.raises(ApiError):
        stack.api.post("orders", series="XYZ C100", side="buy", quantity=1, price="3.01")
    (job,) = yaml.safe_load((ROOT / "docker/prometheus.yaml").read_text())["scrape_configs"]
    host, port = stack.localise("", job["static_configs"][0]["targets"][0].split(":"))
    panels = json.loads((ROOT / "docker/grafana/dashboard.json").read_text())["panels"]
    wanted = [
        (
            re.search(r"\b(?:optex|process)_\w+", target["expr"])[0],
            re.findall(r"\w+", " ".join(re.findall(r"by \((.*?)\)", target["expr"])))
            + re.findall(r"{{(\w+)}}", target["legendFormat"]),
        )
        for panel in panels
        for target in panel["targets"]
    ]
    assert len(wanted) > 20

    def missing():
        scraped = build_opener(ProxyHandler({})).open(f"http://{host}:{port}/metrics").read().decode()
        samples = dict(re.findall(r"^(\w+)({.*})? ", scraped, re.MULTILINE))
        return [
            name
            for name, labels in wanted
            if name not in samples or any(f"{label}=" not in samples[name] for label in labels)
        ]

    eventually(lambda: "optex_auctions_total" not in missing())
    assert missing() == []


def test_the_others_come_back_after_the_exchange_is_killed_and_its_volume_keeps_the_trades(stack):
    (first, *_) = eventually(lambda: stack.api.get("trades", after=0)["trades"])
    stack.processes["exchange"].kill()
    eventually(lambda: not stack.healthy("away") and not stack.healthy("bots"))
    stack.start("exchange")
    eventually(lambda: all(map(stack.healthy, stack.processes)))
    assert stack.api.get("trades", after=0)["trades"][0] == first
    eventually(lambda: lively(stack))


def test_killing_the_away_service_withdraws_its_quotes(stack):
    eventually(lambda: lively(stack))
    stack.processes["away"].kill()
    eventually(lambda: not any(one["away_bid"] for one in stack.api.pages("series", "series")))
    stack.start("away")
    eventually(lambda: lively(stack))


def test_each_service_stops_cleanly(stack):
    for name in "bots", "away", "exchange":
        stack.processes[name].terminate()
        assert stack.processes[name].wait(20) == 0
        assert not stack.healthy(name)
        assert "Traceback" not in (stack.directory / f"{name}.log").read_text()

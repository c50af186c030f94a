"""The simulated market."""

from gateways.host import Host


class SimulationGateway:
    def __init__(self, host: Host, *, bots: bool) -> None:
        self._host = host

    async def start(self) -> None:
        pass

    async def stop(self) -> None:
        pass

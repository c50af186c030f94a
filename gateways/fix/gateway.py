"""FIX order entry."""

from gateways.host import Host


class FixGateway:
    def __init__(self, host: Host) -> None:
        self._host = host

    async def start(self) -> None:
        pass

    async def stop(self) -> None:
        pass

"""The Top of Market, Trade and Order feeds."""

from gateways.host import Host


class FeedsGateway:
    def __init__(self, host: Host) -> None:
        self._host = host

    async def start(self) -> None:
        pass

    async def stop(self) -> None:
        pass

"""The HTTP port."""

from aiohttp import web

from gateways.host import Host
from gateways.ports import Port


class WebGateway:
    def __init__(self, host: Host) -> None:
        self._host = host
        app = web.Application()
        app.router.add_get("/healthz", self._health)
        self._runner = web.AppRunner(app, access_log=None)

    async def start(self) -> None:
        await self._runner.setup()
        await web.TCPSite(self._runner, self._host.address, self._host.port(Port.HTTP)).start()

    async def stop(self) -> None:
        await self._runner.cleanup()

    async def _health(self, request: web.Request) -> web.Response:
        return web.Response(text="ok") if self._host.ready else web.Response(status=503, text="starting")

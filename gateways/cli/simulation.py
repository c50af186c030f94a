"""Commands that run the simulated market: away, bots and rehearse."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from exchange.errors import UserError
from gateways.cli.common import BasePortOption, ConfigOption, HostOption, run, stop_signal
from gateways.cli.serve import LogFormat
from gateways.ports import DEFAULT_BASE_PORT, DEFAULT_HOST

if TYPE_CHECKING:
    from gateways.away.process import AwayProcess
    from gateways.simulation.bots import Bots

app = typer.Typer()

LogFormatOption = Annotated[LogFormat, typer.Option(envvar="OPTEX_LOG_FORMAT")]
ReadyFileOption = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="Keep this empty file while connected, for a health check."),
]


@app.command(rich_help_panel="Run")
def away(
    base_port: BasePortOption = DEFAULT_BASE_PORT,
    host: HostOption = DEFAULT_HOST,
    no_quotes: Annotated[bool, typer.Option("--no-quotes", help="Show only the operator's quotes.")] = False,
    ready_file: ReadyFileOption = None,
    log_format: LogFormatOption = LogFormat.TEXT,
) -> None:
    """Be the away venues of `optex serve --remote-away`. A password comes from OPTEX_AWAY_PASSWORD."""
    from gateways.away.process import AwayProcess
    from gateways.away.settings import PASSWORD_VARIABLE

    venues = AwayProcess(host, base_port, os.environ.get(PASSWORD_VARIABLE, ""), quoting=not no_quotes)
    _take_part("away venues", venues, host, base_port, ready_file, log_format)


@app.command(rich_help_panel="Run")
def bots(
    config: ConfigOption = None,
    base_port: BasePortOption = DEFAULT_BASE_PORT,
    host: HostOption = DEFAULT_HOST,
    ready_file: ReadyFileOption = None,
    log_format: LogFormatOption = LogFormat.TEXT,
) -> None:
    """Run the config's market makers and customers against `optex serve --no-bots`."""
    from gateways.config import load_config
    from gateways.simulation.bots import Bots

    participants = Bots(load_config(config), host, base_port)
    if not participants.count:
        raise UserError("the config has no bots; name some in simulation.makers or simulation.customer_firm")
    _take_part("bots", participants, host, base_port, ready_file, log_format)


def _take_part(
    name: str,
    participant: "AwayProcess | Bots",
    host: str,
    base_port: int,
    ready_file: Path | None,
    log_format: LogFormat,
) -> None:
    from gateways.logs import configure_logging
    from gateways.simulation.remote import announce, follow
    from gateways.simulation.stage import until_one_ends

    async def main() -> None:
        await until_one_ends(
            stop_signal(),
            follow(name, host, base_port, participant.run),
            announce(name, lambda: participant.ready, ready_file),
        )

    configure_logging(json=log_format is LogFormat.JSON)
    run(main())

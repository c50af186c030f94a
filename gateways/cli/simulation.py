"""Commands that run the simulated market: away, bots and rehearse."""

import typer

app = typer.Typer()

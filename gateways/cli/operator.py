"""Commands over the HTTP API."""

import typer

app = typer.Typer()

"""Commands that speak SQF: quote."""

import typer

app = typer.Typer()

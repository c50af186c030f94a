"""Commands that speak FIX: order and cancel."""

import typer

app = typer.Typer()

"""Commands that read what was recorded: replay and explain."""

import typer

app = typer.Typer()

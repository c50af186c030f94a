"""Commands that read a user's files: scenario, check and init."""

import typer

app = typer.Typer()

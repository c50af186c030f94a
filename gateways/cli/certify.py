"""Commands that certify a user's client."""

import typer

app = typer.Typer()

"""The HTTP API, console and metrics."""

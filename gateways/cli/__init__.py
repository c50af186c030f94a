"""The `optex` command."""

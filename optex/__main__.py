"""`python -m optex` is the `optex` command."""

from gateways.cli.main import main

main()

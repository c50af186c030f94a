"""The public Python API: `optex.client` and the pytest plugin. Everything else is internal."""

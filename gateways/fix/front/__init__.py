"""The public port: framing, limits, Logon checks, and faults on the bytes."""

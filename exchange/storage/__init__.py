"""The data directory: a journal of every record, and a history of orders and trades drawn from it."""

"""The market: commands in, events out."""

"""The away markets."""

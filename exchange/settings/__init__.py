"""The market's part of a config file, and the reading of files."""

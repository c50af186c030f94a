"""Why something happened, in plain words, told from recorded events alone."""

"""The `feeds` section of the config."""

from exchange.settings.fields import Model


class FeedsSettings(Model):
    soup_live: bool = True

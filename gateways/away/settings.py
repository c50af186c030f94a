"""The `away` section of the config."""

from exchange.settings.fields import Model


class AwaySettings(Model):
    embedded: bool = True

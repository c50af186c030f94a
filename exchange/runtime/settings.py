"""The `storage` section of the config."""

from exchange.settings.fields import Model


class StorageSettings(Model):
    fsync: bool = False

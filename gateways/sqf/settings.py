"""The `sqf` section of the config."""

from exchange.settings.fields import Model


class SqfSettings(Model):
    logins: tuple["Login", ...] = ()


class Login(Model):
    """Good for SQF and the feeds."""

    badge: str
    password: str

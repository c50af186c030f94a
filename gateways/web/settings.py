"""The `http` section of the config."""

from exchange.settings.fields import Model


class WebSettings(Model):
    token: str | None = None

"""The `fix` section of the config."""

from exchange.settings.fields import Model


class FixSettings(Model):
    comp_id: str = "MCRY"
    sessions: tuple["FixSession", ...] = ()


class FixSession(Model):
    comp_id: str
    firm: str | None = None  # None: the same as `comp_id`
    dialect: str = "mrx"
    badge: str | None = None  # whose market-maker orders it sends
    drop_copy: tuple[str, ...] = ()  # firms
    cancel_on_disconnect: bool = False
    password: str | None = None

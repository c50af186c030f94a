"""The `simulation` section of the config."""

from exchange.settings.fields import Model


class SimulationSettings(Model):
    enabled: bool = True
    seed: int = 1
    condition: str = "calm"
    makers: tuple[str, ...] = ()  # badges
    customer_firm: str | None = None

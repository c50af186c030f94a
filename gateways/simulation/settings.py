"""The `simulation` section of the config."""

from enum import StrEnum
from typing import Annotated

from pydantic import Field

from exchange.settings.fields import Model


class Condition(StrEnum):
    CALM = "calm"
    VOLATILE = "volatile"
    OPENING_IMBALANCE = "opening-imbalance"
    SWEEP = "sweep"
    HALT = "halt"


class SimulationSettings(Model):
    enabled: bool = True
    seed: int = 1
    condition: Condition = Condition.CALM
    makers: tuple[str, ...] = ()  # badges
    customer_firm: str | None = None
    orders_per_second: Annotated[int, Field(ge=0, le=200)] = 4  # of customer flow, when calm

"""The building blocks of every pydantic model that reads a user's file."""

from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict

from exchange.prices import parse_price
from exchange.times import parse_duration


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


Price = Annotated[int, BeforeValidator(lambda value: parse_price(str(value)))]
Duration = Annotated[int, BeforeValidator(lambda value: parse_duration(str(value)))]

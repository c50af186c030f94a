"""The config file: the market, and a section for each gateway."""

from pathlib import Path
from typing import Self

from pydantic import Field, model_validator

from exchange.errors import InvalidFile
from exchange.runtime.schedule import ClockSettings
from exchange.settings.market import MarketSettings, require_known
from exchange.settings.validation import validate
from exchange.settings.yaml_files import read_yaml
from exchange.storage.settings import StorageSettings
from gateways.away.settings import AwaySettings
from gateways.feeds.settings import FeedsSettings
from gateways.fix.settings import FixSettings
from gateways.simulation.settings import SimulationSettings
from gateways.sqf.settings import SqfSettings
from gateways.web.settings import WebSettings

_ROOT = Path(__file__).resolve().parent.parent
_PACKAGED = _ROOT / "optex" / "config"
SHIPPED_DIR = _PACKAGED if _PACKAGED.is_dir() else _ROOT / "config"
SHIPPED_CONFIG = SHIPPED_DIR / "optex.yaml"
STARTER_CONFIG = SHIPPED_DIR / "starter.yaml"


class Config(MarketSettings):
    clock: ClockSettings = Field(default_factory=ClockSettings)
    storage: StorageSettings = Field(default_factory=StorageSettings)
    fix: FixSettings = Field(default_factory=FixSettings)
    sqf: SqfSettings = Field(default_factory=SqfSettings)
    feeds: FeedsSettings = Field(default_factory=FeedsSettings)
    away: AwaySettings = Field(default_factory=AwaySettings)
    http: WebSettings = Field(default_factory=WebSettings)
    simulation: SimulationSettings = Field(default_factory=SimulationSettings)

    @model_validator(mode="after")
    def _check_references(self) -> Self:
        """Whatever a gateway's section names must be in the market."""
        firms = [member.firm for member in self.members]
        badges = {badge.name: member.firm for member in self.members for badge in member.badges}
        for n, session in enumerate(self.fix.sessions):
            at = ("fix", "sessions", n)
            for firm in session.drop_copy:
                require_known("firm", firm, firms, *at, "drop_copy")
            if not session.drop_copy:
                require_known("firm", session.firm or session.comp_id, firms, *at, "firm")
            if session.badge:
                require_known("badge", session.badge, badges, *at, "badge")
        for n, login in enumerate(self.sqf.logins):
            require_known("badge", login.badge, badges, "sqf", "logins", n, "badge")
        for venue in self.away.behaviours:
            require_known("venue", venue, self.venues, "away", "behaviours", venue)
        for n, badge in enumerate(self.simulation.makers):
            require_known("badge", badge, badges, "simulation", "makers", n)
        if self.simulation.customer_firm:
            require_known("firm", self.simulation.customer_firm, firms, "simulation", "customer_firm")
        if self.simulation.featured:
            symbols = [option_class.symbol for option_class in self.classes]
            require_known("class", self.simulation.featured, symbols, "simulation", "featured")
        return self


def load_config(path: Path | None = None) -> Config:
    """Read and check a config file, or with no path the shipped one."""
    documents = read_yaml(path or SHIPPED_CONFIG)
    if not documents:
        raise InvalidFile(f"{path}:1: is empty: `optex init` writes a config to start from")
    if len(documents) > 1:
        raise InvalidFile(
            f"{path}:{documents[1].first_line}: a config is one document: remove the `---` above"
        )
    return validate(Config, documents[0])

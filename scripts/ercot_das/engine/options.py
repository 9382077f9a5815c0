"""Where and how dbt runs. This module is light, so that a command can start without importing dbt."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, cast

from ercot_das.arguments import StrPath
from ercot_das.engine.resources import Limits, Resources, resources_of

# Called with the name of a model or an audit as it starts, how many came before it, and how many there are.
OnStep = Callable[[str, int, int], None]


@dataclass(frozen=True)
class Target:
    name: str = "memory"
    profiles_dir: Path | None = None


@dataclass(frozen=True)
class Engine:
    target: Target = field(default_factory=Target)
    resources: Resources = field(default_factory=Resources)
    on_step: OnStep | None = None

    @property
    def is_cluster(self) -> bool:
        """A target of the user's own may run on other machines, which see only the workspace's disk."""
        return self.target.profiles_dir is not None


@dataclass(frozen=True)
class Step:
    """A model, seed or audit that dbt ran."""

    name: str
    kind: str
    path: str
    status: str
    seconds: float


class Machine(Limits, total=False):
    """The keywords of a function that runs dbt."""

    target: str
    profiles_dir: StrPath | None
    on_step: OnStep | None


def engine_of(machine: Machine) -> Engine:
    options: dict[str, Any] = dict(machine)
    profiles_dir = options.pop("profiles_dir", None)
    target = Target(options.pop("target", Target.name), profiles_dir and Path(profiles_dir).resolve())
    on_step = options.pop("on_step", None)
    return Engine(target, resources_of(cast(Limits, options)), on_step)

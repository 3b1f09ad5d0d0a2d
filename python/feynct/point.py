"""One parameter point of a model."""

import dataclasses
import json
from dataclasses import dataclass
from typing import Any

import numpy as np

from .engine import Engine
from .settings import Order, Settings


@dataclass(frozen=True)
class Decay:
    """One channel, with the keys of `feynct decay --json`. Widths are in GeV, and corrections relative."""

    parent: int
    daughters: tuple[int, int]
    channel: str
    tree: float
    width: float | None
    br: float | None
    ew: float | None
    qcd: float | None
    ew_virtual: float | None
    ew_real: float | None
    ew_zfactor: float | None
    qcd_virtual: float | None
    qcd_real: float | None
    qcd_zfactor: float | None
    squared: float | None
    loop_induced: bool
    warnings: list[str]
    error: str | None = None


def _with_arrays(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_arrays(part) for key, part in value.items()}
    if not isinstance(value, list):
        return value
    try:
        return np.array(value)
    except ValueError:  # The items differ in shape.
        return [_with_arrays(part) for part in value]


class Point:
    """Comes from `Model.point`. It never changes, and threads may share it."""

    def __init__(self, engine: Engine, settings: Settings) -> None:
        self._engine, self._settings = engine, settings
        self.masses: dict[str, float] = engine.call(lambda model: model.evaluate(settings, [], False, False))
        """At the tree level, by the names of the particles."""

    def __getitem__(self, expression: str) -> Any:
        """An expression of `feynct eval`: a float if it is real at every point, a complex number, or a NumPy array.

        A coupling is an array [row, order], or with several colour structures a dictionary of those.
        """
        if not isinstance(expression, str):
            raise TypeError(f"an expression is a string, not {expression!r}")
        return _with_arrays(self._engine.call(lambda model: model.evaluate(self._settings, [expression], False, False))[expression])

    def constants(self) -> dict[str, complex]:
        """All renormalization constants, far more quickly than one by one."""
        return self._engine.call(lambda model: model.evaluate(self._settings, [], True, False))

    def inputs(self) -> dict[str, complex]:
        return self._engine.call(lambda model: model.evaluate(self._settings, [], False, True))

    def decays(self, *particles: str | int, order: Order = "full", slha_masses: bool = False) -> list[Decay]:
        """Those of all particles, of one, or of one into two. Particles are names or PDG codes."""
        settings = dataclasses.replace(self._settings, order=order, slha_masses=slha_masses)
        text = self._engine.call(lambda model: model.decay(settings, [str(one) for one in particles]))
        return [Decay(**one | {"daughters": tuple(one["daughters"])}) for one in json.loads(text)["decays"]]

    def __repr__(self) -> str:
        return f"<feynct.Point {', '.join(filter(None, (self._engine.name, self._settings.slha, *self._settings.assignments)))}>"

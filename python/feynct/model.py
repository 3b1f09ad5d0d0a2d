"""A model, and what does not depend on a point."""

import json
import os
import pathlib
from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from typing import Any

from .engine import Engine
from .point import Point
from .scan import Points, Scan, Table
from .settings import Order, Path, Settings, Value, assignments_of, read_slha


@dataclass(frozen=True, repr=False)
class Vertex:
    """A Feynman rule with its counterterm. A notebook shows the LaTeX."""

    text: str
    latex: str | None

    def __repr__(self) -> str:
        return self.text

    def _repr_latex_(self) -> str | None:
        return self.latex and f"$${self.latex}$$"


def _words(words: str | Sequence[str]) -> list[str]:
    return [words] if isinstance(words, str) else list(words)


class Model:
    """Comes from `load`. Threads may share it, and its pickle holds the derived model, so it needs no file."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def point(self, values: Mapping[str, Value] | None = None, /, *, slha: Path | None = None, scale: float | None = None,
              delta: float | None = None, photon_mass: float | None = None, pole: bool = False, **inputs: Value) -> Point:
        """Inputs and switches override the SLHA file. `values` is for names such as Af[3,3,3] and $CKM."""
        settings = Settings(assignments_of({**(values or {}), **inputs}), *read_slha(slha), scale, delta, photon_mass, pole)
        return Point(self._engine, settings)

    def scan(self, points: Points, expressions: str | Sequence[str] = (), values: Mapping[str, Value] | None = None, *,
             slha: Path | None = None, constants: bool = False, executor: Executor | None = None, order: Order = "full",
             slha_masses: bool = False, scale: float | None = None, delta: float | None = None,
             photon_mass: float | None = None, pole: bool = False, **inputs: Value) -> Table:
        """A NumPy array for each varied name, each expression, "error" and "warnings": ready for pandas.DataFrame.

        `points` is a grid, as a dictionary of lists, or else a list of dictionaries or a DataFrame. The expressions
        are those of `feynct scan`. A bad point has NaN and its reason. Without an executor, all cores are used.
        """
        settings = Settings(assignments_of({**(values or {}), **inputs}), *read_slha(slha), scale, delta, photon_mass, pole,
                            order, slha_masses)
        return Scan(self._engine, settings, _words(expressions), constants).table(points, executor)

    def show(self, *names: str | int, switches: Mapping[str, Value] | None = None) -> str:
        """The text of `feynct show`: a vertex, a constant, or without names the whole model."""
        return self._engine.call(lambda model: model.show([str(name) for name in names], assignments_of(switches)))

    def vertex(self, *particles: str | int, switches: Mapping[str, Value] | None = None) -> Vertex:
        latex = self._engine.call(lambda model: model.latex([str(name) for name in particles], assignments_of(switches)))
        return Vertex(self.show(*particles, switches=switches), latex)

    def check(self, switches: Mapping[str, Value] | None = None) -> dict[str, Any]:
        """The JSON of `feynct check`."""
        report: dict[str, Any] = json.loads(self._engine.call(lambda model: model.check(assignments_of(switches))))
        return report

    def generate(self, folder: Path, formats: str | Sequence[str] = ("feynarts", "cpp")) -> list[pathlib.Path]:
        """Writes the files of `feynct generate`, and lists them."""
        files = self._engine.call(lambda model: model.generate(os.fspath(folder), _words(formats)))
        return [pathlib.Path(folder, file) for file in files]

    def __repr__(self) -> str:
        return f"<feynct.Model {self._engine.name}>"


def load(model: Path, *, alpha: str | None = None) -> Model:
    """A shipped model such as "mssm", or a YAML file. `alpha` is "0", "mz" or "gf"."""
    return Model(Engine(os.fspath(model), alpha))

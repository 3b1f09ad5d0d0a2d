"""Many points, in threads or through an executor."""

import itertools
import os
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .engine import Engine
from .errors import InputError
from .settings import Settings, Value, text_of

Points = Mapping[str, Iterable[Value]] | Iterable[Mapping[str, Value]]
Table = dict[str, NDArray[Any]]
_Point = list[tuple[str, str]]
_Rows = tuple[NDArray[np.complex128], list[str], list[str]]


def _listed(points: Points) -> list[Mapping[str, Value]]:
    if isinstance(points, Mapping):
        axes = [[axis] if isinstance(axis, str) or not isinstance(axis, Iterable) else axis for axis in points.values()]
        return [dict(zip(points, values)) for values in itertools.product(*axes)]
    listed: list[Mapping[str, Value]] = points.to_dict("records") if hasattr(points, "to_dict") else list(points)
    if any(not isinstance(point, Mapping) or point.keys() != listed[0].keys() for point in listed):
        raise InputError("error: each point of a list is a dictionary, and all have the same names")
    return listed


@dataclass(frozen=True)
class Scan:
    engine: Engine
    settings: Settings
    expressions: Sequence[str]
    constants: bool

    def table(self, points: Points, executor: Executor | None) -> Table:
        listed = _listed(points)
        if not listed:
            raise InputError("error: this scan has no points")
        texts = [[(name, text_of(value)) for name, value in point.items()] for point in listed]
        columns = self.engine.call(lambda model: model.columns(self.settings, self.expressions, self.constants, texts))
        names = [name for name, _ in columns]
        with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as threads:
            values, errors, warnings = zip(*self._distributed(names, texts, threads if executor is None else executor))
        table: Table = {name: np.array([point[name] for point in listed]) for name in listed[0]}
        for (name, is_real), column in zip(columns, np.concatenate(values).T):
            table.setdefault(name, (column.real if is_real else column).copy())
        for name, parts in (("error", errors), ("warnings", warnings)):
            table[name] = np.array(list(itertools.chain(*parts)), dtype=object)
        return table

    def _distributed(self, names: list[str], points: list[_Point], executor: Executor) -> list[_Rows]:
        # Small scans still reach all workers, and large ones send the model less often.
        size = min(1 + len(points) // 256, 100)
        futures = [executor.submit(self._rows, names, points[at:at + size]) for at in range(0, len(points), size)]
        try:
            return [future.result() for future in futures]
        except BaseException:
            for future in futures:
                future.cancel()
            raise

    def _rows(self, names: list[str], points: list[_Point]) -> _Rows:
        values, errors, warnings = zip(*self.engine.call(
            lambda model: [model.row(self.settings, self.expressions, self.constants, names, point) for point in points]))
        return np.array(values, dtype=np.complex128), list(errors), list(warnings)

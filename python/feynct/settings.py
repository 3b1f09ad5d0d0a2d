"""What fixes a parameter point, in the form that the compiled model takes."""

import numbers
import os
import pathlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from .errors import InputError

Value = complex | str
"""A number, True or False, or text as for the command's --set."""
Path = str | os.PathLike[str]
Order = Literal["tree", "qcd", "ew", "full"]


def text_of(value: Value) -> str:
    if isinstance(value, numbers.Real) and not isinstance(value, numbers.Integral):
        return repr(float(value))
    if isinstance(value, numbers.Complex) and not isinstance(value, numbers.Real):
        return f"{float(value.real)!r} + ({float(value.imag)!r}) I"
    return str(value)


def assignments_of(values: Mapping[str, Value] | None) -> tuple[str, ...]:
    return tuple(f"{name}={text_of(value)}" for name, value in (values or {}).items())


@dataclass(frozen=True)
class Settings:
    assignments: tuple[str, ...]
    slha: str | None
    slha_text: bytes | None  # so that neither an edit nor another machine changes the point
    scale: float | None
    delta: float | None
    photon_mass: float | None
    pole: bool
    order: Order = "full"
    slha_masses: bool = False


def read_slha(path: Path | None) -> tuple[str | None, bytes | None]:
    if path is None:
        return None, None
    try:
        return os.fspath(path), pathlib.Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"{os.fspath(path)}: error: cannot open this file") from error

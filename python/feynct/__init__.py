"""Feynman rules, one-loop counterterms and decay widths from a Lagrangian. Start with `load`."""

from . import _core
from .engine import SHIPPED_FOLDER
from .errors import InputError, InternalError, ModelWarning, PointError
from .model import Model, Vertex, load
from .point import Decay, Point

__all__ = ["SHIPPED_FOLDER", "Decay", "InputError", "InternalError", "Model", "ModelWarning", "Point", "PointError",
           "Vertex", "load"]
__version__ = _core.version

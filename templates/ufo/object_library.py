"""The classes of the UFO format. Each object enters the list of its kind when it is made."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, ClassVar

all_particles: list[Particle] = []
all_parameters: list[Parameter] = []
all_CTparameters: list[Parameter] = []
all_lorentz: list[Lorentz] = []
all_couplings: list[Coupling] = []
all_vertices: list[Vertex] = []
all_CTvertices: list[CTVertex] = []
all_functions: list[Function] = []
all_orders: list[CouplingOrder] = []


@dataclass(eq=False, repr=False)
class Named:
    home: ClassVar[str]
    name: str

    def __post_init__(self) -> None:
        # By name, since MadGraph puts another list in its place at times.
        globals()[self.home].append(self)

    def __repr__(self) -> str:
        return self.name

    def get(self, key: str) -> Any:
        return getattr(self, key)

    def set(self, key: str, value: Any) -> None:
        setattr(self, key, value)


@dataclass(eq=False, repr=False)
class Parameter(Named):
    home = "all_parameters"
    nature: str
    type: str
    value: float | str
    lhablock: str | None = None
    lhacode: list[int] | None = None

    @property
    def texname(self) -> str:
        return self.name


@dataclass(eq=False, repr=False)
class Particle(Named):
    home = "all_particles"
    pdg_code: int
    antiname: str
    spin: int
    color: int
    mass: Parameter
    width: Parameter
    charge: float
    goldstoneboson: bool = False
    propagating: bool = True
    line: str = field(init=False)

    def __post_init__(self) -> None:
        super().__post_init__()
        self.texname, self.antitexname = self.name, self.antiname
        self.selfconjugate = self.name == self.antiname
        self.line = {-1: "dotted", 1: "dashed", 2: "straight", 3: "wavy" if self.color == 1 else "curly"}[self.spin]

    def anti(self) -> Particle:
        color = self.color if self.color in (1, 8) else -self.color
        return replace(self, name=self.antiname, antiname=self.name, pdg_code=-self.pdg_code, color=color,
                       charge=-self.charge)


@dataclass(eq=False, repr=False)
class Lorentz(Named):
    home = "all_lorentz"
    spins: list[int]
    structure: str


@dataclass(eq=False, repr=False)
class Coupling(Named):
    home = "all_couplings"
    value: str | dict[int, str]  # by the power of epsilon
    order: dict[str, int]

    def pole(self, degree: int) -> str:
        series = self.value if isinstance(self.value, dict) else {0: self.value}
        return series.get(-degree, "ZERO")


@dataclass(eq=False, repr=False)
class Vertex(Named):
    home = "all_vertices"
    particles: list[Particle]
    color: list[str]
    lorentz: list[Lorentz]
    couplings: dict[tuple[int, ...], Coupling]


@dataclass(eq=False, repr=False)
class CTVertex(Vertex):
    home = "all_CTvertices"
    type: str
    loop_particles: list[list[list[Particle]]]


@dataclass(eq=False, repr=False)
class Function(Named):
    home = "all_functions"
    arguments: tuple[str, ...]
    expr: str


@dataclass(eq=False, repr=False)
class CouplingOrder(Named):
    home = "all_orders"
    expansion_order: int
    hierarchy: int
    perturbative_expansion: int

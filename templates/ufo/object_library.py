"""The classes of the UFO format. Each object enters the list of its kind when it is made.

MadGraph hides Python's own library while it imports a model, so this uses none of it.
"""

from __future__ import annotations

all_particles: list[Particle] = []
all_parameters: list[Parameter] = []
all_CTparameters: list[Parameter] = []
all_lorentz: list[Lorentz] = []
all_couplings: list[Coupling] = []
all_vertices: list[Vertex] = []
all_CTvertices: list[Vertex] = []
all_functions: list[Function] = []
all_orders: list[CouplingOrder] = []


class Named:
    name: str

    def __repr__(self) -> str:
        return self.name

    def get(self, key: str) -> object:
        return getattr(self, key)

    def set(self, key: str, value: object) -> None:
        setattr(self, key, value)


class Parameter(Named):
    def __init__(self, name: str, nature: str, type: str, value: float | str, lhablock: str | None = None,
                 lhacode: list[int] | None = None) -> None:
        self.name = self.texname = name
        self.nature, self.type, self.value = nature, type, value
        self.lhablock, self.lhacode = lhablock, lhacode
        all_parameters.append(self)


class Particle(Named):
    def __init__(self, pdg_code: int, name: str, antiname: str, spin: int, color: int, mass: Parameter,
                 width: Parameter, charge: float, goldstoneboson: bool = False) -> None:
        self.name = self.texname = name
        self.antiname = self.antitexname = antiname
        self.pdg_code, self.spin, self.color, self.charge = pdg_code, spin, color, charge
        self.mass, self.width = mass, width
        self.goldstoneboson, self.selfconjugate, self.propagating = goldstoneboson, name == antiname, True
        self.line = {-1: "dotted", 1: "dashed", 2: "straight", 3: "wavy" if color == 1 else "curly"}[spin]
        all_particles.append(self)

    def anti(self) -> Particle:
        color = self.color if self.color in (1, 8) else -self.color
        return Particle(-self.pdg_code, self.antiname, self.name, self.spin, color, self.mass, self.width,
                        -self.charge, self.goldstoneboson)


class Lorentz(Named):
    def __init__(self, name: str, spins: list[int], structure: str) -> None:
        self.name, self.spins, self.structure = name, spins, structure
        all_lorentz.append(self)


class Coupling(Named):
    """The value of a counterterm is a dictionary, by the power of epsilon."""

    def __init__(self, name: str, value: str | dict[int, str], order: dict[str, int]) -> None:
        self.name, self.value, self.order = name, value, order
        all_couplings.append(self)

    def pole(self, degree: int) -> str:
        series = self.value if isinstance(self.value, dict) else {0: self.value}
        return series.get(-degree, "ZERO")


class Vertex(Named):
    home = all_vertices

    def __init__(self, name: str, particles: list[Particle], color: list[str], lorentz: list[Lorentz],
                 couplings: dict[tuple[int, ...], Coupling]) -> None:
        self.name, self.particles, self.color, self.lorentz, self.couplings = name, particles, color, lorentz, couplings
        self.home.append(self)


class CTVertex(Vertex):
    home = all_CTvertices

    def __init__(self, name: str, particles: list[Particle], color: list[str], lorentz: list[Lorentz],
                 couplings: dict[tuple[int, ...], Coupling], type: str,
                 loop_particles: list[list[list[Particle]]]) -> None:
        super().__init__(name, particles, color, lorentz, couplings)
        self.type, self.loop_particles = type, loop_particles


class Function(Named):
    def __init__(self, name: str, arguments: tuple[str, ...], expression: str) -> None:
        self.name, self.arguments, self.expr = name, arguments, expression
        all_functions.append(self)


class CouplingOrder(Named):
    def __init__(self, name: str, expansion_order: int, hierarchy: int, perturbative_expansion: int) -> None:
        self.name, self.expansion_order, self.hierarchy = name, expansion_order, hierarchy
        self.perturbative_expansion = perturbative_expansion
        all_orders.append(self)

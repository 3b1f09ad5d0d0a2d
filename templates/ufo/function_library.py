"""The functions that formulas use beside those of cmath."""

from .object_library import Function

complexconjugate = Function("complexconjugate", ("z",), "z.conjugate()")
re = Function("re", ("z",), "z.real")
im = Function("im", ("z",), "z.imag")
arg = Function("arg", ("z",), "cmath.phase(z)")

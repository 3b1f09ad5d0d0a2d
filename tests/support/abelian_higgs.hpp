#pragma once

#include <string>

#include "support/support.hpp"

namespace feynct::test {

/// A broken U(1) with one Dirac fermion: the smallest model that has every kind of field.
inline const std::string kAbelianHiggs = R"(format: 1
name: toy
indices:
  Flavour: {range: 2, names: [j, k]}
gauge:
  U1X: {group: U(1), coupling: GX, boson: X}
fields:
  Phi: {type: scalar, U1X: 1}
  Psi[j]: {type: fermion, U1X: 2}
  Chi[j]: {type: fermion, U1X: -2}
definitions:
  vev: MX/(Sqrt[2] GX)
potential:
  - -MuSq Conjugate[Phi] Phi + Lam (Conjugate[Phi] Phi)^2
  - PlusHC[MF[j] Psi[j] Chi[j]]
mixings:
  X: Zp
  Phi: vev + (h + I a)/Sqrt[2]
  Psi[j]: Left[f[j]]
  Chi[j]: Conjugate[Right[f[j]]]
parameters:
  GX: {default: 0.5, shift: GX dGX}
  MX: {default: 100, unit: GeV}
  Mh: {default: 150, unit: GeV}
  MF[j]: {default: 30 j, unit: GeV}
  MuSq: {solved: true}
  Lam: {solved: true}
particles:
  h: {class: 'S[1]', self-conjugate: true, mass: Mh, renormalize: on-shell}
  a: {class: 'S[2]', self-conjugate: true, goldstone-of: Zp, renormalize: minimal}
  Zp: {class: 'V[1]', self-conjugate: true, mass: MX, renormalize: on-shell}
  u: {class: 'U[1]', ghost-of: Zp}
  f[j]: {class: 'F[1]', mass: 'MF[j]', numbers: FermionNumber, renormalize: on-shell}
renormalization:
  - constants:
      dGX: -dZZp1/2
)";

}  // namespace feynct::test

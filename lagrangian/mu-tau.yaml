format: 1
name: mutau
description: The Standard Model with the gauged difference of muon and tau number
include: sm
gauge:
  U1X: {group: U(1), coupling: gX, boson: X}
fields:
  L[g]: {U1X: [0, 1, -1]}
  Ec[g]: {U1X: [0, -1, 1]}
  chi: {type: scalar, U1X: 1, vev: 'w/Sqrt[2]'}
potential: MuChiSq Conjugate[chi] chi + Lambda2 (Conjugate[chi] chi)^2 + Lambda3 Conjugate[chi] chi Conjugate[Phi].Phi
parameters:
  gX: {default: 0.1}
  w: {unit: GeV, default: 2000}
  MuChiSq: {unit: GeV^2, solved: true}
  Lambda2: {default: 0.1}
  Lambda3: {default: 0.01}
particles:
  X0: {name: Zp, pdg: 32}
  chi0R: {name: H2, pdg: 35}

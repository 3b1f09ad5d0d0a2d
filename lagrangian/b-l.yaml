format: 1
name: BminusL
description: The Standard Model with gauged B - L, three neutrino singlets and kinetic mixing
include: sm
gauge:
  U1X: {group: U(1), coupling: gX, boson: X, kinetic-mixing: {U1Y: gtilde}}
fields:
  L[g]: {U1X: -1}
  Ec[g]: {U1X: 1}
  Q[g]: {U1X: 1/3}
  Uc[g]: {U1X: -1/3}
  Dc[g]: {U1X: -1/3}
  N[g]: {type: fermion, U1X: 1}
  chi: {type: scalar, U1X: -2, vev: 'w/Sqrt[2]'}
potential: MuChiSq Conjugate[chi] chi + Lambda2 (Conjugate[chi] chi)^2 + Lambda3 Conjugate[chi] chi Conjugate[Phi].Phi
yukawa: PlusHC[yN[g]/2 chi N[g] N[g] + Ynu[g, f] L[g].Phi N[f]]
parameters:
  gX: {default: 0.2}
  gtilde: {default: -0.1}
  w: {unit: GeV, default: 5000}
  MuChiSq: {unit: GeV^2, solved: true}
  Lambda2: {default: 0.1}
  Lambda3: {default: 0.01}
  yN[g]: {default: g/10}
  Ynu[g, f]: {type: complex, default: 0}
particles:
  X0: {name: Zp, pdg: 32}
  chi0R: {name: H2, pdg: 35}

format: 1
name: seesaw2
description: The Standard Model with a scalar triplet, the seesaw of type II
include: sm
fields:
  Del: {type: scalar, U1Y: 1, SU2L: 3, vev: 'vDel/Sqrt[2]'}
definitions:
  M: Matrix[Del]
  square: Tr[Dagger[M].M]
potential:
  - MDel^2 square + PlusHC[MuDel Phi.Dagger[M].Phi]
  - Lambda1 Conjugate[Phi].Phi square + Lambda2 square^2 + Lambda3 Tr[Dagger[M].M.Dagger[M].M]
  - Lambda4 Conjugate[Phi].M.Dagger[M].Phi
yukawa: PlusHC[YDel[g, f] L[g].M.L[f]]
parameters:
  vDel: {unit: GeV, default: 0.001, scan: [20, 60]}
  MDel: {unit: GeV, default: 1000}
  MuDel: {unit: GeV, solved: true}
  Lambda1: {default: 0.2}
  Lambda2: {default: 0.1}
  Lambda3: {default: 0.1}
  Lambda4: {default: 0.3}
  YDel[g, f]: {type: complex, default: 'If[g == f, g/10^8, 0]'}
particles:
  Del0R: {name: DelR, pdg: 35}
  Del0I: {name: DelI, pdg: 36}
  Delpc: {name: Delm, pdg: -37}

format: 1
name: leptoquark
description: The Standard Model with the scalar leptoquark S1
include: sm
fields:
  S: {type: scalar, U1Y: 1/3, SU3C: -3}
potential: MuS^2 Conjugate[S].S + LambdaS/2 (Conjugate[S].S)^2 + LambdaHS Conjugate[S].S Conjugate[Phi].Phi
yukawa: PlusHC[yL[g, f] Q[g].L[f] S + yR[g, f] Uc[g] Ec[f] Conjugate[S]]
parameters:
  MuS: {unit: GeV, default: 1500}
  LambdaS: {default: 0.2}
  LambdaHS: {default: 0.1}
  yL[g, f]: {type: complex, default: 'If[g + f < 6, 0, 0.5]'}
  yR[g, f]: {type: complex, default: 0}
particles:
  S1: {pdg: 42}

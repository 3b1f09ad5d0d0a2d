format: 1
name: xsm
description: The Standard Model with a real singlet that has a vev
include: sm
fields:
  S: {type: real scalar, vev: w}
potential: MuSSq/2 S^2 + LambdaS/4 S^4 + LambdaHS/2 S^2 Conjugate[Phi].Phi
parameters:
  w: {unit: GeV, default: 500}
  MuSSq: {unit: GeV^2, solved: true}
  LambdaS: {default: 0.2}
  LambdaHS: {default: 0.1}
particles:
  S0: {name: H2, pdg: 35}

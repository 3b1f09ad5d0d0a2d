format: 1
name: singlet
file: SingletCT
description: The Standard Model with a real scalar singlet that is odd under a Z2 symmetry
include: sm

fields:
  Sigma: {type: real scalar}

potential:
  - MuSSq/2 Sigma^2 + LambdaS/4 Sigma^4
  - LambdaHS/2 Sigma^2 Conjugate[Phi].Phi

mixings:
  Sigma: S0

parameters:
  MS0: {description: singlet mass, unit: GeV, default: 200}
  LambdaS: {description: singlet self-coupling, default: 0.1, renormalize: minimal}
  LambdaHS: {description: portal coupling, default: 0.3, renormalize: minimal}
  MuSSq: {unit: GeV^2, solved: true}

particles:
  S0:
    class: S[7]
    description: singlet
    self-conjugate: true
    mass: MS0
    renormalize: on-shell

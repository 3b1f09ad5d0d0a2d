format: 1
name: sextet
description: The Standard Model with a scalar colour sextet that couples to two up quarks
include: sm
fields:
  S: {type: scalar, U1Y: 4/3, SU3C: 6}
definitions:
  square: Dagger[Matrix[S]].Matrix[S]
potential:
  - MuS^2 Tr[square] + Lambda1 Tr[square]^2 + Lambda2 Tr[square.square]
  - LambdaH Conjugate[Phi].Phi Tr[square]
yukawa: PlusHC[y/2 Uc[1].Matrix[S].Uc[1]]
parameters:
  MuS: {unit: GeV, default: 2000}
  Lambda1: {default: 0.2}
  Lambda2: {default: 0.3}
  LambdaH: {default: 0.1}
  y: {default: 0.4}
particles:
  S1: {name: diquark}

format: 1
name: singletdoublet
description: The Standard Model with a Majorana singlet and a vector-like doublet
include: sm
fields:
  chi: {type: fermion}
  D1: {type: fermion, U1Y: -1/2, SU2L: 2}
  D2: {type: fermion, U1Y: 1/2, SU2L: 2}
yukawa: PlusHC[MSing/2 chi chi + MDoub D1.D2 + Yuk1 D1.Phi chi + Yuk2 Conjugate[Phi].D2 chi]
parameters:
  MSing: {unit: GeV, default: 150}
  MDoub: {unit: GeV, default: 400}
  Yuk1: {default: 0.6}
  Yuk2: {default: 0.3}
particles:
  D1m: {name: chim}

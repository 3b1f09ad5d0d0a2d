format: 1
name: toppartner
description: The Standard Model with a vector-like singlet quark that mixes with the top quark
include: sm
fields:
  Tl: {type: fermion, U1Y: 2/3, SU3C: 3}
  Tc: {type: fermion, U1Y: -2/3, SU3C: -3}
yukawa: PlusHC[yU Q[3].Phi Tc + Tl (mU Uc[3] + MTp Tc)]
parameters:
  yU: {default: 0.5}
  mU: {unit: GeV, default: 0}
  MTp: {unit: GeV, default: 1200}
particles:
  Tl1: {name: tp, pdg: 8}

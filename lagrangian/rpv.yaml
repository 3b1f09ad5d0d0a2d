format: 1
name: rpv
description: The MSSM with one term that violates baryon number
include: mssm
superpotential: Lpp Eps[Uc[3], Dc[1], Dc[2]]
soft: PlusHC[Tpp Eps[Uc[3], Dc[1], Dc[2]]]
parameters:
  Lpp: {type: complex, default: 0.1}
  Tpp: {type: complex, unit: GeV, default: 0}
restrictions:
  SQCDCT: ~
slha:
  if-not-diagonal: ~

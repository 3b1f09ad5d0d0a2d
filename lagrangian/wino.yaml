format: 1
name: wino
description: The Standard Model with a Majorana triplet
include: sm
fields:
  chi: {type: fermion, SU2L: 3}
yukawa: PlusHC[Mchi/2 chi.chi]
parameters:
  Mchi: {unit: GeV, default: 1000}

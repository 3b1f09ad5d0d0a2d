format: 1
name: quintuplet
description: The Standard Model with a Majorana quintuplet, as in minimal dark matter
include: sm
fields:
  chi: {type: fermion, SU2L: 5}
yukawa: PlusHC[Mchi/2 chi.chi]
parameters:
  Mchi: {unit: GeV, default: 10000}

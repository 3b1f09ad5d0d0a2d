format: 1
name: seesaw1
description: The Standard Model with three Majorana singlets, the seesaw of type I
include: sm
fields:
  N[g]: {type: fermion}
yukawa: PlusHC[Ynu[g, f] L[g].Phi N[f] + MN[g, f]/2 N[g] N[f]]
parameters:
  Ynu[g, f]: {type: complex, default: 'If[g == f, 0.01, 0]'}
  MN[g, f]: {type: complex, unit: GeV, default: 'If[g == f, 1000 g, 0]'}
particles:
  N0x1: {name: N1, pdg: 9900012}
  N0x2: {name: N2, pdg: 9900014}
  N0x3: {name: N3, pdg: 9900016}

format: 1
name: scotogenic
description: The inert doublet model with three odd Majorana singlets, whose loops give neutrinos a mass
include: idm
fields:
  N[g]: {type: fermion}
yukawa: PlusHC[hN[g, f] L[g].Eta N[f] + MN[g]/2 N[g] N[g]]
parameters:
  hN[g, f]: {type: complex, default: 'If[g == f, 0.1, 0]'}
  MN[g]: {unit: GeV, default: 1000 g}

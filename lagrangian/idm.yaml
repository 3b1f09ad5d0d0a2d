format: 1
name: idm
description: The inert doublet model
include: sm
fields:
  Eta: {type: scalar, U1Y: 1/2, SU2L: 2}
potential:
  - MuEta^2 Conjugate[Eta].Eta + Lambda2/2 (Conjugate[Eta].Eta)^2
  - Lambda3 Conjugate[Phi].Phi Conjugate[Eta].Eta + Lambda4 Conjugate[Phi].Eta Conjugate[Eta].Phi
  - Lambda5/2 PlusHC[(Conjugate[Phi].Eta)^2]
parameters:
  MuEta: {unit: GeV, default: 300}
  Lambda2: {default: 0.2}
  Lambda3: {default: 0.4}
  Lambda4: {default: -0.3}
  Lambda5: {default: -0.1}
particles:
  Etap: {pdg: 37}
  Eta0R: {name: EtaR, pdg: 35}
  Eta0I: {name: EtaI, pdg: 36}

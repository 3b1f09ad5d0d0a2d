# Conventions and scheme: T. Fritzsche, T. Hahn, S. Heinemeyer, F. von der Pahlen, H. Rzehak and
# C. Schappacher, arXiv:1309.1692.
format: 1
name: mssm
file: MSSMCT
description: The complex MSSM with one-loop counterterms
include: [parts/supersymmetry, parts/mssm-higgs]

restrictions:
  SQCDCT:
    description: Supersymmetric QCD, the limit of the MSSM without electroweak couplings
    zero: EL
    exclude: [neutrino, lepton, neutralino, chargino, h, H, A, G0, Hm, Gm, sneutrino, slepton,
              gamma, Z, W, uA, uZ, um, uplus]

slha:
  if-not-diagonal: the model mssm-fv has flavour violation

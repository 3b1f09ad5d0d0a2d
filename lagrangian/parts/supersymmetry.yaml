# What the MSSM and the NMSSM share: superfields.yaml, with sfermions that do not mix between generations.
format: 1
include: [electroweak, qcd, two-doublets, sfermions, superfields]

soft:
  - MSL2[g] square[L[g]] + MSE2[g] square[Ec[g]]
  - MSQ2[g] square[Q[g]] + MSU2[g] square[Uc[g]] + MSD2[g] square[Dc[g]]
  - PlusHC[Af[2, g, g] We[g] + Af[3, g, g] Wu[g] + Af[4, g, g] Wd[g]]

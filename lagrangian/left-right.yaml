# The couplings are real, and the Yukawa couplings diagonal in the generations.
format: 1
name: leftright
description: The left-right model with a bidoublet and two triplets
indices:
  Generation: {range: 3, names: [j, g, f], style: 8}
gauge:
  U1B: {group: U(1), coupling: gB, boson: B}
  SU2L: {group: SU(2), coupling: gL, boson: WL}
  SU2R: {group: SU(2), coupling: gR, boson: WR}
  SU3C: {group: SU(3), coupling: GS, boson: Ga}
fields:
  QL[g]: {type: fermion, U1B: 1/6, SU2L: 2, SU3C: 3}
  QRc[g]: {type: fermion, U1B: -1/6, SU2R: -2, SU3C: -3}
  LL[g]: {type: fermion, U1B: -1/2, SU2L: 2}
  LRc[g]: {type: fermion, U1B: 1/2, SU2R: -2}
  Phi: {type: scalar, SU2L: 2, SU2R: -2, vev: ['vk1/Sqrt[2]', 'vk2/Sqrt[2]']}
  DelL: {type: scalar, U1B: 1, SU2L: 3, vev: 'vL/Sqrt[2]'}
  DelR: {type: scalar, U1B: 1, SU2R: 3, vev: 'vR/Sqrt[2]'}
definitions:
  square[x]: Conjugate[x].x
  det: Conjugate[Tilde[Phi]].Phi
  ML: Matrix[DelL]
  MR: Matrix[DelR]
potential:
  - -Mu1Sq square[Phi] - Mu2Sq PlusHC[det] - MuLSq square[DelL] - MuRSq square[DelR]
  - Lambda1 square[Phi]^2 + Lambda2 PlusHC[det^2] + Lambda3 Conjugate[det] det + Lambda4 square[Phi] PlusHC[det]
  - Rho1L square[DelL]^2 + Rho2L square[DelL.DelL] + Rho1R square[DelR]^2 + Rho2R square[DelR.DelR]
  - Rho3 square[DelL] square[DelR] + Rho4 PlusHC[DelL.DelL Conjugate[DelR.DelR]]
  - square[DelL] (Alpha1L square[Phi] + Alpha2L PlusHC[det]) + Alpha3L square[Dagger[ML].Phi]
  - square[DelR] (Alpha1R square[Phi] + Alpha2R PlusHC[det]) + Alpha3R square[Phi.MR]
  - PlusHC[Conjugate[ML.Phi].((Beta1 Phi + Beta2 Tilde[Phi]).MR) + Beta3 Conjugate[ML.Tilde[Phi]].(Phi.MR)]
yukawa:
  - PlusHC[QRc[g].Conjugate[yQ[g] Phi + zQ[g] Tilde[Phi]].QL[g]]
  - PlusHC[LRc[g].Conjugate[yE[g] Phi + zE[g] Tilde[Phi]].LL[g]]
  - PlusHC[fL[g] LL[g].ML.LL[g] + fR[g] LRc[g].Conjugate[MR].LRc[g]]
parameters:
  name: {for: [{name: [gL, gR], x: 0.65}, {name: gB, x: 0.42}, {name: GS, x: 1.2}], default: x}
  vev: {for: [{vev: vk1, x: 240}, {vev: vk2, x: 40}, {vev: vL, x: 0}, {vev: vR, x: 10000}], unit: GeV, default: x}
  mass: {for: {mass: [Mu1Sq, Mu2Sq, MuRSq]}, unit: GeV^2, solved: true}
  MuLSq: {unit: GeV^2, default: 10^6}
  Beta3: {solved: true}
  large: {for: {large: [Rho3, Alpha3L, Alpha3R]}, default: 1}
  medium: {for: {medium: [Lambda1, Rho1L, Rho1R, Rho2L, Rho2R]}, default: 0.13}
  small: {for: {small: [Lambda2, Lambda3, Lambda4, Rho4, Alpha1L, Alpha1R, Alpha2L, Alpha2R]}, default: 0.01}
  beta: {for: {beta: [Beta1, Beta2]}, default: 0}
  yQ[g]: {default: 'If[g < 3, g^9/70000, 1]'}
  zQ[g]: {default: 'If[g < 3, -g^5/25000, -0.14]'}
  yE[g]: {default: 0}
  zE[g]: {default: 'If[g < 3, g^8/400000, 0.01]'}
  fL[g]: {default: g/10}
  fR[g]: {default: g/10}
particles:
  WLp1: {name: W, pdg: 24}
  WLp2: {name: Wp, pdg: 34}
  B01: {name: Z, pdg: 23}
  B02: {name: Zp, pdg: 32}
  QL1: {name: up}
  QL2: {name: down}
  LL0: {name: neutrino}
  LLm: {name: lepton}
  Phi1R: {name: H}
  Phi1I: {name: A}
  Phip: {name: Hp}
  DelLpp: {name: Hpp}
  up1: {pdg: 2}
  up2: {pdg: 4}
  up3: {pdg: 6}
  down1: {pdg: 1}
  down2: {pdg: 3}
  down3: {pdg: 5}
  lepton1: {pdg: 11}
  lepton2: {pdg: 13}
  lepton3: {pdg: 15}
  H1: {pdg: 25}
  neutrino1x1: {pdg: 12}
  neutrino1x2: {pdg: 14}
  neutrino1x3: {pdg: 16}

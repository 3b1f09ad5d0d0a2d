# The gauginos have no Majorana masses, and the sfermions no trilinear couplings: loops induce neither.
format: 1
name: diracgauginos
description: The supersymmetric Standard Model with supersoft Dirac masses for all gauginos
indices:
  Generation: {range: 3, names: [j, g, f], style: 8}
gauge:
  U1Y: {group: U(1), coupling: gY, boson: B, gaugino: bino}
  SU2L: {group: SU(2), coupling: gL, boson: Wi, gaugino: wino}
  SU3C: {group: SU(3), coupling: GS, boson: Ga, gaugino: gluino}
superfields:
  Hd: {U1Y: -1/2, SU2L: 2, fermion: hd, vev: 'vd/Sqrt[2]'}
  Hu: {U1Y: 1/2, SU2L: 2, fermion: hu, vev: 'vu/Sqrt[2]'}
  sL[g]: {U1Y: -1/2, SU2L: 2, fermion: L}
  sE[g]: {U1Y: 1, fermion: Ec}
  sQ[g]: {U1Y: 1/6, SU2L: 2, SU3C: 3, fermion: Q}
  sU[g]: {U1Y: -2/3, SU3C: -3, fermion: Uc}
  sD[g]: {U1Y: 1/3, SU3C: -3, fermion: Dc}
  Sing: {fermion: singlino, dirac-mass: {U1Y: mD1}, vev: 'vS/Sqrt[2]'}
  Trip: {SU2L: 3, fermion: triplino, dirac-mass: {SU2L: mD2}, vev: 'vT/Sqrt[2]'}
  Oct: {SU3C: 8, fermion: octino, dirac-mass: {SU3C: mD3}}
definitions:
  square[x]: Conjugate[x].x
superpotential: Ye[g] Hd.sL[g] sE[g] + Yd[g] Hd.sQ[g] sD[g] + Yu[g] sQ[g].Hu sU[g] + MUE Hu.Hd
soft:
  - MHdSq square[Hd] + MHuSq square[Hu] + PlusHC[BMu Hu.Hd]
  - MSL2[g] square[sL[g]] + MSE2[g] square[sE[g]]
  - MSQ2[g] square[sQ[g]] + MSU2[g] square[sU[g]] + MSD2[g] square[sD[g]]
  - MSingSq square[Sing] + MTripSq square[Trip] + MOctSq square[Oct] + PlusHC[tS Sing]
parameters:
  name: {for: [{name: gY, x: 0.36}, {name: gL, x: 0.64}, {name: GS, x: 1.2}], default: x}
  vev: {for: [{vev: vd, x: 48}, {vev: vu, x: 241}, {vev: vS, x: 0}, {vev: vT, x: 1}], unit: GeV, default: x}
  mass: {for: [{mass: mD1, x: 500}, {mass: mD2, x: 1000}, {mass: mD3, x: 3000}, {mass: MUE, x: 400}], unit: GeV, default: x}
  fixed: {for: {fixed: [MHdSq, MHuSq, MTripSq, tS]}, solved: true}
  soft: {for: {soft: [BMu, MSingSq, MOctSq, 'MSL2[g]', 'MSE2[g]', 'MSQ2[g]', 'MSU2[g]', 'MSD2[g]']}, unit: GeV^2, default: 10^6}
  Ye[g]: {default: 'If[g < 3, g^8/70000, 0.052]'}
  Yd[g]: {default: 'If[g < 3, g^4/7000, 0.12]'}
  Yu[g]: {default: 'If[g < 3, g^9/70000, 1]'}
particles:
  B01: {name: Z, pdg: 23}
  Wip: {name: W, pdg: 24}
  bino0: {name: neutralino}
  winop: {name: chargino}
  L0: {name: neutrino}
  Lm: {name: lepton}
  Q1: {name: up}
  Q2: {name: down}
  sL0: {name: sneutrino}
  sLm: {name: slepton}
  sQ1: {name: sup}
  sQ2: {name: sdown}
  Hd0R: {name: H}
  Hd0I: {name: A}
  Hup: {name: Hp}
  Oct0R: {name: sgluonR}
  Oct0I: {name: sgluonI}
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
  neutrino1: {pdg: 12}
  neutrino2: {pdg: 14}
  neutrino3: {pdg: 16}

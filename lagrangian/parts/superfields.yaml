# What all supersymmetric models share: the superfields and gauginos, and the conditions of T. Fritzsche et
# al., arXiv:1309.1692, for gauge bosons, fermions, the gluino and the charged Higgs bosons. The model gives
# the sfermions with their soft terms, the neutral Higgs bosons, the neutralinos, and the term that makes MUE.
format: 1
include: [electroweak, qcd, two-doublets]
regularization: DRED

indices:
  Chargino: {range: 2, names: [c, d], style: 8}
  Neutralino: {range: 4, names: [n, m], style: 8}

gauge:
  U1Y: {gaugino: Bino}
  SU2L: {gaugino: Wino}
  SU3C: {gaugino: Gino}

superfields:
  H1: {U1Y: -1/2, SU2L: 2, fermion: Higgsino1}
  H2: {U1Y: 1/2, SU2L: 2, fermion: Higgsino2}
  L[g]: {U1Y: -1/2, SU2L: 2, fermion: psiL}
  Ec[g]: {U1Y: 1, fermion: psiE}
  Q[g]: {U1Y: 1/6, SU2L: 2, SU3C: 3, fermion: psiQ}
  Uc[g]: {U1Y: -2/3, SU3C: -3, fermion: psiU}
  Dc[g]: {U1Y: 1/3, SU3C: -3, fermion: psiD}

definitions:
  We[g]: MLE[g]/v1 H1.L[g] Ec[g]
  Wd[g]: MQD[g]/v1 Conjugate[CKM[f, g]] H1.Q[f] Dc[g]
  Wu[g]: -MQU[g]/v2 H2.Q[g] Uc[g]
  square[x]: Conjugate[x].x
  dM[a, b]: Shift[MassMatrix[a, b]]

superpotential: We[g] + Wd[g] + Wu[g]

soft:
  - M1sq square[H1] + M2sq square[H2]
  - PlusHC[Mino1 Bino.Bino + Mino2 Wino.Wino + Mino3 Gino.Gino]/2

mixings:
  # The angle that takes out the Goldstone bosons is not renormalized, unlike that of the vevs.
  H1:
    - v1 + (phi1 - I (Fixed[CB] G0 - Fixed[SB] chi))/Sqrt[2]
    - -(Fixed[CB] Gm - Fixed[SB] Hm)
  H2:
    - Conjugate[Fixed[SB] Gm + Fixed[CB] Hm]
    - v2 + (phi2 + I (Fixed[SB] G0 + Fixed[CB] chi))/Sqrt[2]
  Higgsino1: [higgsino1, higgsinoM]
  Higgsino2: [higgsinoP, higgsino2]
  Bino: bino
  Wino:
    - (winoP + winoM)/Sqrt[2]
    - I (winoP - winoM)/Sqrt[2]
    - wino3
  Gino: Conjugate[SqrtEGl] Left[gluino]
  psiL[g]: leptonDoublet[g]
  psiE[g]: Conjugate[Right[lepton[g]]]
  psiQ[g]: quarkDoublet[g]
  psiU[g]: Conjugate[Right[up[g]]]
  psiD[g]: Conjugate[Right[down[g]]]

parameters:
  MUE: {description: higgsino mass parameter, type: complex, unit: GeV, scan: [330, 450], aliases: [mu, mueff]}
  Mino1: {description: bino mass parameter, type: complex, unit: GeV, slha: 'MSOFT[1], EXTPAR[1]',
          scan: [90, 140], aliases: [M1]}
  Mino2: {description: wino mass parameter, type: complex, unit: GeV, slha: 'MSOFT[2], EXTPAR[2]',
          scan: [190, 260], aliases: [M2]}
  Mino3: {description: gluino mass parameter, type: complex, unit: GeV, slha: 'MSOFT[3], EXTPAR[3]',
          scan: [500, 900], aliases: [M3]}
  MGl: {description: gluino mass, unit: GeV, value: 'Abs[Mino3]'}
  SqrtEGl: {description: root of the phase of Mino3, type: phase, value: 'Exp[I Arg[Mino3]/2]'}
  MHptree: {description: charged Higgs mass in loops, unit: GeV, value: MHp}
  M1sq: {description: soft mass of H1, unit: GeV^2, solved: true}
  M2sq: {description: soft mass of H2, unit: GeV^2, solved: true}

particles:
  Hm: {mass: MHptree, external-mass: MHp}
  neutralino[n]:
    class: F[11]
    description: neutralinos
    self-conjugate: true
    mass: MNeu[n]
    matrix: ZNeu
    symbol: χ⁰
    aliases: [chi0, neu]
    label: ['\chi', n, '0', '\tilde']
  chargino[c]:
    class: F[12]
    description: charginos
    mass: MCha[c]
    numbers: -Charge
    basis: [winoM, higgsinoM]
    matrix: UCha
    anti-basis: [winoP, higgsinoP]
    anti-matrix: VCha
    symbol: [χ⁻, χ⁺]
    aliases: [cha]
    label: ['\chi', c, ~, '\tilde']
    members:
      - {name: cha1, pdg: -1000024, aliases: [chi1, x1]}
      - {name: cha2, pdg: -1000037, aliases: [chi2, x2]}
  gluino: {class: 'F[15]', description: gluino, self-conjugate: true, colour: 8, mass: MGl, pdg: 1000021,
           symbol: g̃, label: [g, ~, ~, '\tilde']}

switches:
  ReDiag: {options: [Identity, ReTilde], default: Identity, read: at use,
           description: ReTilde drops the absorptive parts of the diagonal field constants}
  ReOffDiag: {options: [Identity, ReTilde], default: Identity, read: at use,
              description: ReTilde drops the absorptive parts of the off-diagonal field constants}
  UVMf1[4, 3]: {options: [Identity, UVDivergentPart], default: UVDivergentPart, read: at use,
                description: on-shell (Identity) or DR-bar bottom mass}
  UVMf1[t, g]: {for: {t: [2, 3, 4]}, options: [Identity, UVDivergentPart], default: Identity, read: at use,
                description: on-shell (Identity) or DR-bar fermion mass}

renormalization:
  - section: Gauge bosons
    pair: Z, Z
    Z: dZZZ1
    condition: on-shell
    real-part: [ReDiag, ReOffDiag]
  - {pair: 'W, W', Z: dZW1, Zbar: dZbarW1, condition: on-shell, real-part: [ReDiag, ReOffDiag]}

  - section: Leptons and quarks
    for: [{t: [1, 2], a: g, b: g}, {t: [3, 4], a: g, b: f}]
    pair: F[t, {a}], F[t, {b}]
    ZL: dZfL1[t, a, b]
    ZR: dZfR1[t, a, b]
    ZbarL: dZbarfL1[t, b, a]
    ZbarR: dZbarfR1[t, b, a]
    condition: on-shell
    real-part: [ReDiag, ReOffDiag]
  - for: {t: [2, 3, 4]}
    constants:
      dMf1[t, g]: UVMf1[t, g][MassRC[F[t, {g}]]]
  - constants:
      dZfL1[1, g, g]: FieldRC[neutrino[g]][[1]]
      dZfR1[1, g, g]: FieldRC[neutrino[g]][[2]]
      dZbarfL1[1, g, g]: dZfL1[1, g, g]
      dZbarfR1[1, g, g]: dZfR1[1, g, g]

  - section: Charginos and neutralinos
    constants:
      dMCha1[c, d]: dM[chargino[c], chargino[d]]
      dMNeu1[n, m]: dM[neutralino[n], neutralino[m]]
      dZbarfL1[11, n, m]: dZfR1[11, m, n]
      dZbarfR1[11, n, m]: dZfL1[11, m, n]
  - pair: chargino[c], chargino[d]
    mass: dMCha1[c, d]
  - pair: neutralino[n], neutralino[m]
    mass: dMNeu1[n, m]
  - pair: chargino[c], chargino[d]
    ZL: dZfL1[12, c, d]
    ZR: dZfR1[12, c, d]
    ZbarL: dZbarfL1[12, d, c]
    ZbarR: dZbarfR1[12, d, c]
    condition: on-shell
    real-part: [ReDiag, ReOffDiag]
  - pair: neutralino[n], neutralino[m]
    ZL: dZfL1[11, n, m]
    ZR: dZfR1[11, n, m]
    condition: on-shell
    real-part: [ReDiag, ReOffDiag]

  # dMGl1 is the shift of Mino3, whose phase stays fixed.
  - section: Gluino and gluon
    pair: gluino, gluino
    mass: dMGl1 Conjugate[SqrtEGl]^2
  - {pair: 'gluino, gluino', ZL: dZGlL1, ZR: dZGlR1, condition: on-shell, real-part: [ReDiag, ReOffDiag]}
  - constants:
      dMGl1: MassRC[gluino] SqrtEGl^2
      dZbarGlL1: dZGlR1
      dZbarGlR1: dZGlL1
      # The poles are b/2 and -(b + 6) times GS^2/(16 Pi^2). In the MSSM, b = -3 makes this dZGG1/2.
      dZgs1: -BetaCoefficient[SU3C]/(2 (BetaCoefficient[SU3C] + 6)) dZGG1

  # Each doublet has one DR-bar constant, dZH1 or dZH2. Only the charged Higgs boson is on shell.
  - section: Higgs bosons
    for: {a: [5, 6], b: [5, 6]}
    pair: S[a], S[b]
    Z: dZHiggs1[a, b]
    Zbar: dZHiggs1[b, a]
    mass: dMHiggs1[a, b]
  - {pair: 'Hm, Hm', Z: 'dZHiggs1[5, 5]', Zbar: 'dZbarHiggs1[5, 5]', condition: on-shell, real-part: [ReDiag, ReOffDiag]}
  - constants:
      dTB1: TB (dZH2 - dZH1)/2
      dSB1: Shift[SB]
      dCB1: Shift[CB]
      dZHiggs1[5, 6]: SB CB (dZH2 - dZH1)
      dZHiggs1[6, 5]: dZHiggs1[5, 6]
      dZHiggs1[6, 6]: CB^2 dZH1 + SB^2 dZH2
      dMHiggs1[5, 6]: dM[Hm, Gm]
      dMHiggs1[6, 5]: dM[Gm, Hm]
      dMHiggs1[6, 6]: dM[Gm, Gm]

filters:
  NoGeneration1: ExcludeParticles -> generation[1]
  NoGeneration2: ExcludeParticles -> generation[2]
  NoGeneration3: ExcludeParticles -> generation[3]
  NoElectronHCoupling: >
    ExcludeFieldPoints -> {
      FieldPoint[_][-F[2, {1}], F[2, {1}], neutralHiggs], FieldPoint[_][-F[2, {1}], F[1, {1}], S[5 | 6]]}
  NoLightFHCoupling: >
    ExcludeFieldPoints -> {
      FieldPoint[_][-F[2], F[2], neutralHiggs], FieldPoint[_][-F[2], F[1], S[5 | 6]],
      FieldPoint[_][-F[4], F[4], neutralHiggs],
      FieldPoint[_][-F[3, {1, ___}], F[3, {1, ___}], neutralHiggs], FieldPoint[_][-F[4], F[3, {1, ___}], S[5 | 6]],
      FieldPoint[_][-F[3, {2, ___}], F[3, {2, ___}], neutralHiggs], FieldPoint[_][-F[4], F[3, {2, ___}], S[5 | 6]]}

slha:
  require:
    MODSEL[4]: {value: 0, otherwise: the file has R-parity violation}
  foreign:
    RVLAMLLE: the point has R-parity violation
    RVLAMLQD: the point has R-parity violation
    RVLAMUDD: the point has R-parity violation
    RVKAPPA: the point has R-parity violation
    RVLAMLLEIN: the point has R-parity violation
    RVLAMLQDIN: the point has R-parity violation
    RVLAMUDDIN: the point has R-parity violation
    RVKAPPAIN: the point has R-parity violation

tex:
  MUE: \mu
  Mino1: M_1
  Mino2: M_2
  Mino3: M_3
  MGl: m_{\tilde g}
  SqrtEGl: \eta_{\tilde g}
  MHptree: m_{H^\pm}
  MNeu: m_{\tilde\chi^0_{#1}}
  MCha: m_{\tilde\chi^-_{#1}}
  ZNeu: N_{#1#2}
  UCha: U_{#1#2}
  VCha: V^\chi_{#1#2}
  dMUE1: \delta\mu
  dMino11: \delta M_1
  dMino21: \delta M_2
  dMCha1: \delta M^{\tilde\chi^-}_{#1#2}
  dMNeu1: \delta M^{\tilde\chi^0}_{#1#2}
  dZbarW1: \delta\bar Z_W
  dZbarfL1: \delta\bar Z^{L,#1}_{#2#3}
  dZbarfR1: \delta\bar Z^{R,#1}_{#2#3}
  dMGl1: \delta M_3
  dZGlL1: \delta Z^L_{\tilde g}
  dZGlR1: \delta Z^R_{\tilde g}
  dZbarGlL1: \delta\bar Z^L_{\tilde g}
  dZbarGlR1: \delta\bar Z^R_{\tilde g}
  dZbarHiggs1: \delta\bar Z^H_{#1#2}
  dZH1: \delta Z_{H_1}
  dZH2: \delta Z_{H_2}
  dSB1: \delta s_\beta
  dCB1: \delta c_\beta

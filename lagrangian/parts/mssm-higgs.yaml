# The Higgs bosons and neutralinos of the MSSM, and the conditions of arXiv:1309.1692 for them and the charginos.
format: 1
include: [superfields, cp-eigenstates]

superpotential: -MUE H1.H2

soft: -PlusHC[M12sq H1.H2]

definitions:
  chi: A
  neutralHiggs: S[1 | 2 | 3 | 4]
  withoutAlpha: '{CA -> 1, SA -> 0, C2A -> 1, S2A -> 0, CAB -> CB, SAB -> SB, CBA -> CB, SBA -> SB}'
  sigma[a]: ReTilde[SelfEnergy[a -> a, Mass[a]]]
  Nc[n, k]: Conjugate[ZNeu[n, k]]
  charginoOnShell[c]: dM[chargino[c], chargino[c]] == dMChaOS1[c]
  neutralinoOnShell[n]: dM[neutralino[n], neutralino[n]] == dMNeuOS1[n]
  # The determinants of the on-shell conditions for both charginos, and for one chargino and two neutralinos.
  determinantCC: Abs[UCha[1, 1] UCha[2, 2] VCha[1, 1] VCha[2, 2] - UCha[1, 2] UCha[2, 1] VCha[1, 2] VCha[2, 1]]
  determinantCNN[c, n, m]: >
    Abs[UCha[c, 2] VCha[c, 2] (ZNeu[n, 1]^2 ZNeu[m, 2]^2 - ZNeu[m, 1]^2 ZNeu[n, 2]^2) +
        2 UCha[c, 1] VCha[c, 1] (ZNeu[n, 1]^2 ZNeu[m, 3] ZNeu[m, 4] - ZNeu[m, 1]^2 ZNeu[n, 3] ZNeu[n, 4])]
  hasMoreBino[n, m]: Abs[ZNeu[n, 1]] >= Abs[ZNeu[m, 1]]
  # CCN[nbino], for numerical code that does not know nbino.
  binoOnShell: >
    IndexIf[hasMoreBino[1, 2] && hasMoreBino[1, 3] && hasMoreBino[1, 4], CCN[1],
            hasMoreBino[2, 3] && hasMoreBino[2, 4], CCN[2], hasMoreBino[3, 4], CCN[3], CCN[4]]

parameters:
  MA0:
    description: mass of the CP-odd Higgs boson
    unit: GeV
    alternative: MHp
    value: Sqrt[MHp^2 - MW^2]
    slha: Sqrt[HMIX[4]], EXTPAR[26], Sqrt[EXTPAR[24]], MASS[36]
    aliases: [MA]
    scan: [150, 400]
  MHp:
    description: mass of the charged Higgs boson
    unit: GeV
    alternative: MA0
    value: Sqrt[MA0^2 + MW^2]
    slha: EXTPAR[27], MASS[37]
  MA0tree: {description: mass of the CP-odd Higgs boson in loops, unit: GeV, value: MA0, shift: 'dMHiggs1[3, 3]/(2 MA0tree)'}
  Mh0: {description: mass of the light Higgs boson outside loops, unit: GeV, value: Mh0tree}
  MHH: {description: mass of the heavy Higgs boson outside loops, unit: GeV, value: MHHtree}
  Alpha:
    description: tree-level mixing angle of the CP-even Higgs bosons
    value: ArcTan[-C2B (MA0tree^2 - MZ^2), -S2B (MA0tree^2 + MZ^2)]/2
  M12sq: {description: soft mixing of the doublets, type: complex, unit: GeV^2, solved: true}
  MUE: {slha: 'HMIX[1], EXTPAR[23]', shift: dMUE1}
  Mino1: {shift: dMino11}
  Mino2: {shift: dMino21}
  nbino: {description: the neutralino with the most bino, value: 'IndexOfMax[Table[Abs[ZNeu[k, 1]], {k, 4}]]'}

particles:
  h: {mass: Mh0tree, external-mass: Mh0}
  H: {mass: MHHtree, external-mass: MHH}
  A: {mass: MA0tree, external-mass: MA0}
  neutralino[n]:
    basis: [bino, wino3, higgsino1, higgsino2]
    members:
      - {name: neu1, pdg: 1000022, aliases: [chi10, n1]}
      - {name: neu2, pdg: 1000023, aliases: [chi20, n2]}
      - {name: neu3, pdg: 1000025, aliases: [chi30, n3]}
      - {name: neu4, pdg: 1000035, aliases: [chi40, n4]}

switches:
  $MHpInput: {options: [True, False], default: True, description: the charged rather than the CP-odd Higgs boson is on shell}
  $InoScheme:
    options: CCN[Neutralino], CNN[Chargino, Neutralino, Neutralino]
    default: CCN[1]
    automatic: >
      IndexIf[determinantCC >= 0.2, binoOnShell,
              determinantCNN[2, 1, 3] >= 0.1, CNN[2, 1, 3], determinantCNN[1, 2, 4] >= 0.1, CNN[1, 2, 4],
              determinantCNN[1, 2, 3] >= 0.1, CNN[1, 2, 3], determinantCNN[2, 2, 3] >= 0.1, CNN[2, 2, 3],
              determinantCNN[1, 1, 4] >= 0.1, CNN[1, 1, 4], determinantCNN[1, 3, 4] >= 0.1, CNN[1, 3, 4],
              determinantCNN[1, 1, 2] >= 0.1, CNN[1, 1, 2], determinantCNN[2, 1, 4] >= 0.1, CNN[2, 1, 4],
              determinantCNN[2, 2, 4] >= 0.1, CNN[2, 2, 4], determinantCNN[1, 1, 3] >= 0.1, CNN[1, 1, 3],
              determinantCNN[2, 1, 2] >= 0.1, CNN[2, 1, 2], determinantCNN[2, 3, 4] >= 0.1, CNN[2, 3, 4],
              CNN[2, 1, 3]]
    description: which charginos and neutralinos are on shell

renormalization:
  - section: Higgs bosons
    tadpoles: {h: dTh01, H: dTHH1, A: dTA01}
    constants:
      dZH1: -UVDivergentPart[Re[DSelfEnergy[H -> H, 0]]] /. withoutAlpha
      dZH2: -UVDivergentPart[Re[DSelfEnergy[h -> h, 0]]] /. withoutAlpha
      dZHiggs1[1, 1]: SA^2 dZH1 + CA^2 dZH2
      dZHiggs1[2, 2]: CA^2 dZH1 + SA^2 dZH2
      dZHiggs1[1, 2]: SA CA (dZH2 - dZH1)
      dZHiggs1[3, 3]: SB^2 dZH1 + CB^2 dZH2
      dZHiggs1[4, 4]: CB^2 dZH1 + SB^2 dZH2
      dZHiggs1[3, 4]: SB CB (dZH2 - dZH1)
      # No coupling holds these two, but the published file defines them.
      dZG01: FieldRC[G0]
      dZGp1: FieldRC[Gm]
  - for: {a: [1, 2], b: [3, 4]}
    constants:
      dZHiggs1[a, b]: 0
  - for: {a: [1, 2, 3, 4], b: [1, 2, 3, 4]}
    pair: S[a], S[b]
    Z: dZHiggs1[Min[a, b], Max[a, b]]
    mass: dMHiggs1[Min[a, b], Max[a, b]]
  - for: [{a: 1, b: [1, 2, 3, 4]}, {a: 2, b: [2, 3, 4]}, {a: [3, 4], b: 4}]
    constants:
      dMHiggs1[a, b]: dM[S[a], S[b]]
  - for: [{a: 1, b: [2, 3, 4]}, {a: 2, b: [3, 4]}, {a: 3, b: 4}]
    constants:
      dZHiggs1[b, a]: dZHiggs1[a, b]
      dMHiggs1[b, a]: dMHiggs1[a, b]
  - when: $MHpInput == True
    constants:
      dMHiggs1[5, 5]: sigma[Hm]
  - when: $MHpInput == True
    solve: dMHiggs1[3, 3]
    from: dMHiggs1[5, 5] == dM[Hm, Hm]
  - when: $MHpInput == False
    constants:
      dMHiggs1[3, 3]: sigma[A]
      dMHiggs1[5, 5]: dM[Hm, Hm]

  - section: Charginos and neutralinos
    constants:
      dMChaOS1[c]: >
        MCha[c]/2 (LVectorCoeff[sigma[chargino[c]]] + RVectorCoeff[sigma[chargino[c]]]) +
        LScalarCoeff[sigma[chargino[c]]]
      dMNeuOS1[n]: MNeu[n] LVectorCoeff[sigma[neutralino[n]]] + LScalarCoeff[sigma[neutralino[n]]]
      # What the vevs contribute to -dMNeu1[n, n].
      dZNeu1[n]: >
        Shift[Nc[n, 1]^2 Mino1 + Nc[n, 2]^2 Mino2 - 2 Nc[n, 3] Nc[n, 4] MUE -
              MassMatrix[neutralino[n], neutralino[n]]]
  - when: $InoScheme == CCN[n]
    solve: dMino21, dMUE1
    from: charginoOnShell[1], charginoOnShell[2]
  - when: $InoScheme == CCN[n]
    solve: dMino11
    from: neutralinoOnShell[n]
  - when: $InoScheme == CNN[c, n, m]
    solve: dMino11, dMino21, dMUE1
    from: charginoOnShell[c], neutralinoOnShell[n], neutralinoOnShell[m]

warnings:
  - when: $InoScheme == CCN[n]
    if: determinantCC < 0.2
    message: >-
      |MUE| is close to |Mino2|, where the CCN schemes are near-singular;
      set $InoScheme = CNN[2,1,3], or Automatic
  - when: $InoScheme == CCN[n]
    if: Abs[ZNeu[n, 1]]^2 < 0.1
    message: >-
      the on-shell neutralino has little bino, so its scheme is near-singular;
      set $InoScheme = CCN[nbino], or Automatic
  - when: $InoScheme == CNN[c, n, m]
    if: determinantCNN[c, n, m] < 0.1
    message: >-
      the on-shell masses hardly depend on one of Mino1, Mino2 and MUE, so the scheme is near-singular;
      set $InoScheme = CCN[nbino], or CNN[2,1,3] where |MUE| is close to |Mino2|. Automatic picks a sound one
      wherever there is one

filters:
  NoSUSYParticles: ExcludeParticles -> {S[2], S[3], S[5], F[11], F[12], F[15], S[11], S[12], S[13], S[14]}
  THDMParticles: ExcludeParticles -> {F[11], F[12], F[15], S[11], S[12], S[13], S[14]}

slha:
  require:
    # With 4, SPheno has added heavy neutrinos, which are gone at the scale of the spectrum.
    MODSEL[3]: {value: [0, 4], otherwise: 'the file is for another model, such as the NMSSM'}
    EXTPAR[61]: {value: 0, otherwise: the file is for the NMSSM}
  foreign:
    NMSSMRUN: the point is one of the NMSSM

tex:
  Mh0tree: m_h
  MHHtree: m_H
  MA0tree: m_A
  dTA01: \delta T_A
  dMChaOS1: \delta m^{OS}_{\tilde\chi^-_{#1}}
  dMNeuOS1: \delta m^{OS}_{\tilde\chi^0_{#1}}
  dZNeu1: \delta N_{#1}

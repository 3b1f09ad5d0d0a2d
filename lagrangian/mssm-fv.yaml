# The MSSM with general soft terms in the super-CKM basis of SLHA 2. docs/mssm-fv.md describes the scheme.
# The type t is 1 for sneutrinos, 2 for sleptons, 3 for up-type and 4 for down-type squarks.
format: 1
name: mssmfv
file: MSSMFVCT
description: The complex MSSM with flavour violation, and one-loop counterterms
include: parts/mssm-higgs
amends: [Generation]

indices:
  Generation: {names: [j, g, f, gg, ff]}
  AllSfermion: {range: 6, names: [as, ar], style: 0}
  Decade: {range: 9, names: [digits]}

definitions:
  downQ[g, f]: Conjugate[CKM[f, g]] Q[f]
  generation[k]: F[1 | 2 | 3 | 4, {k, ___}]
  # What is left of an element of a mass matrix without the soft mass, taken from its value in the eigenstates.
  softMass[name, t, state, shift]: >
    Conjugate[UASf[t][as, g + shift]] MASf[as, t]^2 UASf[t][as, f + shift] - (MassMatrix[state[g], state[f]] - name[g, f])
  gap[a, b, t]: MASf[a, t]^2 - MASf[b, t]^2
  areDegenerate[a, b, t]: 10^digits Abs[gap[a, b, t]] <= MASf[a, t]^2 + MASf[b, t]^2
  mixing[a, b, at, t]: ReOffDiag[SelfEnergy[S[10 + t, {a}] -> S[10 + t, {b}], MASf[at, t]]]
  residue[a, t]: ReDiag[DSelfEnergy[S[10 + t, {a}] -> S[10 + t, {a}], MASf[a, t]]]
  slope[a, b, t]: ReOffDiag[DSelfEnergy[S[10 + t, {a}] -> S[10 + t, {b}], Sqrt[(MASf[a, t]^2 + MASf[b, t]^2)/2]]]

soft:
  - MSL2[g, f] Conjugate[L[g]].L[f] + MSE2[g, f] Ec[g] Conjugate[Ec[f]]
  - MSQ2[g, f] Conjugate[downQ[g, gg]].downQ[f, ff]
  - MSU2[g, f] Uc[g].Conjugate[Uc[f]] + MSD2[g, f] Dc[g].Conjugate[Dc[f]]
  - PlusHC[TE[g, f] H1.L[f] Ec[g] + TD[g, f] H1.downQ[f, ff] Dc[g] - TU[g, f] H2.Q[f] Uc[g]]

mixings:
  L[g]:
    - snL[g]
    - seL[g]
  Ec[g]: Conjugate[seR[g]]
  Q[g]:
    - suL[g]
    - CKM[g, f] sdL[f]
  Uc[g]: Conjugate[suR[g]]
  Dc[g]: Conjugate[sdR[g]]

# FormCalc's drivers have the masses, their mixing and Af, so the couplings and constants are written in those.
parameters:
  matrix[g, f]:
    for:
      - {matrix: MSL2, input: MSL2IN, key: 30, t: 2, state: seL, shift: 0}
      - {matrix: MSE2, input: MSE2IN, key: 33, t: 2, state: seR, shift: 3}
      - {matrix: MSQ2, input: MSQ2IN, key: 40, t: 4, state: sdL, shift: 0}
      - {matrix: MSU2, input: MSU2IN, key: 43, t: 3, state: suR, shift: 3}
      - {matrix: MSD2, input: MSD2IN, key: 46, t: 4, state: sdR, shift: 3}
    description: squared soft sfermion masses
    type: hermitian
    unit: GeV^2
    slha: matrix[g, f], If[g == f, MSOFT[key + g]^2, None], input[g, f], If[g == f, EXTPAR[key + g]^2, None]
    default: If[g == f, None, 0]
    standard: true
    scan: [200000, 600000]
    renormalize: minimal
    written-as: softMass[matrix, t, state, shift]
  trilinear[g, f]:
    for:
      - {trilinear: TE, input: TEIN, t: 2, mass: MLE, vev: v1}
      - {trilinear: TU, input: TUIN, t: 3, mass: MQU, vev: v2}
      - {trilinear: TD, input: TDIN, t: 4, mass: MQD, vev: v1}
    description: trilinear coupling of the right-handed sfermion g and the left-handed f
    type: complex
    unit: GeV
    alternative: Af[t, f, g]
    value: mass[f] Af[t, f, g]/vev
    slha: trilinear[g, f], input[g, f]
    default: If[g + f < 6, 0, None]
    standard: true
    scan: [100, 400]
    renormalize: minimal
    written-as: mass[f] Af[t, f, g]/vev
  # EXTPAR has only the third generation's, which then counts for all.
  Af[t, f, g]:
    for:
      - {t: 2, trilinear: TE, block: AE, key: 13, mass: MLE, vev: v1}
      - {t: 3, trilinear: TU, block: AU, key: 11, mass: MQU, vev: v2}
      - {t: 4, trilinear: TD, block: AD, key: 12, mass: MQD, vev: v1}
    description: trilinear coupling, over the Yukawa coupling of the left-handed sfermion f
    type: complex
    unit: GeV
    alternative: trilinear[g, f]
    value: vev trilinear[g, f]/mass[f]
    slha: If[g == f, block[g, g], None], If[g == f, EXTPAR[key], None]

slha:
  # SLHA 1 does not tell which Yukawa coupling belongs to an A between generations.
  diagonal: [AU, AD, AE]
  if-not-diagonal: give the trilinear couplings in the blocks TU, TD and TE
  basis:
    yukawa: {YU: [uR, uL], YD: [dR, dL], YE: [eR, eL]}
    mixing: [uL, dL]
    # The spectrum generators that SARAH writes stay in the basis of the user's input.
    if-block: UULMIX
    rotate:
      {MSQ2: [dL, dL], MSU2: [uR, uR], MSD2: [dR, dR], MSL2: [eL, eL], MSE2: [eR, eR],
       TU: [uR, uL], TD: [dR, dL], TE: [eR, eL]}

particles:
  sneutrino[g]:
    class: S[11]
    description: sneutrinos
    mass: MASf[g, 1]
    mass-name: MASneu
    numbers: LeptonNumber
    basis: snL[g]
    matrix: UASf[1]
    symbol: ν̃
    aliases: [snu]
    label: ['\nu', g, ~, '\tilde']
    members:
      - {name: snu1, pdg: 1000012, label: ['\nu', '1', ~, '\tilde']}
      - {name: snu2, pdg: 1000014, label: ['\nu', '2', ~, '\tilde']}
      - {name: snu3, pdg: 1000016, label: ['\nu', '3', ~, '\tilde']}
  slepton[as]:
    class: S[12]
    description: charged sleptons
    mass: MASf[as, 2]
    mass-name: MASel
    numbers: [-Charge, LeptonNumber]
    basis: seL[g], seR[g]
    matrix: UASf[2]
    symbol: ℓ̃
    label: [e, as, ~, '\tilde']
    members:
      - {name: sel1, pdg: 1000011, label: [e, '1', ~, '\tilde']}
      - {name: sel2, pdg: 1000013, label: [e, '2', ~, '\tilde']}
      - {name: sel3, pdg: 1000015, label: [e, '3', ~, '\tilde']}
      - {name: sel4, pdg: 2000011, label: [e, '4', ~, '\tilde']}
      - {name: sel5, pdg: 2000013, label: [e, '5', ~, '\tilde']}
      - {name: sel6, pdg: 2000015, label: [e, '6', ~, '\tilde']}
  sup[as]:
    class: S[13]
    description: up-type squarks
    mass: MASf[as, 3]
    mass-name: MASup
    colour: 3
    numbers: 2/3 Charge
    basis: suL[g], suR[g]
    matrix: UASf[3]
    symbol: ũ
    label: [u, as, ~, '\tilde']
    members:
      - {name: sup1, pdg: 1000002, label: [u, '1', ~, '\tilde']}
      - {name: sup2, pdg: 1000004, label: [u, '2', ~, '\tilde']}
      - {name: sup3, pdg: 1000006, label: [u, '3', ~, '\tilde']}
      - {name: sup4, pdg: 2000002, label: [u, '4', ~, '\tilde']}
      - {name: sup5, pdg: 2000004, label: [u, '5', ~, '\tilde']}
      - {name: sup6, pdg: 2000006, label: [u, '6', ~, '\tilde']}
  sdown[as]:
    class: S[14]
    description: down-type squarks
    mass: MASf[as, 4]
    mass-name: MASdown
    colour: 3
    numbers: -1/3 Charge
    basis: sdL[g], sdR[g]
    matrix: UASf[4]
    symbol: d̃
    label: [d, as, ~, '\tilde']
    members:
      - {name: sdown1, pdg: 1000001, label: [d, '1', ~, '\tilde']}
      - {name: sdown2, pdg: 1000003, label: [d, '2', ~, '\tilde']}
      - {name: sdown3, pdg: 1000005, label: [d, '3', ~, '\tilde']}
      - {name: sdown4, pdg: 2000001, label: [d, '4', ~, '\tilde']}
      - {name: sdown5, pdg: 2000003, label: [d, '5', ~, '\tilde']}
      - {name: sdown6, pdg: 2000005, label: [d, '6', ~, '\tilde']}

switches:
  $CKM:
    slha: MODSEL[6]
    slha-options: {0: False, 1: True, 2: False, 3: True}
  $SfGap:
    options: Digits[0], Digits[Decade]
    default: Digits[3]
    read: at use
    description: two sfermions whose masses agree to this many digits do not mix on shell

renormalization:
  # Sleptons that mix make the leptons mix.
  - section: Leptons and quarks
    pair: neutrino[g], neutrino[f]
    ZL: dZfL1[1, g, f]
    ZR: dZfR1[1, g, f]
    ZbarL: dZbarfL1[1, f, g]
    ZbarR: dZbarfR1[1, f, g]
  - pair: lepton[g], lepton[f]
    ZL: dZfL1[2, g, f]
    ZR: dZfR1[2, g, f]
    ZbarL: dZbarfL1[2, f, g]
    ZbarR: dZbarfR1[2, f, g]
    condition: on-shell
    real-part: [ReDiag, ReOffDiag]
  - constants:
      dZfL1[1, g, f]: -LVectorCoeff[ReTilde[SelfEnergy[neutrino[f] -> neutrino[g], 0]]]
      dZfR1[1, g, f]: 0
      dZbarfL1[1, g, f]: dZfL1[1, g, f]
      dZbarfR1[1, g, f]: 0

  - section: Sfermions
    for: [{t: 1, a: g, b: f}, {t: [2, 3, 4], a: as, b: ar}]
    constants:
      dMASfsq1[a, b, t]: dM[S[10 + t, {a}], S[10 + t, {b}]]
  - for: [{t: 1, a: g, b: f}, {t: [2, 3, 4], a: as, b: ar}]
    pair: S[10 + t, {a}], S[10 + t, {b}]
    mass: dMASfsq1[a, b, t]
  - for: [{t: 1, a: g, b: f}, {t: [2, 3, 4], a: as, b: ar}]
    pair: S[10 + t, {a}], S[10 + t, {b}]
    Z: dZASf1[a, b, t]
    Zbar: dZbarASf1[a, b, t]
    condition: on-shell
    real-part: [ReDiag, ReOffDiag]
  # At the pole, squarks turn as their quarks do. No on-shell condition tells that of a phase.
  - for: {t: [3, 4]}
    constants:
      dKfL1[t, g, f]: UVDivergentPart[dZfL1[t, g, f] - Conjugate[dZfL1[t, f, g]]]/4
      dKfR1[t, g, f]: UVDivergentPart[dZfR1[t, g, f] - Conjugate[dZfR1[t, f, g]]]/4
      dKASf1[as, ar, t]: >
        Sum[UASf[t][as, k] dKfL1[t, k, l] Conjugate[UASf[t][ar, l]] +
            UASf[t][as, k + 3] dKfR1[t, k, l] Conjugate[UASf[t][ar, l + 3]], {k, 3}, {l, 3}]
      dZASf1[as, as, t]: -residue[as, t] + 2 dKASf1[as, as, t]
      dZbarASf1[as, as, t]: -residue[as, t] - 2 dKASf1[as, as, t]
  # Nor does one tell it of almost degenerate states, which keep the hermitian part of the on-shell constants.
  - for: [{t: 1, a: g, b: f}, {t: [2, 3, 4], a: as, b: ar}]
    when: $SfGap == Digits[digits]
    constants:
      dZASf1[a, b, t]: >
        If[areDegenerate[a, b, t], -slope[b, a, t] + If[t < 3, 0, 2 dKASf1[a, b, t]],
           2 (mixing[b, a, b, t] - dMASfsq1[a, b, t])/gap[a, b, t]]
      dZbarASf1[a, b, t]: >
        If[areDegenerate[a, b, t], -slope[a, b, t] - If[t < 3, 0, 2 dKASf1[b, a, t]],
           2 (mixing[a, b, b, t] - dMASfsq1[b, a, t])/gap[a, b, t]]

warnings:
  - for: [{t: 1, a: [1, 2, 3], b: [1, 2, 3]}, {t: [2, 3, 4], a: [1, 2, 3, 4, 5, 6], b: [1, 2, 3, 4, 5, 6]}]
    if: If[a == b, 0, Abs[dZASf1[a, b, t]]] > 1/2
    message: >-
      the loops mix two sfermions by more than their masses differ, so on-shell mixing is no small correction;
      set $SfGap to fewer digits, such as Digits[1], and add up the results for the states that it joins
  - for: {t: [2, 3, 4], a: [1, 2, 3], b: [1, 2, 3], dZ: [dZfL1, dZfR1]}
    if: If[a == b, 0, Abs[dZ[t, a, b]]] > 1/2
    message: >-
      flavour-violating loops mix two fermions by more than their masses differ, so their one-loop couplings are
      no small corrections

tex:
  MASf: m_{\tilde f_{#2},#1}
  UASf: U^{\tilde f_{#1}}_{#2#3}
  Af: A^{(#1)}_{#2#3}
  dMASfsq1: \delta m^{2,\tilde f_{#3}}_{#1#2}
  dZASf1: \delta Z^{\tilde f_{#3}}_{#1#2}
  dZbarASf1: \delta\bar Z^{\tilde f_{#3}}_{#1#2}
  dKASf1: \delta K^{\tilde f_{#3}}_{#1#2}
  dKfL1: \delta K^{L,#1}_{#2#3}
  dKfR1: \delta K^{R,#1}_{#2#3}
  MSL2: (m^2_L)_{#1#2}
  dMSL21: (\delta m^2_L)_{#1#2}
  MSE2: (m^2_E)_{#1#2}
  dMSE21: (\delta m^2_E)_{#1#2}
  MSQ2: (m^2_Q)_{#1#2}
  dMSQ21: (\delta m^2_Q)_{#1#2}
  MSU2: (m^2_U)_{#1#2}
  dMSU21: (\delta m^2_U)_{#1#2}
  MSD2: (m^2_D)_{#1#2}
  dMSD21: (\delta m^2_D)_{#1#2}
  TE: (T_E)_{#1#2}
  dTE1: (\delta T_E)_{#1#2}
  TU: (T_U)_{#1#2}
  dTU1: (\delta T_U)_{#1#2}
  TD: (T_D)_{#1#2}
  dTD1: (\delta T_D)_{#1#2}

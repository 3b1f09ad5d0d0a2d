# Shifts of the potential's parameters cancel the tadpoles. e and the masses of W, Z and the charged Higgs boson
# are on shell; tan(beta), MUE, lambda, kappa, A_kappa, Mino1, Mino2 and the neutral Higgs fields are DR-bar.
# All else is as in the MSSM. See docs/models.md.
format: 1
name: nmssm
file: NMSSMCT
description: The complex Z3-invariant NMSSM with one-loop counterterms
include: parts/supersymmetry

indices:
  Neutralino: {range: 5}
  Higgs: {range: 5, names: [h, k], style: 8}

superfields:
  Singlet: {fermion: Singlino}

definitions:
  vS: MUE/Lambda
  neutralHiggs: S[1 | 4]
  # The constant of the basis state a, which is the same for all components of its superfield.
  poleOfState[a]: -UVDivergentPart[Sum[UHiggs[x, a] UHiggs[y, a] DSelfEnergy[higgs[x] -> higgs[y], 0], {x, 5}, {y, 5}]]

superpotential: -Lambda Singlet H1.H2 + Kappa/3 Singlet^3

# The tadpole conditions leave only one real part of the singlet's cubic term free: Akappa.
soft:
  - MSsq square[Singlet]
  - PlusHC[-Lambda Alambda Singlet H1.H2 + (Kappa Akappa + I Xkappa Conjugate[vS]^3)/3 Singlet^3]

mixings:
  Singlet: vS + (phiS + I chiS)/Sqrt[2]
  Singlino: singlino

parameters:
  Lambda: {description: coupling of the singlet to the doublets, type: complex, slha: 'NMSSMRUN[1], EXTPAR[61]',
           scan: [0.3, 0.5]}
  Kappa: {description: self-coupling of the singlet, type: complex, slha: 'NMSSMRUN[2], EXTPAR[62]',
          scan: [0.3, 0.5]}
  MUE: {description: Lambda times the singlet's vev, slha: 'NMSSMRUN[5], EXTPAR[65]', scan: [270, 330]}
  Akappa: {description: trilinear coupling of the singlet, unit: GeV, slha: 'NMSSMRUN[4], EXTPAR[64]',
           scan: [-400, -200]}
  TB: {scan: [1.5, 2.5]}
  MHp: {description: mass of the charged Higgs boson, unit: GeV, slha: 'EXTPAR[27], MASS[37]', scan: [650, 800]}
  MHptree: {shift: 'dMHiggs1[5, 5]/(2 MHptree)'}
  Alambda: {description: trilinear coupling of singlet and doublets, type: complex, unit: GeV, solved: true}
  MSsq: {description: soft mass of the singlet, unit: GeV^2, solved: true}
  Xkappa: {description: CP-violating part of the singlet's cubic term, solved: true}

particles:
  higgs[h]:
    class: S[1]
    description: neutral Higgs bosons
    self-conjugate: true
    mass: MHiggs[h]
    basis: [phi1, phi2, phiS, chi, chiS]
    matrix: UHiggs
    symbol: h
    aliases: [h]
    label: [H, h]
    members:
      - {name: h1, pdg: 25}
      - {name: h2, pdg: 35}
      - {name: h3, pdg: 45}
      - {name: h4, pdg: 36}
      - {name: h5, pdg: 46}
  neutralino[n]:
    basis: [bino, wino3, higgsino1, higgsino2, singlino]
    members:
      - {name: neu1, pdg: 1000022, aliases: [chi10, n1]}
      - {name: neu2, pdg: 1000023, aliases: [chi20, n2]}
      - {name: neu3, pdg: 1000025, aliases: [chi30, n3]}
      - {name: neu4, pdg: 1000035, aliases: [chi40, n4]}
      - {name: neu5, pdg: 1000045, aliases: [chi50, n5]}

renormalization:
  - section: Higgs bosons
    tadpoles: {phi1: dTphi11, phi2: dTphi21, phiS: dTphiS1, chi: dTchi1, chiS: dTchiS1}
    constants:
      dZH1: poleOfState[1]
      dZH2: poleOfState[2]
      dZS1: poleOfState[3]
      dZHn1[h, k]: >
        UHiggs[h, 1] UHiggs[k, 1] dZH1 + UHiggs[h, 2] UHiggs[k, 2] dZH2 +
        UHiggs[h, 4] UHiggs[k, 4] (SB^2 dZH1 + CB^2 dZH2) +
        (UHiggs[h, 3] UHiggs[k, 3] + UHiggs[h, 5] UHiggs[k, 5]) dZS1
      dMHnsq1[h, k]: dM[higgs[h], higgs[k]]
      dMHiggs1[5, 5]: ReTilde[SelfEnergy[Hm -> Hm, MHptree]]
  - pair: higgs[h], higgs[k]
    Z: dZHn1[h, k]
    mass: dMHnsq1[h, k]
  - for: [{a: 'higgs[h]', b: G0}, {a: G0, b: 'higgs[h]'}]
    pair: a, b
    Z: UHiggs[h, 4] dZHiggs1[5, 6]
  - pair: G0, G0
    Z: dZHiggs1[6, 6]

slha:
  require:
    MODSEL[3]: {value: 1, otherwise: the file is not for the NMSSM}
    NMSSMRUN[6]: {value: 0, otherwise: 'xi_F breaks the Z3 symmetry, which this model has'}
    NMSSMRUN[7]: {value: 0, otherwise: 'xi_S breaks the Z3 symmetry, which this model has'}
    NMSSMRUN[8]: {value: 0, otherwise: 'mu'' breaks the Z3 symmetry, which this model has'}
    NMSSMRUN[9]: {value: 0, otherwise: 'm_S''^2 breaks the Z3 symmetry, which this model has'}
    NMSSMRUN[12]: {value: 0, otherwise: 'm_3^2 breaks the Z3 symmetry, which this model has'}
    EXTPAR[66]: {value: 0, otherwise: 'xi_F breaks the Z3 symmetry, which this model has'}
    EXTPAR[67]: {value: 0, otherwise: 'xi_S breaks the Z3 symmetry, which this model has'}
    EXTPAR[68]: {value: 0, otherwise: 'mu'' breaks the Z3 symmetry, which this model has'}
    EXTPAR[69]: {value: 0, otherwise: 'm_S''^2 breaks the Z3 symmetry, which this model has'}
    EXTPAR[72]: {value: 0, otherwise: 'm_3^2 breaks the Z3 symmetry, which this model has'}
    # Some programs write an explicit mu here, and others repeat Lambda times the singlet's vev.
    HMIX[1]: {value: 0, or-input: MUE, otherwise: 'an explicit mu breaks the Z3 symmetry, which this model has'}
    EXTPAR[23]: {value: 0, or-input: MUE, otherwise: 'an explicit mu breaks the Z3 symmetry, which this model has'}

tex:
  Lambda: \lambda
  Kappa: \kappa
  Akappa: A_\kappa
  MHiggs: m_{h_{#1}}
  UHiggs: R_{#1#2}
  dLambda1: \delta\lambda
  dKappa1: \delta\kappa
  dAkappa1: \delta A_\kappa
  dZS1: \delta Z_S
  dZHn1: \delta Z^h_{#1#2}
  dMHnsq1: \delta m^{2,h}_{#1#2}
  dTphi11: \delta T_{\phi_1}
  dTphi21: \delta T_{\phi_2}
  dTphiS1: \delta T_{\phi_S}
  dTchi1: \delta T_\chi
  dTchiS1: \delta T_{\chi_S}

# Masses and fields are on shell; alpha, beta and L5 are MS-bar. Shifts of the potential's parameters cancel
# the tadpoles, and the bare alpha diagonalizes the bare mass matrix with its tadpole terms.
# $AngleScheme chooses other schemes: see docs/models.md.
# Like THDM.mod it has no gluon: add parts/qcd to the includes for one.
format: 1
name: thdm
file: THDMCT
description: The CP-conserving two-Higgs-doublet model with a softly broken Z2 symmetry
include: [parts/sm-fermions, parts/cp-eigenstates]

fields:
  Phi1: {type: scalar, U1Y: 1/2, SU2L: 2}
  Phi2: {type: scalar, U1Y: 1/2, SU2L: 2}

definitions:
  Phi11: Conjugate[Phi1].Phi1
  Phi22: Conjugate[Phi2].Phi2
  Phi12: Conjugate[Phi1].Phi2
  L5inLambda5: (Lambda5 - MA0^2/v^2)/2
  # Phi1/v1 in type II, and Phi2/v2 in type I.
  downHiggs: (CB Phi1 + SB Phi2 + Yuk3 (SB Phi1 - CB Phi2))/v
  leptonHiggs: downHiggs
  upHiggs: Phi2/v2
  # The pinch terms of the mixing self-energies in Feynman gauge, at the squared momentum p2.
  pinchFactor: EL^2 SBA CBA/(32 Pi^2 SW^2 CW^2)
  pinchHh[p2]: >
    pinchFactor (p2 - (MHH^2 + Mh0^2)/2) ReTilde[B0[p2, MZ^2, MA0^2] - B0[p2, MZ^2, MZ^2] +
                                                 2 CW^2 (B0[p2, MW^2, MHp^2] - B0[p2, MW^2, MW^2])]
  pinchGA[p2]: pinchFactor (p2 - MA0^2/2) ReTilde[B0[p2, MZ^2, MHH^2] - B0[p2, MZ^2, Mh0^2]]
  onShellAlpha: (dZHiggs1[2, 1] - dZHiggs1[1, 2])/4
  onShellBeta: (dZHiggs1[4, 3] - dZHiggs1[3, 4])/4

potential:
  - M11sq Phi11 + M22sq Phi22 - M12sq PlusHC[Phi12]
  - L1/2 Phi11^2 + L2/2 Phi22^2 + L3 Phi11 Phi22 + L4 Phi12 Conjugate[Phi12]
  - L5inLambda5/2 PlusHC[Phi12^2]

mixings:
  Phi1:
    - Conjugate[CB Gm - SB Hm]
    - v1 + (phi1 + I (CB G0 - SB A))/Sqrt[2]
  Phi2:
    - Conjugate[SB Gm + CB Hm]
    - v2 + (phi2 + I (SB G0 + CB A))/Sqrt[2]

mass-conditions:
  - MassMatrix[h, H] == 0

parameters:
  Mh0: {description: light Higgs mass, unit: GeV, default: 125.25, slha: 'MASS[25]', scan: [110, 160],
        shift: 'dMHiggs1[1, 1]/(2 Mh0)'}
  MHH: {description: heavy Higgs mass, unit: GeV, default: 400, slha: 'MASS[35]', scan: [200, 280],
        shift: 'dMHiggs1[2, 2]/(2 MHH)'}
  MA0: {description: CP-odd Higgs mass, unit: GeV, default: 450, slha: 'MASS[36]', scan: [300, 380],
        shift: 'dMHiggs1[3, 3]/(2 MA0)'}
  MHp: {description: charged Higgs mass, unit: GeV, default: 460, slha: 'MASS[37]', scan: [400, 480],
        shift: 'dMHiggs1[5, 5]/(2 MHp)'}
  TB: {default: 2}
  Alpha: {description: mixing angle of the CP-even Higgs bosons, default: -0.4, slha: 'ALPHA[]',
          scan: [-1.2, -0.2], shift: dAlpha1, aliases: [alpha]}
  Lambda5: {description: 'M12sq/(v1 v2), as in THDM.mod', default: 5, scan: [0.5, 3],
            alternative: M12sqInput, value: M12sqInput/(v1 v2), shift: 'Shift[2 L5 + MA0^2/v^2]'}
  M12sqInput: {description: M12sq as an input, unit: GeV^2, slha: 'MINPAR[18]', aliases: [M12sq, m12],
               alternative: Lambda5, value: Lambda5 v1 v2}
  L5: {description: coupling of (Phi1^+ Phi2)^2/2, value: L5inLambda5, renormalize: minimal}
  Yuk3:
    description: coupling of A to down-type fermions, relative to that of the Goldstone boson
    value: If[$TypeII, TB, -1/TB]
    shift: (1 + Yuk3^2) CB^2 dTB1
  Yuk1: {description: relative coupling of h to down-type fermions, value: SBA - Yuk3 CBA}
  Yuk2: {description: relative coupling of H to down-type fermions, value: CBA + Yuk3 SBA}
  M11sq: {description: mass parameter of the first doublet, unit: GeV^2, solved: true}
  M22sq: {description: mass parameter of the second doublet, unit: GeV^2, solved: true}
  M12sq: {description: parameter that breaks the Z2 symmetry, unit: GeV^2, solved: true}
  L1: {description: quartic coupling, solved: true}
  L2: {description: quartic coupling, solved: true}
  L3: {description: quartic coupling, solved: true}
  L4: {description: quartic coupling, solved: true}

switches:
  $TypeII:
    options: [True, False]
    default: True
    description: Yukawa couplings of type II rather than I
    left-to-driver: true
    slha: MINPAR[24]
    slha-options: {1: False, 2: True}
  $AngleScheme:
    options: MSbar, MSbarPRTS, MSbarFJ, KOSY, PinchedOS, PinchedPStar
    default: MSbar
    read: at use
    description: the scheme of alpha and beta; in all but MSbar, M12sq is MS-bar in place of L5

# The entries of MINPAR are those of 2HDMC.
slha:
  require:
    MODSEL[3]: {value: 0, otherwise: 'the file is for another model, such as the NMSSM'}
    MODSEL[5]: {value: 0, otherwise: 'the point violates CP, which this model conserves'}
    MINPAR[16]: {value: 0, otherwise: 'lambda_6 breaks the Z2 symmetry hard, which this model does not'}
    MINPAR[17]: {value: 0, otherwise: 'lambda_7 breaks the Z2 symmetry hard, which this model does not'}

renormalization:
  - section: Higgs and Goldstone bosons
    tadpoles:
      h: dTh01
      H: dTHH1
  - for: {a: [1, 2, 3, 5]}
    pair: S[a], S[a]
    mass: dMHiggs1[a, a]
    condition: on-shell
  - for: [{a: [1, 2], b: [1, 2]}, {a: [3, 4], b: [3, 4]}, {a: [5, 6], b: [5, 6]}]
    pair: S[a], S[b]
    Z: dZHiggs1[a, b]
    condition: on-shell
  # The doublets do not mix at the pole, so the angles take up what is antisymmetric in the field constants.
  - constants:
      dAlpha1: UVDivergentPart[dZHiggs1[2, 1] - dZHiggs1[1, 2]]/4
      dTB1: UVDivergentPart[dZHiggs1[4, 3] - dZHiggs1[3, 4]]/(4 CB^2)

  # The other schemes differ by finite parts. In MSbarPRTS, the bare alpha leaves the tadpole terms aside.
  - when: $AngleScheme == MSbarPRTS
    finite-parts:
      dAlpha1: SA CA ((CA dTHH1 - SA dTh01)/v1 - (SA dTHH1 + CA dTh01)/v2)/(Sqrt[2] (MHH^2 - Mh0^2))
  - when: $AngleScheme == MSbarFJ
    tadpole-scheme: fleischer-jegerlehner
  # On-shell conditions give the same bare Lagrangian with tadpole diagrams as with tadpole counterterms.
  - when: $AngleScheme == KOSY
    finite-parts: {dAlpha1: onShellAlpha, dTB1: onShellBeta/CB^2}
  - when: $AngleScheme == PinchedOS
    finite-parts:
      dAlpha1: onShellAlpha + (pinchHh[MHH^2] + pinchHh[Mh0^2])/(2 (MHH^2 - Mh0^2))
      dTB1: (onShellBeta - (pinchGA[MA0^2] + pinchGA[0])/(2 MA0^2))/CB^2
  - when: $AngleScheme == PinchedPStar
    finite-parts:
      dAlpha1: ReTilde[SelfEnergy[h -> H, Sqrt[(MHH^2 + Mh0^2)/2]]]/(MHH^2 - Mh0^2)
      dTB1: (Shift[MassMatrix[G0, A]] - ReTilde[SelfEnergy[A -> G0, MA0/Sqrt[2]]])/(MA0 CB)^2
  - for: {scheme: [MSbarPRTS, MSbarFJ, KOSY, PinchedOS, PinchedPStar]}
    when: $AngleScheme == scheme
    finite-parts:
      dL51: -(Shift[M12sq - 2 L5 v1 v2] + 2 L5 Shift[v1 v2])/(2 v1 v2)

tex:
  Lambda5: \Lambda_5
  Yuk3: Y_3
  dAlpha1: \delta\alpha
  dL51: \delta\lambda_5

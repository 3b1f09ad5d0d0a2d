# The leptons and quarks of a model without supersymmetry, and the on-shell field constants of
# A. Denner, Fortsch. Phys. 41 (1993) 307, which leave out absorptive parts.
format: 1
include: electroweak

fields:
  L[g]: {type: fermion, U1Y: -1/2, SU2L: 2}
  Ec[g]: {type: fermion, U1Y: 1}
  Q[g]: {type: fermion, U1Y: 1/6, SU2L: 2, SU3C: 3}
  Uc[g]: {type: fermion, U1Y: -2/3, SU3C: -3}
  Dc[g]: {type: fermion, U1Y: 1/3, SU3C: -3}

# The model defines these doublets, each with the vev (0, 1).
yukawa:
  - PlusHC[MLE[g] Conjugate[leptonHiggs].L[g] Ec[g]]
  - PlusHC[MQD[f] Conjugate[CKM[g, f]] Conjugate[downHiggs].Q[g] Dc[f]]
  - PlusHC[MQU[g] Q[g].upHiggs Uc[g]]

mixings:
  L[g]: leptonDoublet[g]
  Ec[g]: Conjugate[Right[lepton[g]]]
  Q[g]: quarkDoublet[g]
  Uc[g]: Conjugate[Right[up[g]]]
  Dc[g]: Conjugate[Right[down[g]]]

renormalization:
  - section: Leptons and quarks
    for: [{t: [1, 2], k: g}, {t: [3, 4], k: f}]
    pair: F[t, {g}], F[t, {k}]
    ZL: dZfL1[t, g, k]
    ZR: dZfR1[t, g, k]
  - for: [{t: [1, 2, 3, 4], k: g}, {t: [3, 4], k: f}]
    constants:
      dZfL1[t, g, k]: FieldRC[F[t, {g}], F[t, {k}]][[1]]
      dZfR1[t, g, k]: FieldRC[F[t, {g}], F[t, {k}]][[2]]

  - section: Gauge bosons
    pair: Z, Z
    Z: dZZZ1
    condition: on-shell
  - pair: W, W
    Z: dZW1
    Zbar: dZW1
    condition: on-shell

filters:
  NoGeneration1: ExcludeParticles -> F[_, {1, ___}]
  NoGeneration2: ExcludeParticles -> F[_, {2, ___}]
  NoGeneration3: ExcludeParticles -> F[_, {3, ___}]
  NoElectronHCoupling: >
    ExcludeFieldPoints -> {FieldPoint[_][-F[2, {1}], F[2, {1}], S], FieldPoint[_][-F[2, {1}], F[1, {1}], S]}
  NoLightFHCoupling: >
    ExcludeFieldPoints -> {
      FieldPoint[_][-F[2], F[2], S], FieldPoint[_][-F[2], F[1], S], FieldPoint[_][-F[4], F[4], S],
      FieldPoint[_][-F[3, {1, ___}], F[3, {1, ___}], S], FieldPoint[_][-F[4], F[3, {1, ___}], S],
      FieldPoint[_][-F[3, {2, ___}], F[3, {2, ___}], S], FieldPoint[_][-F[4], F[3, {2, ___}], S]}

# The neutral Higgs bosons of two doublets whose potential conserves CP at tree level.
format: 1
include: two-doublets

parameters:
  CA: {description: cos(alpha), value: 'Cos[Alpha]'}
  SA: {description: sin(alpha), value: 'Sin[Alpha]'}
  C2A: {description: cos(2 alpha), abbreviates: CA^2 - SA^2}
  S2A: {description: sin(2 alpha), abbreviates: 2 SA CA}
  CAB: {description: cos(alpha + beta), abbreviates: CA CB - SA SB}
  SAB: {description: sin(alpha + beta), abbreviates: SA CB + CA SB}
  CBA: {description: cos(beta - alpha), abbreviates: CA CB + SA SB}
  SBA: {description: sin(beta - alpha), abbreviates: CA SB - SA CB}

angles:
  - [CA, SA]

definitions:
  phi1: CA H - SA h
  phi2: SA H + CA h

particles:
  h: {class: 'S[1]', description: light CP-even Higgs boson, self-conjugate: true, mass: Mh0, pdg: 25,
      aliases: [h0], label: [h, ~, '0']}
  H: {class: 'S[2]', description: heavy CP-even Higgs boson, self-conjugate: true, mass: MHH, pdg: 35,
      aliases: [H0, HH], label: [H, ~, '0']}
  A: {class: 'S[3]', description: CP-odd Higgs boson, self-conjugate: true, mass: MA0, pdg: 36,
      aliases: [A0], label: [A, ~, '0']}

tex:
  Alpha: \alpha
  CA: c_\alpha
  SA: s_\alpha
  C2A: c_{2\alpha}
  S2A: s_{2\alpha}
  CAB: c_{\alpha+\beta}
  SAB: s_{\alpha+\beta}
  CBA: c_{\beta-\alpha}
  SBA: s_{\beta-\alpha}
  Mh0: M_h
  MHH: M_H
  MA0: M_A
  dTh01: \delta T_h
  dTHH1: \delta T_H

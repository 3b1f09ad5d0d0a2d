format: 1
name: octet
description: The Standard Model with a real scalar colour octet
include: sm
fields:
  Oct: {type: real scalar, SU3C: 8}
potential: MuO^2/2 Oct.Oct + LambdaO/4 (Oct.Oct)^2 + LambdaHO/2 Oct.Oct Conjugate[Phi].Phi
parameters:
  MuO: {unit: GeV, default: 2000}
  LambdaO: {default: 0.2}
  LambdaHO: {default: 0.1}

IndexRange[Index[Family]] = Range[2]
M$ClassesDescription = {
  F[1] == {SelfConjugate -> False, Indices -> {Index[Family]}, Mass -> m, QuantumNumbers -> -Charge},
  S[1] == {SelfConjugate -> True, Mass -> M, Mass[Loop] -> Mtree}}
M$CouplingMatrices = {
  C[-F[1, {i}], F[1, {j}], S[1]] == I y {{IndexDelta[i, j], AddHC[dZ[i, j]]}, {1, IndexSum[dZ[i, k], {k, 2}]}}}
RenConst[dZ[i_, j_]] := FieldRC[F[1, {i}], F[1, {j}]][[1]]
RenConst[dM] := MassRC[S[1]] //. y -> 0

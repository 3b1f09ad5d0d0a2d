M$ClassesDescription = {}; M$CouplingMatrices = {}
f[x_, y__] := Block[{a = x}, Array[# a &, 2] . {y}] /; x > 0
g[s_. h[n:1|2]] := Which[n == 1, s, True, Table[i^n, {i, 3}]]
_u = Switch[f[1, 2, 3], _Integer, StringReplace["a" <> "b", "a" -> "c"], _, Null]
s_bad[___] := (Message[bad::x, s]; Abort[])
RenConst[d] = Plus @@ Flatten[{g[h[2]], u[]}] /. c_String :> Module[{z}, z]

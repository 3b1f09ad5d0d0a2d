#include "modfile/wolfram/kernel.hpp"

namespace feynct::wolfram {

// The on-shell conditions of A. Denner, Fortsch. Phys. 41 (1993) 307, Sect. 3.2, under the names that
// FormCalc gives them. A field may bring its mass along: F[3, {3}][m].
const char* const kFormCalcDefinitions = R"wolfram(
  onShell`field[(f:_[_Integer, ___])[_]] := f;
  onShell`field[f_] := f;
  onShell`mass[_[_Integer, ___][m_]] := m;
  onShell`mass[f_] := TheMass[f];
  onShell`isFermion[f_] := !FreeQ[onShell`field[f], F];
  onShell`real[function_, a_, b_, m_, options___] :=
    ReTilde[function[onShell`field[b] -> onShell`field[a], m, options]];

  SelfEnergy[f:Except[_Rule], options___Rule] := SelfEnergy[f -> f, TheMass[f], options];
  SelfEnergy[f:Except[_Rule], m:Except[_Rule], options___] := SelfEnergy[f -> f, m, options];
  SelfEnergy[{b_} -> a_, rest___] := SelfEnergy[b -> a, rest];
  SelfEnergy[b_ -> {a_}, rest___] := SelfEnergy[b -> a, rest];
  SelfEnergy[b_ -> {}, Indeterminate, rest___] := SelfEnergy[b -> {}, 0, rest];
  DSelfEnergy[f:Except[_Rule], options___Rule] := DSelfEnergy[f -> f, TheMass[f], options];
  DSelfEnergy[f:Except[_Rule], m:Except[_Rule], options___] := DSelfEnergy[f -> f, m, options];
  DSelfEnergy[{b_} -> a_, rest___] := DSelfEnergy[b -> a, rest];
  DSelfEnergy[b_ -> {a_}, rest___] := DSelfEnergy[b -> a, rest];
  VertexFunc[process_, ExcludeTopologies -> Internal] := VertexFunc[process];
  SEPart[part_, sigma_] := part[sigma];

  onShell`projected[sigma_, m_] :=
    m (LVectorCoeff[sigma] + RVectorCoeff[sigma]) + LScalarCoeff[sigma] + RScalarCoeff[sigma];

  TadpoleRC[f_, options___Rule] := -ReTilde[SelfEnergy[f -> {}, 0, options]];

  MassRC[f_, options___Rule] := With[{m = onShell`mass[f]},
    With[{sigma = onShell`real[SelfEnergy, f, f, m, options]},
      If[onShell`isFermion[f], onShell`projected[sigma, m]/2, sigma]]];
  MassRC[a_, b:Except[_Rule], options___Rule] := If[a === b, MassRC[a, options],
    (onShell`real[SelfEnergy, a, b, onShell`mass[a], options] +
     onShell`real[SelfEnergy, a, b, onShell`mass[b], options])/2];

  FieldRC[f_, options___Rule] := With[{m = onShell`mass[f]},
    With[{sigma = onShell`real[SelfEnergy, f, f, m, options],
          slope = onShell`real[DSelfEnergy, f, f, m, options]},
      If[onShell`isFermion[f],
        -{LVectorCoeff[sigma], RVectorCoeff[sigma]} - m onShell`projected[slope, m],
        -slope]]];
  FieldRC[a_, b:Except[_Rule], options___Rule] := FieldRC[a, b, 0, options];
  FieldRC[a_, b:Except[_Rule], shift:Except[_Rule], options___Rule] :=
    If[onShell`field[a] === onShell`field[b], FieldRC[a, options],
      With[{ma = onShell`mass[a], mb = onShell`mass[b]},
        With[{sigma = onShell`real[SelfEnergy, a, b, mb, options]},
          2/(ma^2 - mb^2) (If[onShell`isFermion[a],
            mb^2 {LVectorCoeff[sigma], RVectorCoeff[sigma]} +
              ma mb {RVectorCoeff[sigma], LVectorCoeff[sigma]} +
              ma {LScalarCoeff[sigma], RScalarCoeff[sigma]} +
              mb {RScalarCoeff[sigma], LScalarCoeff[sigma]},
            sigma] - shift)]]];
)wolfram";

}  // namespace feynct::wolfram

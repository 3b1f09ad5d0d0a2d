#pragma once

#include <cstdint>

namespace feynct {

// clang-format off
#define FEYNCT_TAGS(X) \
  /* Operations, which the numerics know: arithmetic, conditions, indices and colour, one loop */ \
  X(I) X(Pi) X(E) X(Degree) X(Complex) X(Plus) X(Times) X(Power) X(Sqrt) X(Exp) X(Log) X(Sin) X(Cos) \
  X(Tan) X(Cot) X(Sec) X(Csc) X(ArcSin) X(ArcCos) X(ArcTan) X(Abs) X(Arg) X(Sign) X(Re) X(Im) X(Conjugate) \
  X(Identity) X(IndexOfMax) X(True) X(False) X(If) X(IndexIf) X(Which) X(And) X(Or) X(Not) X(TrueQ) \
  X(Equal) X(Unequal) X(SameQ) X(UnsameQ) X(Less) X(LessEqual) X(Greater) X(GreaterEqual) X(List) X(Sum) \
  X(IndexSum) X(IndexDelta) X(KroneckerDelta) X(IndexEps) X(SUNT) X(SUNTSum) X(SUNF) X(SUNEps) \
  X(SelfEnergy) X(DSelfEnergy) X(VertexFunc) X(B0) X(RenConst) X(Divergence) X(ReTilde) X(ImTilde) \
  X(UVDivergentPart) X(LVectorCoeff) X(RVectorCoeff) X(LScalarCoeff) X(RScalarCoeff) X(Failure) \
  /* Shorthands for those */ \
  X(Min) X(Max) X(Part) X(Dot) X(Automatic) X(MassRC) X(FieldRC) X(TadpoleRC) X(PoleMass) X(MassShift) \
  /* Fields */ \
  X(F) X(S) X(U) X(V) X(C) X(Mass) X(TheMass) X(Loop) X(GaugeXi) X(Charge) X(ColorCharge) X(GhostNumber) \
  X(ComposedChar) X(Index) \
  /* Only in models */ \
  X(Left) X(Right) X(Fixed) X(PlusHC) X(Shift) X(Tadpole) X(MassMatrix) X(BetaCoefficient) X(None) \
  /* Rules and patterns */ \
  X(Rule) X(RuleDelayed) X(ReplaceAll) X(Pattern) X(Blank) X(BlankSequence) X(BlankNullSequence) \
  X(Alternatives) X(Condition) X(PatternTest) X(Optional) X(Repeated) X(RepeatedNull) X(HoldPattern) \
  X(Except) \
  /* Programs */ \
  X(Set) X(SetDelayed) X(CompoundExpression) X(Function) X(Slot) X(Sequence) X(MessageName) X(Null)
// clang-format on

/// The symbols that mean something to feynct, named as they are written. Any other is a `Name`.
enum class Tag : std::uint8_t {
  Name,
#define FEYNCT_TAG(name) name,
  FEYNCT_TAGS(FEYNCT_TAG)
#undef FEYNCT_TAG
};

constexpr bool isOperation(Tag tag) { return tag != Tag::Name && tag <= Tag::Failure; }

constexpr bool isLoopFunction(Tag tag) {
  return tag == Tag::SelfEnergy || tag == Tag::DSelfEnergy || tag == Tag::VertexFunc || tag == Tag::MassRC ||
         tag == Tag::FieldRC || tag == Tag::TadpoleRC;
}

}  // namespace feynct

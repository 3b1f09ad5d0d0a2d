// The on-shell conditions of A. Denner, Fortsch. Phys. 41 (1993) 307, Sect. 3.2, under the names that
// FormCalc gives them. A field may bring its mass along: F[3, {3}][m].

#include "ir/on_shell.hpp"

#include <algorithm>

#include "syntax/parser.hpp"

namespace feynct {
namespace {

/// In these, `atB` is the real part of the self-energy b -> a at the mass `mb`, and `slope` its derivative.
struct Conditions {
  Conditions(const char* mass, const char* field, const char* mixing)
      : mass(parseExpression(mass)), field(parseExpression(field)), mixing(parseExpression(mixing)) {}
  Expr mass, field, mixing;
};

const Conditions& conditionsFor(const Expr& field) {
  static const Conditions kBosons("atB", "-slope", "2/(ma^2 - mb^2) (atB - shift)");
  static const Conditions kFermions(
      "(mb (LVectorCoeff[atB] + RVectorCoeff[atB]) + LScalarCoeff[atB] + RScalarCoeff[atB])/2",
      "-{LVectorCoeff[atB], RVectorCoeff[atB]} -"
      "  mb (mb (LVectorCoeff[slope] + RVectorCoeff[slope]) + LScalarCoeff[slope] + RScalarCoeff[slope])",
      "2/(ma^2 - mb^2) (mb^2 {LVectorCoeff[atB], RVectorCoeff[atB]} +"
      "  ma mb {RVectorCoeff[atB], LVectorCoeff[atB]} + ma {LScalarCoeff[atB], RScalarCoeff[atB]} +"
      "  mb {RScalarCoeff[atB], LScalarCoeff[atB]} - shift)");
  return contains(field, Expr::symbol(Tag::F)) ? kFermions : kBosons;
}

bool isOption(const Expr& e) { return e.isCall(Tag::Rule); }
bool hasOwnMass(const Expr& e) { return e.size() == 1 && e.head().size() > 0 && e.head()[0].isInteger(); }
Expr fieldIn(const Expr& e) { return hasOwnMass(e) ? e.head() : e; }
Expr massIn(const Expr& e) { return hasOwnMass(e) ? e[0] : Expr::call(Tag::TheMass, {e}); }

std::optional<Expr> expandedSelfEnergy(const Expr& call) {
  std::vector<Expr> args = call.args();
  const auto single = [](const Expr& side) { return side.isCall(Tag::List, 1) ? side[0] : side; };
  const bool isProcess = call[0].isCall(Tag::Rule, 2);
  const Expr from = isProcess ? single(call[0][0]) : call[0], to = isProcess ? single(call[0][1]) : call[0];
  args[0] = Expr::call(Tag::Rule, {from, to});
  const bool tadpole = to.isCall(Tag::List, 0);
  if (args.size() == 1 || isOption(args[1]))
    args.insert(args.begin() + 1, tadpole ? Expr() : Expr::call(Tag::TheMass, {from}));
  if (tadpole && args[1].isSymbol("Indeterminate")) args[1] = Expr();
  return args == call.args() ? std::nullopt : std::optional(Expr::call(call.head(), args, call.where()));
}

}  // namespace

std::optional<Expr> expandedShorthand(const Expr& call) {
  if (call.size() == 0) return std::nullopt;
  if (call.isCall(Tag::SelfEnergy) || call.isCall(Tag::DSelfEnergy)) return expandedSelfEnergy(call);
  const std::size_t most = call.isCall(Tag::FieldRC)     ? 3
                           : call.isCall(Tag::MassRC)    ? 2
                           : call.isCall(Tag::TadpoleRC) ? 1
                                                         : 0;
  const auto options = std::find_if(call.args().begin() + 1, call.args().end(), isOption);
  const std::size_t count = options - call.args().begin();
  if (count > most || !std::all_of(options, call.args().end(), isOption)) return std::nullopt;

  const auto real = [&](Tag function, const Expr& from, const Expr& to, const Expr& mass) {
    std::vector<Expr> args{Expr::call(Tag::Rule, {from, to}), mass};
    args.insert(args.end(), options, call.args().end());
    return Expr::call(Tag::ReTilde, {Expr::call(function, std::move(args), call.where())});
  };
  if (call.isCall(Tag::TadpoleRC)) return -real(Tag::SelfEnergy, call[0], list({}), Expr());
  const Expr& a = call[0];
  const bool diagonal =
      count == 1 || (call.isCall(Tag::FieldRC) ? fieldIn(a) == fieldIn(call[1]) : a == call[1]);
  const Expr& b = diagonal ? a : call[1];
  const Expr atB = real(Tag::SelfEnergy, fieldIn(b), fieldIn(a), massIn(b));
  if (call.isCall(Tag::MassRC) && !diagonal)
    return (real(Tag::SelfEnergy, fieldIn(b), fieldIn(a), massIn(a)) + atB) / Expr::integer(2);
  const Conditions& conditions = conditionsFor(fieldIn(a));
  return substitute(call.isCall(Tag::MassRC) ? conditions.mass
                    : diagonal               ? conditions.field
                                             : conditions.mixing,
                    {{"ma", massIn(a)},
                     {"mb", massIn(b)},
                     {"atB", atB},
                     {"slope", real(Tag::DSelfEnergy, fieldIn(b), fieldIn(a), massIn(b))},
                     {"shift", count == 3 ? call[2] : Expr()}});
}

}  // namespace feynct

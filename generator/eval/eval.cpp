#include "eval/eval.hpp"

#include <algorithm>

#include "eval/question.hpp"
#include "feynct/elementary.hpp"
#include "lower/lowering.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/scheme.hpp"
#include "numeric/vertex_value.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

Expr parseQuestion(const std::string& typed) {
  return parseExpression(typed, {fileName("'" + typed + "'"), 1, 1});
}

bool isFermionSelfEnergy(const Expr& e) {
  if (e.isCall(Tag::ReTilde, 1) || e.isCall(Tag::UVDivergentPart, 1)) return isFermionSelfEnergy(e[0]);
  return (e.isCall(Tag::SelfEnergy) || e.isCall(Tag::DSelfEnergy)) && e.size() > 0 &&
         contains(e[0], Expr::symbol(Tag::F));
}

/// Answers the questions of one call of `eval`.
class EvalSession {
 public:
  EvalSession(EvalPoint& at, const EvalRequest& request)
      : at_(at),
        poles_(request.pole),
        lenient_(request.lenient),
        tree_(at.rules, at.point),
        loops_(poles_ ? poleEvaluator(at.rules, at.point)
                      : loopEvaluator(at.rules, at.point, regularizationOf(at.model),
                                      regulatorsOf(request.scale, request.delta, request.photonMass),
                                      &symbolsUsed_)) {}

  std::vector<std::string> failures;

  std::vector<EvalReport::Mass> spectrum() {
    std::vector<EvalReport::Mass> masses;
    const DerivedModel& model = at_.model;
    for (std::size_t k = 0; k < model.details.size(); ++k) {
      if (!isPhysical(model, k)) continue;
      const ParticleClass& particle = model.rules.classes[k];
      for (const Member& member : model.details[k].members) {
        const Expr field = memberOf(particle, member.flavour);

        masses.push_back({member.name, toString(field), member.mass.isNumber() ? "" : toString(member.mass),
                          pdgCodeAt(model.details[k], member, tree_), std::abs(tree_.value(member.mass))});
      }
    }
    return masses;
  }

  EvalReport::Result answer(const std::string& typed, const Expr& asked) {
    if (asked.isCall(Tag::C)) return {typed, rule(typed, asked)};
    const std::optional<ModelFile>& file = at_.shared->file;
    const Expr e = evaluatedQuestion(at_.model, file ? *file : ModelFile(at_.rules), asked,
                                     [&](const Expr& vertex) { return rowsOf(vertex); });
    if (file) file->addMeanings(at_.rules, e);
    EvalReport::Part whole = part(typed, e);
    if (whole.items) return {typed, std::move(*whole.items)};
    return {typed, whole.value, whole.isReal};
  }

  void addConstants(std::vector<EvalReport::Result>& results) {
    for (const Expr& constant : allConstants(at_.model, loops_)) {
      results.push_back({toString(constant), ifFinite(toString(constant), loops_.value(constant))});
    }
  }

  /// Whether a result so far rests on the model's counterterms.
  bool usedConstants() const {
    return poles_ || std::ranges::any_of(symbolsUsed_, [&](const Expr& symbol) {
             return std::ranges::any_of(at_.model.constants, [&](const ConstantRule& rule) {
               return rule.constant.name() == symbol.name();
             });
           });
  }

  /// Each once.
  std::vector<std::string> warnings() {
    const std::set<Expr> used = symbolsUsed_;
    std::vector<std::string> all = schemeWarnings(at_.model, at_.switches, loops_, &used);
    for (const std::string& warning : warnings_) {
      if (!holds(all, warning)) all.push_back(warning);
    }
    return all;
  }

 private:
  EvalReport::Part part(const std::string& name, const Expr& e) {
    if (!e.isCall(Tag::List) && !isFermionSelfEnergy(e))
      return {name, number(name, e), {}, isAlwaysReal(at_.model, e)};
    EvalReport::Parts items;
    if (e.isCall(Tag::List)) {
      for (const Expr& item : e.args()) items.push_back(part(toString(item), item));
    } else {
      for (const char* factor : {"LVectorCoeff", "RVectorCoeff", "LScalarCoeff", "RScalarCoeff"})
        items.push_back({factor, number(name, Expr::call(factor, {e})), {}});
    }
    return {name, {}, std::move(items)};
  }

  /// A coupling inside an expression, as a list of rows of numbers.
  Expr rowsOf(const Expr& vertex) {
    if (poles_) throw InputError(vertex.where(), "with --pole, ask for a coupling as a whole");
    const EvalReport::Rule all = rule(toString(vertex), vertex);
    if (all.colours.size() > 1)
      throw InputError(vertex.where(),
                       "this coupling has several colour structures: give all colour indices");
    std::vector<Expr> rows;
    for (const auto& orders : all.values.front()) {
      const auto row = mapped(orders, [](const EvalReport::Value& value) {
        return value ? Expr::real(value->real()) + Expr::symbol(Tag::I) * Expr::real(value->imag())
                     : Expr::symbol("Indeterminate");
      });
      rows.push_back(list(row));
    }
    return list(rows);
  }

  EvalReport::Value number(const std::string& typed, const Expr& e) {
    // A scheme that is singular at this point is the likely cause of a failure.
    const auto withWarnings = [&](std::string message) {
      for (const std::string& warning : warnings()) message += "\n  " + warning;
      return message;
    };
    try {
      const Complex value = poles_ ? loops_.parts(e).pole : loops_.value(e);
      if (!runtime::isFinite(value)) throw PointError(typed + " is not finite at this point");
      return value;
    } catch (const PointError& error) {
      if (!lenient_) throw PointError(error.where(), withWarnings(error.message()));
      failures.push_back(error.message());
      return std::nullopt;
    } catch (const InputError& error) {
      throw InputError(error.where(), withWarnings(error.message()));
    }
  }

  EvalReport::Value ifFinite(const std::string& what, Complex value) {
    if (runtime::isFinite(value)) return value;
    warnings_.push_back(what + " is not finite at this point");
    return std::nullopt;
  }

  /// A counterterm without a value, as that of a ghost, does not keep the user from the tree level.
  EvalReport::Rule rule(const std::string& typed, const Expr& vertex) {
    const VertexValue tree = vertexValue(tree_, vertex, 0);
    std::optional<VertexValue> counterterm;
    try {
      counterterm = vertexValue(loops_, vertex, 1);
    } catch (const InputError& error) {
      const auto* unknown = dynamic_cast<const UnknownName*>(&error);
      const std::string cause = unknown != nullptr ? unknown->cause() : error.message();
      warnings_.push_back("the scheme gives the counterterm of " + typed + " no value: " + cause);
    }

    EvalReport::Rule rule{tree.lorentz, {}, {}};
    const std::array<EvalReport::Value, 2> zero{0, counterterm ? EvalReport::Value(0) : std::nullopt};
    const auto add = [&](const VertexValue::Term& term, int order) {
      const auto colour = std::ranges::find(rule.colours, term.colour) - rule.colours.begin();
      if (colour == std::ssize(rule.colours)) {
        rule.colours.push_back(term.colour);
        rule.values.emplace_back(rule.lorentz.size(), zero);
      }
      for (std::size_t row = 0; row < rule.lorentz.size(); ++row) {
        rule.values[colour][row][order] =
            ifFinite((order == 0 ? "" : "the counterterm of ") + typed, term.rows[row]);
      }
    };
    for (const VertexValue::Term& term : tree.terms) add(term, 0);
    for (const VertexValue::Term& term : counterterm.value_or(VertexValue{}).terms) add(term, 1);
    if (rule.colours.empty()) add({"1", {}}, 0);
    return rule;
  }

  EvalPoint& at_;
  bool poles_, lenient_;
  std::set<Expr> symbolsUsed_;
  Evaluator tree_, loops_;
  std::vector<std::string> warnings_;
};

}  // namespace

Answers answersTo(const EvalRequest& request, EvalPoint& at) {
  EvalSession session(at, request);
  EvalReport report;
  if (request.inputs) {
    report.inputs = at.inputs;
    report.switchesOfFile = at.switchesOfFile;
  }
  for (const std::string& typed : request.expressions)
    report.results.push_back(session.answer(typed, parseQuestion(typed)));
  if (request.constants) session.addConstants(report.results);
  if (request.expressions.empty() && !request.inputs && !request.constants)
    report.spectrum = session.spectrum();
  report.failures = session.failures;
  std::vector<std::string> warnings = session.warnings();
  if (!at.rules.leftOut.empty())
    warnings.emplace_back("one-loop results lack the diagrams of the couplings that were left out");
  return {std::move(report), std::move(warnings), session.usedConstants()};
}

void checkRequest(const EvalRequest& request) {
  for (const std::string& typed : request.expressions) parseQuestion(typed);
  if (request.pole && request.expressions.empty() && !request.constants)
    throw InputError("--pole needs an expression, or --constants");
}

}  // namespace feynct

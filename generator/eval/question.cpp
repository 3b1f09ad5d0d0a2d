#include "eval/question.hpp"

#include <algorithm>

#include "ir/resolve.hpp"
#include "syntax/printer.hpp"
#include "syntax/words.hpp"

namespace feynct {
namespace {

std::string plainSpelling(const std::string& name) { return lowerCase(joined(wordsIn(name, ""), "")); }

/// Of several, the last: a model's own parameters follow those that it includes.
const Parameter* parameterWithAlias(const DerivedModel& model, const std::string& name) {
  const Parameter* found = nullptr;
  for (const Parameter& parameter : model.parameters.parameters) {
    for (const std::string& alias : parameter.aliases) {
      if (plainSpelling(alias) == plainSpelling(name)) found = &parameter;
    }
  }
  return found;
}

using Elements = std::map<std::vector<Expr>, Expr>;  ///< By their indices.

/// The nested lists of the elements that start with `prefix`, unless one between them is missing.
std::optional<Expr> arrayOf(const Elements& elements, std::vector<Expr> prefix) {
  if (const auto found = elements.find(prefix); found != elements.end()) return found->second;
  std::set<Expr> next;
  for (const auto& [indices, element] : elements) {
    if (indices.size() > prefix.size() && std::equal(prefix.begin(), prefix.end(), indices.begin()))
      next.insert(indices[prefix.size()]);
  }
  std::vector<Expr> items;
  prefix.emplace_back();
  while (items.size() < next.size()) {
    prefix.back() = Expr::integer(std::ssize(items) + 1);
    const std::optional<Expr> item = next.contains(prefix.back()) ? arrayOf(elements, prefix) : std::nullopt;
    if (!item) return std::nullopt;
    items.push_back(*item);
  }
  return items.empty() ? std::nullopt : std::optional(list(items));
}

class QuestionEvaluator {
 public:
  QuestionEvaluator(const DerivedModel& model, const ModelFile& file, const CouplingRows& rowsOf)
      : model_(model), file_(file), rowsOf_(rowsOf) {}

  Expr operator()(const Expr& asked) const { return threaded(withArrays(file_.evaluate(prepared(asked)))); }

 private:
  Elements elementsOf(const std::string& name) const {
    Elements elements;
    for (const Parameter& parameter : model_.parameters.parameters) {
      if (parameter.name.name() == name) elements.emplace(indicesOf(parameter.name), parameter.name);
    }
    for (const ConstantRule& rule : model_.constants) {
      if (rule.constant.name() != name) continue;
      for (const Expr& instance : instancesOf(rule.constant, rule.ranges))
        elements.emplace(instance.args(), instance);
    }
    return elements;
  }

  Expr withArrays(const Expr& e) const {
    if (!e.isSymbol() && !e.isCall()) return e;
    if (const Elements elements = elementsOf(e.name()); !elements.empty())
      return arrayOf(elements, indicesOf(e)).value_or(e);
    if (e.isSymbol()) return e;
    auto args = mapped(e.args(), [&](const Expr& arg) { return withArrays(arg); });
    return Expr::call(e.head(), std::move(args), e.where());
  }

  /// The Wolfram Language would take a part of any expression, such as an index or a field.
  Expr prepared(const Expr& asked) const {
    return replace(withArrays(asked), [&](const Expr& e) -> std::optional<Expr> {
      if (e.isCall(Tag::C)) return rowsOf_(file_.evaluate(e));
      if (e.isSymbol() && elementsOf(e.name()).empty() && parameterWithAlias(model_, e.name()) != nullptr &&
          file_.evaluate(e) == e)
        throw InputError(e.where(), "unknown symbol '" + e.name() + "'" + nameHint(model_, e.name()));
      const bool takesPart =
          e.isCall(Tag::Part) || e.isCall("First") || e.isCall("Last") || e.isCall("Length");
      if (!takesPart || e.size() == 0) return std::nullopt;
      std::vector<Expr> args = e.args();
      args[0] = (*this)(e[0]);
      Expr level = args[0];
      for (std::size_t depth = 1; depth < std::max<std::size_t>(2, e.size()); ++depth) {
        if (!level.isCall(Tag::List) || (depth < e.size() && e[depth].isZero())) {
          throw InputError(e.where(), depth == 1 && !level.isCall(Tag::List)
                                          ? toString(e[0]) + " is no list, so it has no parts"
                                          : toString(e[0]) + " has no such part");
        }
        if (level.size() > 0) level = Expr(level[0]);
      }
      return Expr::call(e.head(), std::move(args), e.where());
    });
  }

  const DerivedModel& model_;
  const ModelFile& file_;
  const CouplingRows& rowsOf_;
};

}  // namespace

std::string nameHint(const DerivedModel& model, const std::string& name, const std::string& assigned) {
  if (const Parameter* parameter = parameterWithAlias(model, name))
    return "; did you mean '" + toString(parameter->name) + "'?";
  const std::size_t bracket = std::min(name.find('['), name.size());
  std::vector<std::string> known;
  for (const Switch& one : model.switches) {
    if (name.substr(0, bracket) != one.pattern.name() &&
        plainSpelling(one.pattern.name()) == plainSpelling(name.substr(0, bracket)))
      return "; did you mean '" + one.pattern.name() + name.substr(bracket) + assigned + "'?";
    known.push_back(toString(one.pattern));
  }
  for (const Parameter& one : model.parameters.parameters) {
    if (one.input) known.push_back(toString(one.name));
  }
  return didYouMean(name, known);
}

bool isAlwaysReal(const DerivedModel& model, const Expr& e) {
  const auto isReal = [&](const Expr& part) { return isAlwaysReal(model, part); };
  if (e.isNumber() || e.isSymbol(Tag::Pi)) return true;
  if (e.isCall(Tag::Power, 2)) return e[1].isInteger() && isReal(e[0]);
  if (e.isCall() &&
      holds(std::array{Tag::Abs, Tag::Arg, Tag::Re, Tag::Im, Tag::PoleMass, Tag::MassShift}, e.tag()))
    return true;
  if (e.isCall() &&
      holds(std::array{Tag::Plus, Tag::Times, Tag::Conjugate, Tag::Sin, Tag::Cos, Tag::Tan, Tag::Exp},
            e.tag()))
    return std::ranges::all_of(e.args(), isReal);
  const auto parameter = std::ranges::find(model.parameters.parameters, e, &Parameter::name);
  return parameter != model.parameters.parameters.end() && !parameter->complex;
}

Expr evaluatedQuestion(const DerivedModel& model, const ModelFile& file, const Expr& asked,
                       const CouplingRows& rowsOf) {
  return QuestionEvaluator(model, file, rowsOf)(asked);
}

}  // namespace feynct

#include "emit/cpp/condition_printer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// No model can have this name.
constexpr const char* kPlainTerm = "plain term";

CppCode complexCode(std::string text) { return {std::move(text), CppCode::Type::Complex}; }

bool isLoopFunction(const Expr& e) {
  return e.isCall(Tag::SelfEnergy) || e.isCall(Tag::DSelfEnergy) || e.isCall(Tag::VertexFunc);
}

/// What FormCalc defines in terms of SelfEnergy[b -> a, m].
bool isShorthand(const Expr& e) {
  if (e.isCall(Tag::Part, 2)) return isShorthand(e[0]);
  if (isLoopFunction(e)) return e.size() > 0 && !e[0].isCall(Tag::Rule, 2);
  return e.isCall(Tag::MassRC) || e.isCall(Tag::FieldRC) || e.isCall(Tag::TadpoleRC);
}

bool holdsPart(const Expr& e, const std::function<bool(const Expr&)>& wanted) {
  bool found = false;
  walk(e, [&](const Expr& part) {
    found = found || wanted(part);
    return !found;
  });
  return found;
}

std::vector<Expr> listedItems(const Expr& e) { return operandsOf(Tag::List, e); }

/// A field such as -F[t, {g}], taken apart.
struct FieldParts {
  explicit FieldParts(const Expr& e) : anti(e.isCall(Tag::Times, 2)) {
    const Expr& plain = anti ? e[1] : e;
    if (plain.size() == 0 || plain.name().size() != 1 || plain.name().find_first_of("FSUV") != 0) {
      throw InputError(e.where(), toString(e) + " is not a field");
    }
    letter = plain.name();
    number = plain[0];
    if (plain.size() > 1) flavour = plain[1].args();
  }

  bool anti;
  std::string letter;
  Expr number;
  std::vector<Expr> flavour;
};

std::string fieldCode(const Expr& e, CppPrinter& printer, bool conjugated = false) {
  static const std::map<std::string, std::string> kinds{
      {"F", "Fermion"}, {"S", "Scalar"}, {"U", "Ghost"}, {"V", "Vector"}};
  const FieldParts field(e);
  std::vector<std::string> flavour;
  flavour.reserve(field.flavour.size());
  for (const Expr& index : field.flavour) flavour.push_back(printer.index(index));
  return fmt::format("{{Kind::{}, {}, {{{}}}, {}}}", kinds.at(field.letter), printer.index(field.number),
                     fmt::join(flavour, ", "), field.anti != conjugated);
}

/// The condition under which two fields are one, if they can be.
std::optional<Expr> whereEqual(const FieldParts& a, const FieldParts& b) {
  if (a.letter != b.letter || a.anti != b.anti || a.flavour.size() != b.flavour.size()) return std::nullopt;
  std::vector<Expr> equations;
  for (std::size_t k = 0; k <= a.flavour.size(); ++k) {
    const Expr &left = k == 0 ? a.number : a.flavour[k - 1], &right = k == 0 ? b.number : b.flavour[k - 1];
    if (left == right) continue;
    if (left.isInteger() && right.isInteger()) return std::nullopt;
    equations.push_back(Expr::call(Tag::Equal, {left, right}));
  }
  return equations.empty() ? std::nullopt : std::optional(Expr::call(Tag::And, equations));
}

}  // namespace

CppConditionPrinter::CppConditionPrinter(const DerivedModel& model, const CppSymbols& symbols)
    : model_(model), symbols_(symbols) {
  formCalc_.loadFormCalcDefinitions();
}

std::vector<std::string> CppConditionPrinter::print(const Expr& value,
                                                    const std::map<std::string, std::string>& indices) {
  CppPrinter printer(symbols_, indices, [this](const Expr& e, CppPrinter& self) { return special(e, self); });
  return body({}, value, printer);
}

/// Each self-energy is looked up once, however many of its form factors the value holds.
std::vector<std::string> CppConditionPrinter::body(Context context, const Expr& e, CppPrinter& printer) {
  std::vector<std::string> outer = std::exchange(selfEnergies_, {});
  const std::string value = termIn(std::move(context), e, printer).text;
  std::vector<std::string> statements = std::exchange(selfEnergies_, std::move(outer));
  for (std::size_t k = 0; k < statements.size(); ++k) {
    statements[k] = fmt::format("const Sigma sigma{} = {};", k + 1, statements[k]);
  }
  statements.push_back("return " + value + ";");
  return statements;
}

bool CppConditionPrinter::selectsParts(const Expr& e) const {
  return e.isCall(Tag::ReTilde, 1) || e.isCall(Tag::UVDivergentPart, 1) ||
         (e.isCall() && e.size() == 1 && symbols_.scheme.find(e.head()) != nullptr);
}

bool CppConditionPrinter::needsLoops(const Expr& value) const {
  return holdsPart(value, [&](const Expr& e) {
    return isLoopFunction(e) || isShorthand(e) || selectsParts(e) || e.isSymbol(Tag::Divergence);
  });
}

bool CppConditionPrinter::isOneLoop(const Expr& e) const {
  return needsLoops(e) || holdsPart(e, [&](const Expr& part) {
           return symbols_.constants.find(part) != nullptr || part.isCall(kPlainTerm);
         });
}

CppCode CppConditionPrinter::printIn(Context context, const Expr& e, CppPrinter& printer) {
  std::swap(context, context_);
  CppCode code = printer.print(e);
  context_ = std::move(context);
  return code;
}

/// The same for a term of a condition. One without constants or loops has no pole.
CppCode CppConditionPrinter::termIn(Context context, const Expr& e, CppPrinter& printer) {
  const bool plain = !isOneLoop(e) && !e.isZero();
  return printIn(std::move(context), plain ? Expr::call(kPlainTerm, {e}) : e, printer);
}

/// Marks the terms of a sum, or the branches of a choice, that have no pole.
std::optional<CppCode> CppConditionPrinter::withPlainTerms(const Expr& e, CppPrinter& printer) {
  std::vector<Expr> parts = e.args();
  for (std::size_t k = e.isCall(Tag::If) ? 1 : 0; k < parts.size(); ++k) {
    if (!isOneLoop(parts[k]) && !parts[k].isZero()) parts[k] = Expr::call(kPlainTerm, {parts[k]});
  }
  return parts == e.args() ? std::nullopt : std::optional(printer.print(Expr::call(e.head(), parts)));
}

std::optional<CppCode> CppConditionPrinter::special(const Expr& e, CppPrinter& printer) {
  if (e.isSymbol(Tag::Divergence)) return complexCode(context_.terms + ".divergence()");
  if (e.isCall(kPlainTerm, 1))
    return complexCode(context_.terms + ".plain(" + printer.print(e[0]).text + ")");
  if ((e.isCall(Tag::Plus) || e.isCall(Tag::If, 3)) && isOneLoop(e)) return withPlainTerms(e, printer);
  if (e.isCall(Tag::Times)) return product(e, printer);
  if (isShorthand(e)) return shorthand(e, printer);
  if (isLoopFunction(e)) return loopFunction(e, printer);
  if (e.isCall(Tag::ReplaceAll, 2)) return replaced(e, printer);
  if (e.isCall(Tag::Mass, 1) || e.isCall(Tag::TheMass, 1)) return mass(e, printer);
  if (e.isCall(Tag::Identity, 1) || e.isCall(Tag::RenConst, 1)) return printer.print(e[0]);
  if (selectsParts(e)) {
    // A switch is written like a condition: as its member of Scheme.
    const bool isSwitch = symbols_.scheme.find(e.head()) != nullptr;
    const std::string function = isSwitch ? printer.condition(e.head()) : '"' + e.name() + '"';
    return termIn({context_.terms + ".under(" + function + ")", context_.formFactor}, e[0], printer);
  }
  int formFactor = 0;
  for (const char* name : {"LVectorCoeff", "RVectorCoeff", "LScalarCoeff", "RScalarCoeff"}) {
    if (e.isCall(name, 1)) return printIn({context_.terms, formFactor}, e[0], printer);
    ++formFactor;
  }
  const CppMember* constant = symbols_.constants.find(e);
  if (constant == nullptr) return std::nullopt;
  std::vector<std::string> indices;
  for (const Expr& index : indicesOf(e)) indices.push_back(printer.index(index));
  return complexCode(
      fmt::format("{}.constant({}, {{{}}})", context_.terms, ruleName(*constant), fmt::join(indices, ", ")));
}

/// Keeps 0/0 from a product whose one-loop factor vanishes.
std::optional<CppCode> CppConditionPrinter::product(const Expr& e, CppPrinter& printer) {
  std::vector<Expr> plain, oneLoop;
  for (const Expr& factor : e.args()) (isOneLoop(factor) ? oneLoop : plain).push_back(factor);
  if (oneLoop.empty() || std::ranges::all_of(plain, &Expr::isNumber)) return std::nullopt;
  const std::string factor = printer.print(times(plain)).text;
  return complexCode(fmt::format("scaled({}, {})", factor, printer.print(times(oneLoop)).text));
}

CppCode CppConditionPrinter::shorthand(const Expr& e, CppPrinter& printer) {
  const Expr& call = e.isCall(Tag::Part) ? e[0] : e;
  Expr value = formCalc_.evaluate(e);
  if (isShorthand(value) || value.isCall(Tag::List)) {
    throw InputError(e.where(), toString(e) + " cannot be written in C++");
  }
  if ((call.isCall(Tag::FieldRC) || call.isCall(Tag::MassRC)) && call.size() > 1) {
    // Only the indices tell whether the constant is a diagonal one.
    if (const auto equal = whereEqual(FieldParts(call[0]), FieldParts(call[1]))) {
      const Expr diagonal = Expr::call(call.head(), {call[0]});
      value = Expr::call(
          Tag::If, {*equal, e.isCall(Tag::Part) ? Expr::call(Tag::Part, {diagonal, e[1]}) : diagonal, value});
    }
  }
  return printer.print(value);
}

CppCode CppConditionPrinter::loopFunction(const Expr& e, CppPrinter& printer) {
  if (e.size() == 0) throw InputError(e.where(), e.name() + " needs fields");
  std::vector<std::string> fields;
  for (const Expr& field : listedItems(e[0][0])) fields.push_back(fieldCode(field, printer));
  for (const Expr& field : listedItems(e[0][1])) {
    fields.push_back(fieldCode(field, printer, e.isCall(Tag::VertexFunc)));
  }
  const std::string& terms = context_.terms;
  if (e.isCall(Tag::VertexFunc))
    return complexCode(
        fmt::format("{}.vertexFunction({{{}}}, {})", terms, fmt::join(fields, ", "), context_.formFactor));
  if (fields.size() == 1) return complexCode(fmt::format("{}.tadpole({})", terms, fields[0]));
  if (fields.size() != 2) throw InputError(e.where(), e.name() + " takes one field to one field");
  const CppCode momentum =
      printer.print(e.size() > 1 ? e[1] : Expr::call(Tag::Mass, {listedItems(e[0][0])[0]}));
  const std::string lookup =
      fmt::format("{}.{}({}, {})", terms, e.isCall(Tag::SelfEnergy) ? "selfEnergy" : "selfEnergyDerivative",
                  fmt::join(fields, ", "),
                  momentum.type == CppCode::Type::Real ? momentum.text : "real(" + momentum.text + ")");
  const auto position = std::ranges::find(selfEnergies_, lookup) - selfEnergies_.begin();
  if (position == std::ssize(selfEnergies_)) selfEnergies_.push_back(lookup);
  return complexCode(fmt::format("sigma{}.parts[{}]", position + 1, context_.formFactor));
}

CppCode CppConditionPrinter::replaced(const Expr& e, CppPrinter& printer) {
  std::vector<std::string> replacements;
  for (const Expr& rule : listedItems(e[1])) {
    if (!rule.isCall(Tag::Rule, 2) || symbols_.parameters.find(symbols_.respelled(rule[0])) == nullptr) {
      throw InputError(e.where(), toString(rule) + " does not replace a parameter");
    }
    replacements.push_back(
        fmt::format("{{&{}, {}}}", printer.print(rule[0]).text, printer.print(rule[1]).text));
  }
  return complexCode(
      fmt::format("[&]([[maybe_unused]] const Terms& r) -> Complex {{ [[maybe_unused]] const Parameters& p = "
                  "r.parameters(); "
                  "{} }}({}.replaced({{{}}}))",
                  fmt::join(body({"r", context_.formFactor}, e[0], printer), " "), context_.terms,
                  fmt::join(replacements, ", ")));
}

/// The mass of a field on an external line, which is that in loops unless its class has one of each.
CppCode CppConditionPrinter::mass(const Expr& e, CppPrinter& printer) {
  const FieldParts field(e[0]);
  for (const ParticleClass& particle : model_.rules.classes) {
    if (!particle.loopMass || field.letter != letter(particle.kind) ||
        field.number != Expr::integer(particle.number)) {
      continue;
    }
    const bool indexed = particle.mass.isSymbol() && !field.flavour.empty();
    return printer.print(indexed ? Expr::call(particle.mass, field.flavour) : particle.mass);
  }
  const Expr spelled = Expr::call(Tag::Mass, {e[0]});
  if (const Expr parameter = symbols_.respelled(spelled); parameter != spelled)
    return printer.print(parameter);
  return {"r.mass(" + fieldCode(e[0], printer) + ")"};
}

}  // namespace feynct

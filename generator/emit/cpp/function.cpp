#include "emit/cpp/function.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emit/cpp/printer.hpp"
#include "emit/cpp/text.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// An index must not hide what the body of a function uses.
std::string indexIdentifier(const std::string& symbol) {
  static const std::set<std::string> used{"p",    "c",    "r",     "kI",     "kPi",       "root",
                                          "real", "imag", "power", "square", "conjugate", "delta"};
  return cppIdentifier(symbol) + (used.contains(symbol) ? "_" : "");
}

}  // namespace

CppFunction::CppFunction(const DerivedModel& model, const CppSymbols& symbols, const Coupling& coupling)
    : model_(model), symbols_(symbols), coupling_(coupling) {
  std::vector<std::string> classNames;
  for (const Leg& leg : coupling.legs) {
    classNames.push_back(model.details[leg.particleClass].name + (leg.anti ? "Bar" : ""));
    const std::vector<std::string>& types = model.rules.classes[leg.particleClass].indices;
    for (std::size_t k = 0; k < types.size(); ++k) {
      if (isColourIndex(types[k])) continue;
      indices_.push_back({leg.indices[k].name(), indexIdentifier(leg.indices[k].name()), types[k]});
    }
  }
  name_ = cppIdentifier(joined(classNames, "_"));

  std::vector<std::string> labels;
  for (int order = 0; order < std::ssize(values_); ++order) {
    const auto terms = termsOf(model.rules, coupling, order);
    if (!terms) throw InternalError("the colour of " + name_ + " is no sum of products");
    for (const auto& [colour, row, coefficient] : *terms) {
      const auto position = std::ranges::find(labels, runtime::colourLabel(colour)) - labels.begin();
      if (position == std::ssize(labels)) {
        labels.push_back(runtime::colourLabel(colour));
        colours_.push_back(colour);
      }
      values_[order].push_back({static_cast<int>(position), row, coefficient});
    }
  }
}

std::string CppFunction::signature(int order, bool namesAll) const {
  std::string text =
      fmt::format("Coefficients {}({}const Parameters& p", name_, namesAll ? "" : "[[maybe_unused]] ");
  if (order > 0) text += ", const Constants& c";
  for (const Index& index : indices_) text += ", int " + index.identifier;
  return text + ")";
}

std::string CppFunction::declaration(int order) const {
  std::vector<std::string> particles, colours, ranges;
  for (const Leg& leg : coupling_.legs) {
    const ClassDetails& details = model_.details[leg.particleClass];
    particles.push_back(leg.anti ? details.antiSymbol : details.symbol);
  }
  std::ranges::transform(colours_, std::back_inserter(colours), runtime::colourLabel);
  for (const Index& index : indices_) {
    ranges.push_back(fmt::format("{} = 1..{}", index.identifier, indexRange(model_.rules, index.type)));
  }
  std::string structures =
      fmt::format("Rows: {}.", fmt::join(kinematicVector(vertexType(model_.rules, coupling_.legs)), "; "));
  if (colours != std::vector<std::string>{"1"})
    structures += fmt::format(" Colours: {}.", fmt::join(colours, "; "));
  if (order > 0 && !has(0) && coupling_.legs.size() > 2) structures += " It has no tree-level vertex.";
  return cppComment(fmt::format("{}: {}{}{}.", fmt::join(particles, " "),
                                toString(vertexOf(model_.rules, coupling_.legs)), ranges.empty() ? "" : ", ",
                                fmt::join(ranges, ", "))) +
         cppComment(structures) + cppStatement(signature(order, true) + ";", 0) + "\n";
}

std::string CppFunction::definition(int order) const {
  std::map<std::string, std::string> identifiers;
  std::string checks;
  for (const Index& index : indices_) {
    identifiers[index.symbol] = index.identifier;
    checks += fmt::format("  checkIndex({}, {});\n", index.identifier, indexRange(model_.rules, index.type));
  }
  CppPrinter printer(symbols_, identifiers);
  for (const Value& value : values_[order]) printer.share({value.value});
  std::string assignments;
  for (const Value& value : values_[order]) {
    assignments += cppStatement(
        fmt::format("r.values[{}][{}] = {};", value.colour, value.row, printer.print(value.value).text));
  }
  const std::string body = checks + printer.sharedParts() + "  Coefficients r;\n" + assignments;
  const bool usesParameters = body.find("p.") != std::string::npos;
  return cppStatement(signature(order, usesParameters) + " {", 0) + body + "  return r;\n}\n\n";
}

std::string CppFunction::call(int order) const {
  std::string text = (order == 0 ? "tree::" + name_ + "(p" : "counterterm::" + name_ + "(p, c");
  for (std::size_t k = 0; k < indices_.size(); ++k) text += fmt::format(", i[{}]", k);
  return text + ")";
}

}  // namespace feynct

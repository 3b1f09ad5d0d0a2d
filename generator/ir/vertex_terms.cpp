#include "ir/vertex_terms.hpp"

#include <algorithm>
#include <span>
#include <tuple>
#include <utility>

namespace feynct {
namespace {

/// Colour structures with their coefficients.
using ByColour = std::vector<std::pair<ColourProduct, Expr>>;

void addByColour(ByColour& sum, const ColourProduct& colour, const Expr& coefficient) {
  const std::string label = runtime::colourLabel(colour);
  const auto same =
      std::ranges::find_if(sum, [&](const auto& term) { return runtime::colourLabel(term.first) == label; });
  if (same == sum.end()) {
    sum.emplace_back(colour, coefficient);
  } else {
    same->second = same->second + coefficient;
  }
}

ByColour multiplied(const ByColour& left, const ByColour& right) {
  ByColour result;
  for (const auto& [first, a] : left) {
    for (auto [colour, b] : right) {
      colour.insert(colour.end(), first.begin(), first.end());
      std::ranges::sort(colour, {},
                        [](const runtime::ColourFactor& f) { return std::tie(f.symbol, f.legs); });
      addByColour(result, colour, a * b);
    }
  }
  return result;
}

class ColourSplitter {
 public:
  ColourSplitter(const FeynmanRules& rules, const Coupling& coupling)
      : tables_(rules.colourTables), legs_(colourLegs(rules, coupling)) {}

  bool failed = false;

  /// Empty if `e` has no colour.
  ByColour split(const Expr& e) {
    if (legs_.empty()) return {};
    if (const auto factor = colourFactor(e)) return {{{*factor}, Expr::integer(1)}};
    if (e.isCall(Tag::Plus) || e.isCall(Tag::Times)) return splitOperands(e);
    if (!e.isCall(Tag::IndexSum) || e.size() < 2) {
      failed = failed || hasColour(e);
      return {};
    }
    std::vector<Expr> args = e.args();
    failed = failed ||
             std::any_of(args.begin() + 1, args.end(), [&](const Expr& range) { return hasColour(range); });
    ByColour sums = split(e[0]);
    for (auto& [colour, coefficient] : sums) {
      args[0] = coefficient;
      coefficient = Expr::call(e.head(), args, e.where());
    }
    return sums;
  }

 private:
  bool hasColour(const Expr& e) const {
    if (!e.isCall()) return e.isSymbol() && legs_.contains(e.name());
    if (e.isCall(Tag::Mass) || e.isCall(Tag::TheMass)) return false;
    return (e.head().isCall() && hasColour(e.head())) ||
           std::ranges::any_of(e.args(), [&](const Expr& arg) { return hasColour(arg); });
  }

  std::optional<runtime::ColourFactor> colourFactor(const Expr& e) const {
    if (e.size() < 2) return std::nullopt;
    const std::optional<ColourSymbol> symbol = colourSymbol(e.tag());
    const auto table = tables_.find(e.name());
    if (!symbol && table == tables_.end()) return std::nullopt;
    runtime::ColourFactor factor{
        symbol.value_or(ColourSymbol::Table), {}, symbol ? nullptr : table->second.components};
    for (const Expr& index : std::span(e.args()).first(e.size() - (isColourTrace(e) ? 2 : 0))) {
      const auto leg = index.isSymbol() ? legs_.find(index.name()) : legs_.end();
      if (leg == legs_.end()) return std::nullopt;
      factor.legs.push_back(leg->second);
    }
    if (factor.symbol == ColourSymbol::IndexDelta) std::ranges::sort(factor.legs);
    return factor;
  }

  ByColour splitOperands(const Expr& e) {
    std::vector<ByColour> parts;
    for (std::size_t k = 0; k < e.size(); ++k) {
      ByColour part = split(e[k]);
      if (part.empty()) continue;
      parts.resize(e.size());
      parts[k] = std::move(part);
    }
    ByColour result;
    for (std::size_t k = 0; k < parts.size(); ++k) {
      if (parts[k].empty()) parts[k] = {{{}, e[k]}};
      if (k > 0 && e.isCall(Tag::Times)) {
        result = multiplied(result, parts[k]);
      } else {
        for (const auto& [colour, coefficient] : parts[k]) addByColour(result, colour, coefficient);
      }
    }
    return result;
  }

  const std::map<std::string, ColourTable>& tables_;
  std::map<std::string, int> legs_;
};

}  // namespace

std::optional<std::vector<VertexTerm>> termsOf(const FeynmanRules& rules, const Coupling& coupling,
                                               int order) {
  ColourSplitter splitter(rules, coupling);
  std::vector<VertexTerm> terms;
  for (int row = 0; row < std::ssize(coupling.rows); ++row) {
    if (order >= std::ssize(coupling.rows[row]) || coupling.rows[row][order].isZero()) continue;
    const ByColour parts = splitter.split(coupling.rows[row][order]);
    if (parts.empty()) terms.push_back({{}, row, coupling.rows[row][order]});
    for (const auto& [colour, coefficient] : parts) terms.push_back({colour, row, coefficient});
  }
  return splitter.failed ? std::nullopt : std::optional(std::move(terms));
}

std::optional<ColourSymbol> colourSymbol(Tag name) {
  switch (name) {
    case Tag::IndexDelta: return ColourSymbol::IndexDelta;
    case Tag::SUNT: return ColourSymbol::SUNT;
    case Tag::SUNTSum: return ColourSymbol::SUNTSum;
    case Tag::SUNF: return ColourSymbol::SUNF;
    case Tag::IndexEps:
    case Tag::SUNEps: return ColourSymbol::SUNEps;
    default: return std::nullopt;
  }
}

std::map<std::string, int> colourLegs(const FeynmanRules& rules, const Coupling& coupling) {
  std::map<std::string, int> legs;
  for (std::size_t position = 0; position < coupling.legs.size(); ++position) {
    const Leg& leg = coupling.legs[position];
    const std::vector<std::string>& types = rules.classes[leg.particleClass].indices;
    for (std::size_t k = 0; k < std::min(types.size(), leg.indices.size()); ++k) {
      if (isColourIndex(types[k]) && leg.indices[k].isSymbol()) legs[leg.indices[k].name()] = position;
    }
  }
  return legs;
}

}  // namespace feynct

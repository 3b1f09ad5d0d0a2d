#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emit/cpp/function.hpp"
#include "emit/cpp/parts.hpp"
#include "emit/cpp/printer.hpp"
#include "emit/cpp/text.hpp"
#include "numeric/coupling_table.hpp"
#include "numeric/theory.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// Source files of about this size keep the compiler's memory low, and can be compiled in parallel.
constexpr std::size_t kSourceBytes = 600'000;

using VertexLegs = std::array<int, 4>;

/// Collects the lists and switches of src/formulas/vertices.cpp.
class VertexLists {
 public:
  VertexLists(const DerivedModel& model, const CppSymbols& symbols)
      : model_(model),
        // With unrelated values for all symbols, a zero is one for every point.
        generic_(model.rules, {},
                 {.constants = [](const Expr& e) { return LoopValue{seededNumber(0, toString(e))}; }}) {
    structures_[{"1", {}}] = 0;
    CppPrinter printer(symbols);
    int id = 0;
    for (std::size_t k = 0; k < model.rules.classes.size(); ++k) {
      const std::size_t first = particles_.size();
      for (const Member& member : model.details[k].members) {
        const std::size_t partner = member.exchangesCode ? first + member.codePartner : particles_.size();
        if (member.exchangesCode)
          exchanges_ += fmt::format("    case {}: return {};\n", particles_.size(),
                                    printer.condition(*member.exchangesCode));
        masses_ += fmt::format("    case {}: return {};\n", particles_.size(),
                               printer.print(Expr::call(Tag::Re, {member.mass})).text);
        particles_.push_back(particleRow(model.rules.classes[k], member, isPhysical(model, k), partner));
        ids_[{k, member.flavour}] = id;
        id += model.rules.classes[k].selfConjugate ? 1 : 2;
      }
    }
  }

  void add(const Coupling& coupling, const CppFunction& function) {
    const int entry = static_cast<int>(entries_.size());
    std::vector<std::string> lorentz = kinematicVector(vertexType(model_.rules, coupling.legs));
    std::ranges::transform(lorentz, lorentz.begin(), cppString);
    std::vector<int> colours;
    for (const ColourProduct& colour : function.colours()) colours.push_back(structure(coupling, colour));
    entries_.push_back(fmt::format("{{{}, {{{}}}, {}, {{{}}}}}", cppString(function.name()),
                                   fmt::join(lorentz, ", "), colours.size(), fmt::join(colours, ", ")));
    for (int order = 0; order < 2; ++order) {
      if (!function.has(order)) continue;
      calls_[order] += fmt::format("    case {}: return {};\n", entry, function.call(order));
      addVertices(entry, coupling, order);
    }
  }

  std::map<std::string, std::string> values() const {
    std::vector<std::string> vertices;
    vertices.reserve(vertices_.size());
    for (const auto& [key, vertex] : vertices_) {
      vertices.push_back(
          fmt::format("{{{}, {}, {{{}}}}}", vertex.entry, vertex.orders, fmt::join(vertex.legs, ", ")));
    }
    return {{"masses", masses_},
            {"exchanges", exchanges_},
            {"tree", calls_[0]},
            {"counterterms", calls_[1]},
            {"lists", cppList("Particle", "kParticles", particles_) +
                          cppList("ColourFactor", "kColourFactors", factors_) +
                          cppList("Entry", "kEntries", entries_) + cppList("Vertex", "kVertices", vertices)}};
  }

 private:
  struct Vertex {
    int entry, orders;
    VertexLegs legs;
  };

  std::string particleRow(const ParticleClass& particle, const Member& member, bool physical,
                          std::size_t codePartner) const {
    constexpr std::array kinds{"Fermion", "Scalar", "Ghost", "Vector"};
    if (member.flavour.size() > 4)
      throw InputError(particle.where, "in C++ a class has four flavour indices at most");
    const runtime::Kind kind = particle.kind;
    std::string field = toString(fieldOf({kind, particle.number, member.flavour}));
    std::erase(field, ' ');
    return fmt::format("{{{}, {}, {}, Kind::{}, {}, {}, {}, {}, {}, {{{}}}, {}}}", cppString(member.name),
                       cppString(field), member.pdg, kinds[static_cast<int>(kind)], particle.number,
                       particle.selfConjugate, physical, colourDimension(model_.rules, particle),
                       member.flavour.size(), fmt::join(member.flavour, ", "), codePartner);
  }

  int structure(const Coupling& coupling, const ColourProduct& colour) {
    constexpr std::array symbols{"IndexDelta", "SUNT", "SUNTSum", "SUNF", "SUNEps"};
    std::vector<int> dimensions;
    for (const Leg& leg : coupling.legs) {
      if (!colour.empty())
        dimensions.push_back(colourDimension(model_.rules, model_.rules.classes[leg.particleClass]));
    }
    const auto [found, isNew] =
        structures_.emplace(std::pair(runtime::colourLabel(colour), dimensions), structures_.size());
    for (const runtime::ColourFactor& factor : isNew ? colour : ColourProduct{}) {
      factors_.push_back(fmt::format("{{{}, ColourSymbol::{}, {}, {{{}}}}}", found->second,
                                     symbols[static_cast<int>(factor.symbol)], factor.legs.size(),
                                     fmt::join(factor.legs, ", ")));
    }
    return found->second;
  }

  /// Of the orders in which an entry holds the same particles, the first serves.
  void addVertices(int entry, const Coupling& coupling, int order) {
    const CouplingTable table = tabulate(generic_, coupling, order);
    for (std::size_t k = 0; k < table.flavours.size(); ++k) {
      const auto vanishes = [&](const CouplingTable::Term& term) { return term.rows[k] == runtime::Rows{}; };
      if (std::ranges::all_of(table.terms, vanishes)) continue;
      VertexLegs legs{-1, -1, -1, -1};
      for (std::size_t i = 0; i < coupling.legs.size(); ++i) {
        const Leg& leg = coupling.legs[i];
        const bool anti = leg.anti && !model_.rules.classes[leg.particleClass].selfConjugate;
        legs[i] = ids_.at({leg.particleClass, table.flavours[k][i]}) + (anti ? 1 : 0);
      }
      VertexLegs key = legs;
      std::ranges::sort(key);
      vertices_.emplace(key, Vertex{entry, 0, legs}).first->second.orders |= 1 << order;
    }
  }

  const DerivedModel& model_;
  Evaluator generic_;
  std::map<std::pair<std::size_t, std::vector<int>>, int> ids_;
  std::map<std::pair<std::string, std::vector<int>>, int> structures_;
  std::map<VertexLegs, Vertex> vertices_;  ///< By sorted legs.
  std::vector<std::string> particles_, factors_, entries_;
  std::string masses_, exchanges_;
  std::array<std::string, 2> calls_;
};

}  // namespace

std::vector<OutputFile> cppCouplingFiles(const DerivedModel& model, const CppSymbols& symbols) {
  VertexLists lists(model, symbols);
  std::array<std::string, 2> declarations;
  std::array<std::vector<std::string>, 2> sources;
  std::size_t maxColours = 1;
  std::set<std::string> names;
  for (const Coupling& coupling : model.rules.couplings) {
    const CppFunction function(model, symbols, coupling);
    if (!names.insert(function.name()).second) {
      throw InputError(coupling.where,
                       "two couplings would both be " + function.name() + " in C++: rename a class");
    }
    lists.add(coupling, function);
    maxColours = std::max(maxColours, function.colours().size());
    for (int order = 0; order < 2; ++order) {
      if (!function.has(order)) continue;
      declarations[order] += function.declaration(order);
      if (sources[order].empty() || sources[order].back().size() > kSourceBytes)
        sources[order].emplace_back();
      sources[order].back() += function.definition(order);
    }
  }

  const std::string headers = "include/" + symbols.space + "/";
  const char* regularization =
      model.dimensionalReduction ? "DimensionalReduction" : "DimensionalRegularization";
  std::vector<OutputFile> files{
      cppFile(symbols, headers + "couplings.hpp", "couplings.hpp",
              {{"maxColours", std::to_string(maxColours)},
               {"tree", declarations[0]},
               {"counterterms", declarations[1]}}),
      cppFile(symbols, headers + "table.hpp", "table.hpp"),
      cppFile(symbols, "src/table.cpp", "table.cpp", {{"regularization", regularization}}),
      cppFile(symbols, "src/formulas/vertices.cpp", "vertices.cpp", lists.values())};
  for (int order = 0; order < 2; ++order) {
    const std::string name = order == 0 ? "tree" : "counterterm";
    for (std::size_t k = 0; k < sources[order].size(); ++k) {
      files.push_back(cppFile(symbols, fmt::format("src/formulas/{}_{}.cpp", name, k + 1), "functions.cpp",
                              {{"order", name}, {"functions", sources[order][k]}}));
    }
  }
  return files;
}

}  // namespace feynct

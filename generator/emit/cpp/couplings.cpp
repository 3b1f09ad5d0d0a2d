#include <fmt/format.h>

#include <algorithm>

#include "emit/cpp/function.hpp"
#include "emit/cpp/parts.hpp"
#include "emit/cpp/printer.hpp"
#include "numeric/coupling_table.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// Source files of about this size keep the compiler's memory low, and can be compiled in parallel.
constexpr std::size_t kSourceBytes = 600'000;

using VertexLegs = std::array<int, 4>;

/// Fills the tables of particles and couplings, and the switches that lead to their code.
class VertexLists {
 public:
  explicit VertexLists(CppLibrary& library)
      : model_(library.model),
        data_(library.data),
        glue_(library.glue),
        // With unrelated values for all symbols, a zero is one for every point.
        generic_(model_.rules, {},
                 {.constants = [](const Expr& e) { return LoopValue{seededNumber(0, toString(e))}; }}) {
    for (const char* key : {"masses", "exchanges", "tree", "counterterms"}) glue_[key] = "";
    structure({}, {});
    CppPrinter printer(library.symbols);
    int id = 0;
    for (std::size_t k = 0; k < model_.rules.classes.size(); ++k) {
      const ParticleClass& particle = model_.rules.classes[k];
      const int first = static_cast<int>(data_.members.size());
      for (const Member& member : model_.details[k].members) {
        const int row = static_cast<int>(data_.members.size());
        if (const auto& less = member.exchangesCode)
          addCase("exchanges", row, printer.print((*less)[0]).text + " < " + printer.print((*less)[1]).text);
        addCase("masses", row, printer.print(Expr::call(Tag::Re, {member.mass})).text);
        data_.members.push_back(
            {{particle.kind, particle.number, member.flavour, colourDimension(model_.rules, particle)},
             member.name,
             member.pdg,
             particle.selfConjugate,
             isPhysical(model_, k),
             member.exchangesCode ? first + member.codePartner : row});
        ids_[{k, member.flavour}] = id;
        id += particle.selfConjugate ? 1 : 2;
      }
    }
  }

  void add(const Coupling& coupling, const CppFunction& function) {
    const int entry = static_cast<int>(data_.entries.size());
    data_.entries.push_back({function.name(), kinematicVector(vertexType(model_.rules, coupling.legs))});
    for (const ColourProduct& colour : function.colours())
      data_.entries.back().colours.push_back(structure(coupling, colour));
    for (int order = 0; order < 2; ++order) {
      if (!function.has(order)) continue;
      addCase(order == 0 ? "tree" : "counterterms", entry, function.call(order));
      addVertices(entry, coupling, order);
    }
  }

  void finish() {
    for (const auto& [key, vertex] : vertices_) data_.vertices.push_back(vertex);
  }

 private:
  using Vertex = runtime::ModelData::Vertex;

  void addCase(const char* key, int number, const std::string& code) {
    glue_[key] += fmt::format("    case {}: return {};\n", number, code);
  }

  int structure(const Coupling& coupling, const ColourProduct& colour) {
    const auto dimensions =
        colour.empty() ? std::vector<int>() : colourDimensions(model_.rules, coupling.legs);
    const auto [found, isNew] =
        structures_.emplace(std::pair(runtime::colourLabel(colour), dimensions), structures_.size());
    if (isNew) data_.colours.push_back(colour);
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
  runtime::ModelData& data_;
  std::map<std::string, std::string>& glue_;
  Evaluator generic_;
  std::map<std::pair<std::size_t, std::vector<int>>, int> ids_;
  std::map<std::pair<std::string, std::vector<int>>, int> structures_;
  std::map<VertexLegs, Vertex> vertices_;  ///< By sorted legs.
};

}  // namespace

void addCouplings(CppLibrary& library) {
  VertexLists lists(library);
  std::array<std::string, 2> declarations;
  std::array<std::vector<std::string>, 2> sources;
  std::size_t maxColours = 1;
  std::set<std::string> names;
  for (const Coupling& coupling : library.model.rules.couplings) {
    const CppFunction function(library.model, library.symbols, coupling);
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

  lists.finish();
  library.addHeader("couplings.hpp", {{"maxColours", std::to_string(maxColours)},
                                      {"tree", declarations[0]},
                                      {"counterterms", declarations[1]}});
  library.addHeader("table.hpp");
  for (int order = 0; order < 2; ++order) {
    const std::string name = order == 0 ? "tree" : "counterterm";
    for (std::size_t k = 0; k < sources[order].size(); ++k) {
      library.add(fmt::format("src/formulas/{}_{}.cpp", name, k + 1), "functions.cpp",
                  {{"order", name}, {"functions", sources[order][k]}});
    }
  }
}

}  // namespace feynct

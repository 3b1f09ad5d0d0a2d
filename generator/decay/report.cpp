#include "decay/report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "eval/table.hpp"
#include "syntax/diagnostic.hpp"
#include "syntax/ranges.hpp"

namespace feynct {
namespace {

using runtime::Decay;
using runtime::Order;

const std::vector<std::string> kOrderNames{"tree", "qcd", "ew", "full"};

/// Switches with indices that share an option are named together.
std::string schemeText(const DecayReport& report) {
  std::vector<std::pair<std::string, std::string>> groups;
  for (const auto& [name, option] : report.scheme) {
    const auto head = [](const std::string& text) { return text.substr(0, text.find('[')); };
    const auto same = std::ranges::find_if(groups, [&, &name = name, &option = option](const auto& one) {
      return one.second == option && head(one.first) == head(name);
    });
    if (same == groups.end()) {
      groups.emplace_back(name, option);
    } else {
      same->first += name.substr(head(name).size());
    }
  }
  std::string text = "scheme:";
  for (const auto& [names, option] : groups) {
    const std::string entry = " " + names + " = " + option;
    if (text.size() - (text.rfind('\n') + 1) + entry.size() > 100) text += "\n       ";
    text += entry + (&option == &groups.back().second ? "" : ",");
  }
  return groups.empty() ? "" : text + "\n";
}

std::vector<std::string> rowOf(const DecayReport& report, const Decay& decay) {
  const auto correction = [&](const runtime::Correction& part) {
    return part.total() == 0 ? "" : fmt::format("{:+.2f}%", 100 * part.total());
  };
  std::vector<std::string> row{report.channel(decay),
                               decay.loopInduced ? "loop-induced" : fmt::format("{:.6g}", decay.tree),
                               correction(decay.ew),
                               correction(decay.qcd),
                               decay.width ? fmt::format("{:.6g}", *decay.width) : "none",
                               decay.branchingRatio ? fmt::format("{:.4g}", *decay.branchingRatio) : ""};
  if (report.order == Order::Tree) row.erase(row.begin() + 1, row.begin() + 4);
  if (report.parents.empty()) row.pop_back();
  return row;
}

std::string parentText(const DecayReport& report, int parent) {
  const DecayReport::Particle& particle = report.particles[parent];
  std::string text = fmt::format("\n{} ({}), mass {:.6g} GeV", particle.name, particle.pdg, particle.mass);
  TextTable table{{"channel", "tree/GeV", "ew", "qcd", "width/GeV", "BR"}};
  if (report.order == Order::Tree) table[0].erase(table[0].begin() + 1, table[0].begin() + 4);
  if (report.parents.empty()) table[0].pop_back();
  std::vector<std::string> notes;
  for (const Decay& decay : report.decays) {
    if (decay.parent != parent) continue;
    std::string marks;
    for (const std::string& note : decay.failure.empty() ? decay.warnings : std::vector{decay.failure}) {
      const std::string line = (decay.failure.empty() ? "warning: " : "not computed: ") + note;
      if (!holds(notes, line)) notes.push_back(line);
      marks += fmt::format("[{}]", std::ranges::find(notes, line) - notes.begin() + 1);
    }
    table.push_back(rowOf(report, decay));
    table.back().push_back(marks);
  }
  table[0].emplace_back();
  if (table.size() == 1)
    return report.parents.size() > 1 ? "" : text + ", has no open channel with two particles\n";
  if (const auto total = report.totalWidth(parent); total && !report.parents.empty())
    text += fmt::format(", two-body width {:.6g} GeV", *total);
  text += "\n" + aligned(table, "  ");
  for (std::size_t k = 0; k < notes.size(); ++k) text += fmt::format("  [{}] {}\n", k + 1, notes[k]);
  return text;
}

}  // namespace

std::string DecayReport::channel(const Decay& decay) const {
  return particles[decay.parent].name + " -> " + particles[decay.daughters[0]].name + " " +
         particles[decay.daughters[1]].name;
}

std::optional<double> DecayReport::totalWidth(int parent) const {
  double total = 0;
  for (const Decay& decay : decays) {
    if (decay.parent != parent) continue;
    if (!decay.width) return std::nullopt;
    total += std::max(*decay.width, 0.0);
  }
  return total;
}

std::vector<std::pair<std::string, std::optional<double>>> numbersOf(const Decay& decay) {
  std::vector<std::pair<std::string, std::optional<double>>> numbers{{"tree", decay.tree}};
  const auto add = [&](const std::string& key, double value) {
    numbers.emplace_back(key, decay.width ? std::optional(value + 0.0) : std::nullopt);
  };
  for (const auto& [name, part] :
       {std::pair<std::string, const runtime::Correction*>("ew", &decay.ew), {"qcd", &decay.qcd}}) {
    add(name, part->total());
    add(name + "_virtual", part->virtualPart);
    add(name + "_real", part->realPart);
    add(name + "_zfactor", part->zFactors);
  }
  numbers.insert(numbers.end(),
                 {{"width", decay.width}, {"squared", decay.squared}, {"br", decay.branchingRatio}});
  return numbers;
}

std::string orderName(Order order) { return kOrderNames[static_cast<int>(order)]; }

Order orderNamed(const std::string& name) {
  if (!holds(kOrderNames, name)) throw InputError("the order is tree, qcd, ew or full, not '" + name + "'");
  return static_cast<Order>(std::ranges::find(kOrderNames, name) - kOrderNames.begin());
}

std::string decayText(const DecayReport& report) {
  std::string text = fmt::format("{}, order {}", report.model, orderName(report.order));
  text += report.order == Order::Tree ? "\n"
                                      : fmt::format(", scale {:g} GeV\n", report.scale) + schemeText(report);
  for (const int parent : report.parents.empty() ? std::vector{report.decays.at(0).parent} : report.parents)
    text += parentText(report, parent);
  return text;
}

std::string decayWarnings(const DecayReport& report) {
  std::string text;
  for (const Decay& decay : report.decays) {
    for (const std::string& warning : decay.warnings)
      text += fmt::format("warning: {}: {}\n", report.channel(decay), warning);
    if (!decay.width)
      text += fmt::format("warning: {} is not computed: {}\n", report.channel(decay), decay.failure);
  }
  return text;
}

std::string decayJson(const DecayReport& report) {
  using Json = nlohmann::ordered_json;
  const auto dump = [](const Json& part) {
    return part.dump(-1, ' ', false, Json::error_handler_t::replace);
  };
  Json scheme = Json::object();
  for (const auto& [name, option] : report.scheme) scheme[name] = option;
  std::vector<std::string> lines;
  for (const Decay& decay : report.decays) {
    const auto code = [&](int particle) { return report.particles[particle].pdg; };
    Json entry{{"parent", code(decay.parent)},
               {"daughters", {code(decay.daughters[0]), code(decay.daughters[1])}},
               {"channel", report.channel(decay)}};
    for (const auto& [key, value] : numbersOf(decay)) entry[key] = value ? Json(*value) : Json();
    entry["loop_induced"] = decay.loopInduced;
    entry["warnings"] = decay.warnings;
    if (!decay.failure.empty()) entry["error"] = decay.failure;
    lines.push_back("\n    " + dump(entry));
  }
  return fmt::format(
      "{{\n  \"model\": {},\n  \"order\": \"{}\",\n  \"scale\": {},\n  \"scheme\": {},\n  \"decays\": [{}\n  "
      "]\n}}\n",
      dump(report.model), orderName(report.order), dump(report.scale), dump(scheme), fmt::join(lines, ","));
}

}  // namespace feynct

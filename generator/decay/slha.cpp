#include <fmt/format.h>

#include <algorithm>

#include "decay/report.hpp"
#include "syntax/ranges.hpp"

namespace feynct {
namespace {

/// Keeps a text to the end of its line.
std::string slhaComment(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  return "# " + text + "\n";
}

std::string blocksText(const std::vector<DecayReport::InputEntry>& entries) {
  std::vector<std::string> blocks;
  for (const auto& entry : entries) {
    if (!holds(blocks, entry.block)) blocks.push_back(entry.block);
  }
  std::string text;
  for (const std::string& block : blocks) {
    if (!block.empty()) text += "BLOCK " + block + "\n";
    std::map<std::vector<int>, const DecayReport::InputEntry*> byKey;
    for (const auto& entry : entries) {
      if (entry.block == block)
        byKey.try_emplace(block.empty() ? std::vector<int>{static_cast<int>(byKey.size())} : entry.key,
                          &entry);
    }
    for (const auto& [key, entry] : byKey) {
      if (block.empty()) {
        text += slhaComment(entry->comment);
        continue;
      }
      for (const int index : key) text += fmt::format(" {:>{}}", index, block == "MASS" ? 9 : 3);
      const bool isChoice = block == "MODSEL";
      text +=
          (isChoice ? fmt::format("   {:g}   ", entry->value) : fmt::format("   {: .15E}   ", entry->value)) +
          slhaComment(entry->comment);
    }
  }
  return text;
}

std::string decayBlock(const DecayReport& report, int parent) {
  const DecayReport::Particle& particle = report.particles[parent];
  const std::optional<double> total = report.totalWidth(parent);
  std::string text =
      total && particle.pdg != 0
          ? fmt::format("DECAY {:>9}   {:.8E}   ", particle.pdg, *total) + slhaComment(particle.name)
          : slhaComment(particle.name + (total ? " has no PDG code" : " has no total width"));
  for (const runtime::Decay& decay : report.decays) {
    if (decay.parent != parent) continue;
    const int first = report.particles[decay.daughters[0]].pdg,
              second = report.particles[decay.daughters[1]].pdg;
    if (decay.branchingRatio && particle.pdg != 0 && first != 0 && second != 0) {
      text += fmt::format("   {:.8E}   2 {:>9} {:>9}   ", *decay.branchingRatio, first, second) +
              slhaComment(report.channel(decay));
    } else {
      text += slhaComment("left out: " + report.channel(decay) + ": " +
                          (decay.width ? fmt::format("{:.8E} GeV", *decay.width) : decay.failure));
    }
    for (const std::string& warning : decay.warnings) text += slhaComment("     warning: " + warning);
  }
  return text;
}

}  // namespace

std::string decaySlha(const DecayReport& report) {
  std::string text = slhaComment(
      fmt::format("Model {}, order {}, scale {:g} GeV. The widths lack decays into three or more particles.",
                  report.model, orderName(report.order), report.scale));
  for (const auto& [name, option] : report.scheme) text += slhaComment(name + " = " + option);
  text += "BLOCK DCINFO\n     1   feynct\n     2   " FEYNCT_VERSION "\n";
  std::vector<DecayReport::InputEntry> entries = report.inputs;
  for (const DecayReport::Particle& particle : report.particles) {
    if (particle.physical && particle.pdg > 0)
      entries.push_back({"MASS", {particle.pdg}, particle.mass, particle.name});
  }
  text += blocksText(entries);
  for (const int parent : report.parents) text += decayBlock(report, parent);
  return text;
}

}  // namespace feynct

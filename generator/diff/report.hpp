#pragma once

#include <cstdint>
#include <optional>

#include "syntax/diagnostic.hpp"

namespace feynct {

enum class DiffStatus : std::uint8_t { OnlyInA, OnlyInB, Differs, Duplicate };

/// What all findings have.
struct Finding {
  DiffStatus status = DiffStatus::Differs;
  std::string name;       ///< As in FeynArts: "F[3]", "C[S[1], V[1], V[2]]", "dZ[1, 2]".
  std::string particles;  ///< "h γ Z"; empty for a constant.
  std::optional<Location> inA, inB;
  std::string remark;
};

struct ClassFinding : Finding {
  std::vector<std::string> properties;  ///< "Mass", "Indices", ...
};

struct CouplingFinding : Finding {
  std::vector<int> orders;
  std::vector<std::string> constants;  ///< Those whose coefficients differ.
  std::string example;                 ///< One member that differs, where the vertex has several.
  std::optional<Location> twinOf;      ///< For a duplicate, the entry that came first.
  bool hasGhosts = false;
};

struct ConstantFinding : Finding {
  std::vector<std::string> instances;  ///< All of them that one rule gives, `name` among them.
  std::vector<std::string> parts;      ///< Of "pole", "dispersive" and "absorptive".
};

struct DiffReport {
  struct Size {
    std::size_t classes = 0, couplings = 0, constants = 0, leftOut = 0;
  };
  Size sizeA, sizeB;  ///< Of constants, how many were compared.
  std::vector<ClassFinding> classes;
  std::vector<CouplingFinding> couplings;
  std::vector<ConstantFinding> constants;
  std::vector<std::string> freeSymbols;
  std::vector<std::string> undefinedConstants;  ///< Used, but defined in neither file.
  std::vector<std::string> notes;

  bool hasFindings() const { return !classes.empty() || !couplings.empty() || !constants.empty(); }
};

/// Findings of one cause are counted, with a few examples, unless `all` are asked for.
std::string diffText(const DiffReport& report, const std::string& nameA, const std::string& nameB,
                     bool all = false);
/// The findings alone.
std::string diffJson(const DiffReport& report);
/// What is worth knowing besides the findings, as lines.
std::string diffNotes(const DiffReport& report);

}  // namespace feynct

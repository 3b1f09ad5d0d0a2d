#pragma once

#include "syntax/diagnostic.hpp"

namespace feynct {

/// A check fails where its relative residue is larger.
constexpr double kCheckTolerance = 1e-9;

/// What is wrong with one entry of a model file, with one that it lacks, or with the Lagrangian.
struct CheckFailure {
  std::string check;   ///< The name of a CheckTally.
  std::string vertex;  ///< "C[-F[3, {j1, o1}], F[3, {j2, o2}], V[1]]"; empty if no vertex is to blame.
  std::string message;
  Location where;
  double residue = 0;                ///< The worst one; 0 for a check without numbers.
  std::vector<std::string> members;  ///< The flavours of the vertex that fail.
  std::string cause;                 ///< Failures of one check that share it are reported together.
};

struct CheckTally {
  std::string name;
  long count = 0, failed = 0;
  double worst = 0;  ///< The largest relative residue.
  /// For the sectors of the UV check: the functions that have a diagram or a counterterm, and the diagrams.
  long nontrivial = 0, diagrams = 0;

  /// Counts one case and tells whether it fails.
  bool add(double residue);
};

struct CheckReport {
  std::vector<CheckTally> checks;
  std::vector<CheckTally> sectors;  ///< Of the UV check: "S", "FF", "SSVV" and so on.
  std::vector<CheckFailure> failures;
  std::vector<std::string> notes;
  std::size_t leftOut = 0;  ///< The couplings of the file that could not be read.
};

/// Failures of one cause are counted, with a few examples, unless `all` are asked for.
std::string checkText(const CheckReport& report, bool all = false);
std::string checkJson(const CheckReport& report);

}  // namespace feynct

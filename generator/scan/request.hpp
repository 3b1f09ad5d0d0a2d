#pragma once

#include <complex>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "feynct/decay.hpp"

namespace feynct {

/// What a scan asks at each point. Without expressions or constants, that is the spectrum.
struct ScanRequest {
  /// Those of `eval`, and numbers of decays such as br(H -> b bbar).
  std::vector<std::string> expressions;
  std::optional<std::string> slha;      ///< The path of the file that holds the inputs.
  std::optional<std::string> slhaText;  ///< Stands in for the content of the file.
  bool constants = false, pole = false, slhaMasses = false;
  runtime::Order order = runtime::Order::Full;
  std::optional<double> scale, delta, photonMass;
};

/// Names with their values as text. A name is an input, a switch, or a variable in an assignment's value.
using ScanPoint = std::vector<std::pair<std::string, std::string>>;

struct ScanColumn {
  std::string name;
  bool isReal = false;
};

struct ScanRow {
  std::vector<std::optional<std::complex<double>>> values;  ///< By column.
  std::string error;                                        ///< Why values are missing.
  std::string warnings;
};

/// Each line of the file is combined with each random draw and each point of the grids, the last running
/// fastest.
struct ScanPlan {
  /// NAME=FROM:TO:COUNT for a grid, NAME=FROM:TO for a random range, each perhaps with :log; or NAME=A,B,...
  std::vector<std::string> vary;
  std::optional<std::string> file;  ///< CSV, with the names in its first line.
  std::optional<std::uint64_t> draws;
  std::uint64_t seed = 1;

  std::optional<std::string> output;  ///< The CSV file to write or to complete.
  unsigned threads = 0;               ///< 0 for one on each core.
};

struct ScanSummary {
  std::uint64_t points = 0;
  std::uint64_t resumed = 0;  ///< Those that the output had already. The other figures leave them out.
  std::uint64_t failed = 0, warned = 0;
  std::string firstError, firstWarning;
};

}  // namespace feynct

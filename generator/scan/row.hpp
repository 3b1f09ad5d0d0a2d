#pragma once

#include "eval/eval.hpp"
#include "scan/request.hpp"

namespace feynct {

struct PointAnswers {
  std::vector<ScanColumn> columns;
  ScanRow row;
  std::vector<Settings> atOneLoop;  ///< The switches under which counterterms were used.
};

/// Throws PointError if the point gives nothing, and another InputError for what is wrong at any point.
PointAnswers answersAt(PointFactory& points, const ScanRequest& request, const Settings& fixed,
                       const ScanPoint& point);

/// The row for other columns.
ScanRow inColumns(PointAnswers answers, const std::vector<ScanColumn>& columns);

/// On one line, with the place of the error if that is in a file.
std::string reasonFor(const InputError& error);

}  // namespace feynct

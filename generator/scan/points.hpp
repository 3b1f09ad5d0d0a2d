#pragma once

#include "scan/csv.hpp"

namespace feynct {

/// The points of a plan, one after the other.
class ScanPoints {
 public:
  /// Throws InputError for a plan or a file that is malformed.
  explicit ScanPoints(const ScanPlan& plan);

  const std::vector<std::string>& names() const { return names_; }
  std::uint64_t count() const { return count_; }
  /// The same for the same points.
  std::size_t hash() const { return hash_; }
  /// The indices of successive calls must not fall.
  ScanPoint at(std::uint64_t index);

 private:
  struct Axis {
    std::string name;
    std::vector<std::string> listed;
    double from = 0, to = 0;
    bool isLogarithmic = false;
    std::uint64_t count = 0;  ///< 0 for a random range.

    /// A share of the way from the one end to the other.
    std::string valueAt(double share) const;
  };

  static Axis axisOf(const std::string& text);
  void survey(const std::string& path);
  void multiplyCount(std::uint64_t factor);

  std::vector<std::string> names_;
  std::vector<Axis> axes_;
  std::uint64_t count_ = 1, draws_, seed_;
  std::size_t hash_ = 0;
  std::optional<CsvReader> file_;
  std::vector<std::string> line_;
  std::uint64_t linesRead_ = 0;
};

}  // namespace feynct

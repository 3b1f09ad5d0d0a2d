#pragma once

#include "check/report.hpp"
#include "ir/derived_model.hpp"
#include "numeric/point.hpp"

namespace feynct {

struct CheckObservers {
  /// Told what is going on, and the fraction of it that is done.
  std::function<void(const std::string&, double)> progress;
  /// Told the fields of each function of the UV check that has a diagram or a counterterm, and its residue.
  std::function<void(const std::vector<Expr>&, double)> function;
};

/// Adds the checks that any model file allows: conservation laws, conjugates, symmetry and UV finiteness.
void checkRules(const FeynmanRules& rules, const Point& point, CheckReport& report,
                const CheckObservers& observers = {});

/// The seeded random point at which rules are checked. Symbols that the model lacks are free; all are if
/// it is null.
Point checkPoint(const FeynmanRules& rules, const DerivedModel* model, const Settings& settings);

/// Adds the checks of a model's Lagrangian.
void checkLagrangian(const DerivedModel& model, const Settings& settings, CheckReport& report);

/// What checkLagrangian finds, as lines "file:line:column: warning: ...". It is quick.
std::vector<std::string> lagrangianWarnings(const DerivedModel& model);

/// Finds the faults of a Lagrangian that show at some points, but not at that of lagrangianWarnings. A sign
/// that the scan ranges leave out may cause them. It keeps a reference to the model.
class PointChecker {
 public:
  explicit PointChecker(const DerivedModel& model);
  /// As lines like those of lagrangianWarnings.
  std::vector<std::string> warningsAt(Point point);

 private:
  const DerivedModel& model_;
  const FeynmanRules residuals_;
  std::shared_ptr<Formulas> formulas_;
};

std::string warningLine(const Location& where, const std::string& message);

/// The failure of a model whose default inputs make a tachyon of a derived particle.
std::optional<CheckFailure> tachyonAtDefaults(const DerivedModel& model, const Settings& settings = {});

}  // namespace feynct

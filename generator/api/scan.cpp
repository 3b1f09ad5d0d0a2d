#include <fmt/format.h>
#include <sched.h>

#include "api/loader.hpp"
#include "decay/decay.hpp"
#include "feynct/error.hpp"
#include "scan/in_order.hpp"
#include "scan/points.hpp"
#include "scan/row.hpp"
#include "scan/table_file.hpp"
#include "syntax/parser.hpp"

namespace feynct::api {
namespace {

PointAnswers askAt(Loader& loader, const std::string& name, const ScanRequest& request,
                   const Assignments& assignments, const ScanPoint& point) {
  if (isFeynArtsFile(name))
    throw InputError("a scan needs a shipped model or a YAML file, not a FeynArts file");
  PointAnswers answers = loader.withPoints(name, [&](PointFactory& points) {
    return answersAt(points, request, parseAssignments(assignments), point);
  });
  for (const Settings& switches : answers.atOneLoop) loader.warnUnlessFinite(name, switches);
  return answers;
}

/// Those that this process may use, which a batch system may restrict.
unsigned coreCount() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores)
                                                         : std::max(1U, std::thread::hardware_concurrency());
}

/// All that the numbers depend on, but for the model and the points.
std::string describe(const ScanRequest& request, const Assignments& assignments) {
  const runtime::Regulators regulators = regulatorsOf(request.scale, request.delta, request.photonMass);
  return fmt::format("{} {} {} {} {} {} {}\n{}\n{}", buildId(), request.pole, request.slhaMasses,
                     orderName(request.order), regulators.scale, regulators.delta, regulators.photonMass,
                     fmt::join(assignments, "\n"), request.slhaText.value_or(""));
}

}  // namespace

std::vector<ScanColumn> Model::columns(const ScanRequest& request, const Assignments& assignments,
                                       std::uint64_t count,
                                       const std::function<ScanPoint(std::uint64_t)>& pointAt) const {
  for (std::uint64_t index = 0; index < count; ++index) {
    try {
      return askAt(*loader_, name_, request, assignments, pointAt(index)).columns;
    } catch (const PointError&) {
      continue;
    }
  }
  return mapped(request.expressions, [](const std::string& typed) { return ScanColumn{typed, true}; });
}

ScanRow Model::row(const ScanRequest& request, const Assignments& assignments,
                   const std::vector<ScanColumn>& columns, const ScanPoint& point) const {
  ScanRow failed;
  try {
    return inColumns(askAt(*loader_, name_, request, assignments, point), columns);
  } catch (const InputError& error) {
    failed.error = reasonFor(error);
  } catch (const runtime::Error& error) {
    failed.error = error.what();
  }
  failed.values.resize(columns.size());
  return failed;
}

ScanSummary Model::scan(const ScanRequest& asked, const ScanPlan& plan, const Assignments& assignments,
                        std::ostream& out, const Progress& progress) const {
  ScanRequest request = asked;
  if (request.slha && !request.slhaText) request.slhaText = readSource(*request.slha);
  ScanPoints points(plan), probes(plan);
  const std::vector<ScanColumn> all =
      columns(request, assignments, points.count(), [&](std::uint64_t index) { return probes.at(index); });
  const std::string header = csvHeader(points.names(), all);
  std::optional<TableFile> file;
  if (plan.output) {
    file.emplace(*plan.output,
                 digest(fmt::format("{} {} {}{}", loader_->digestOf(name_), points.hash(), header,
                                    describe(request, assignments))),
                 header);
  } else {
    out << header;
  }
  ScanSummary summary{points.count(), file ? std::min(file->rowsKept(), points.count()) : 0};
  std::uint64_t done = summary.resumed;
  inOrder(
      summary.resumed, points.count(), plan.threads == 0 ? coreCount() : plan.threads,
      [&](std::uint64_t index) { return points.at(index); },
      [&](const ScanPoint& point) {
        const ScanRow found = row(request, assignments, all, point);
        return std::array{csvLine(point, all, found), found.error, found.warnings};
      },
      [&](const std::array<std::string, 3>& texts) {
        const auto& [line, error, warnings] = texts;
        if (file) {
          file->add(line);
        } else if (!(out << line << std::flush)) {
          throw InputError("cannot write the output");
        }
        if (!error.empty() && summary.failed++ == 0) summary.firstError = error;
        if (!warnings.empty() && summary.warned++ == 0) summary.firstWarning = warnings;
        ++done;
        if (progress)
          progress(fmt::format("{} of {} points", done, summary.points),
                   static_cast<double>(done) / static_cast<double>(summary.points));
      });
  if (file) file->finish();
  return summary;
}

}  // namespace feynct::api

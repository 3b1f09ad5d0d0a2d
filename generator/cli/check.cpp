#include "check/check.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <iostream>

#include "cli/command.hpp"
#include "cli/load.hpp"
#include "modfile/formcalc_names.hpp"

namespace feynct {
namespace {

/// One line on a terminal's standard error, which a short run never shows.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (shown_) std::cerr << kEraseLine << std::flush;
  }

  void show(const std::string& step, double fraction) {
    if (!terminal_ || Clock::now() - start_ < std::chrono::milliseconds(300)) return;
    shown_ = true;
    std::cerr << kEraseLine << "Checking " << step
              << (fraction > 0 ? fmt::format(": {:.0f}%", 100 * fraction) : "") << std::flush;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr const char* kEraseLine = "\r\033[K";
  bool terminal_ = isatty(STDERR_FILENO) != 0, shown_ = false;
  Clock::time_point start_ = Clock::now();
};

CheckReport reportFor(const Arguments& arguments) {
  ProgressLine progress;
  const Settings settings = parseSettings(arguments.values("--set"));
  Loaded input = loadQuietly(arguments.positional.front(), settings, arguments.value("--generic"));
  const std::optional<Loaded> source = modelFor({&input}, arguments.value("--model"), settings);
  CheckReport report;
  if (input.model) {
    checkLagrangian(*input.model, settings, report);
    // Any fault but an anomaly would be buried under the failures that follow from it.
    if (std::ranges::any_of(report.failures,
                            [](const auto& failure) { return failure.check != "anomaly"; })) {
      report.notes.emplace_back("the Feynman rules are checked once the Lagrangian passes");
      return report;
    }
  } else if (source) {
    // A file takes any assignment, so a mistyped switch would pass for a check of another scheme.
    requireSwitches(settings, *source->model, input.rules);
    expandFormCalcNames(input.rules, *source->model);
    report.notes.push_back("the parameter point is one of the model " + source->model->name);
  }
  report.notes.insert(report.notes.end(), input.rules.notes.begin(), input.rules.notes.end());
  if (!input.rules.genericFile.empty())
    report.notes.push_back("the rows are read as those of " + input.rules.genericFile);
  checkRules(input.rules, checkPoint(input.rules, source ? source->model.get() : nullptr, settings), report,
             {.progress = [&](const std::string& step, double fraction) { progress.show(step, fraction); }});
  return report;
}

int runCheck(const Arguments& arguments) {
  const CheckReport report = reportFor(arguments);
  std::cout << (arguments.has("--json") ? checkJson(report) : checkText(report, arguments.has("--all")));
  return report.failures.empty() ? 0 : 1;
}

}  // namespace

Command checkCommand() {
  return {
      .name = "check",
      .summary = "Check that a model or a model file is consistent and UV-finite",
      .operands = "MODEL_OR_FILE",
      .minOperands = 1,
      .maxOperands = 1,
      .options = {{"--model", "MODEL", "The model that gives a file its parameter point (default: best fit)"},
                  genericOption(),
                  {"--set", "NAME=VALUE", "Set a switch, such as a renormalization scheme", true},
                  {"--all", "", "List every failure, not a few of each cause"},
                  {"--json", "", "Write the report as JSON"}},
      .examples =
          "feynct check mssm\n"
          "feynct check output/MSSMCT.mod --set '$InoScheme=CNN[2,1,3]'\n"
          "feynct check MyFile.mod --model my-model.yaml --json",
      .run = runCheck};
}

}  // namespace feynct

#include "verify/diff.hpp"

#include <iostream>

#include "cli/command.hpp"
#include "cli/load.hpp"

namespace feynct {
namespace {

int runDiff(const Arguments& arguments) {
  const Settings settings = parseSettings(arguments.values("--set"));
  const Loaded a = load(arguments.positional[0], settings);
  const Loaded b = load(arguments.positional[1], settings);
  const std::optional<Loaded> model = modelFor({&a, &b}, arguments.value("--model"), settings);
  DiffReport report = diffRules(a.rules, b.rules,
                                model ? DiffModel{model->model.get(), &model->rules, settings} : DiffModel{});
  if (model && !a.model && !b.model && !arguments.has("--model")) {
    report.notes.insert(report.notes.begin(),
                        "the parameter points are those of the model " + model->model->name);
  }
  if (arguments.has("--json")) {
    std::cout << diffJson(report);
    std::cerr << diffNotes(report);
  } else {
    std::cout << diffText(report, arguments.positional[0], arguments.positional[1]);
  }
  return report.hasFindings() ? 1 : 0;
}

}  // namespace

Command diffCommand() {
  return {.name = "diff",
          .summary = "Compare the classes, couplings and constants of two model files or models",
          .operands = "A B",
          .minOperands = 2,
          .maxOperands = 2,
          .options = {{"--model", "MODEL",
                       "The model that relates the symbols (default: the shipped one that fits)"},
                      {"--set", "NAME=VALUE", "Set a switch in both files", true},
                      {"--json", "", "Print the findings as JSON"}},
          .examples =
              "feynct diff output/MSSMCT.mod FeynArts/Models/MSSMCT.mod\n"
              "feynct diff mssm old.mod --set '$InoScheme=CNN[2,1,3]' --set '$CKM=True'\n"
              "feynct diff a.mod b.mod --model mine.yaml --json",
          .run = runDiff};
}

}  // namespace feynct

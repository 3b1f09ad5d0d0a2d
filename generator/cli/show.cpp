#include "show/show.hpp"

#include <iostream>

#include "cli/command.hpp"
#include "cli/load.hpp"
#include "emit/feynarts/feynarts.hpp"

namespace feynct {
namespace {

int runShow(const Arguments& arguments) {
  const Settings settings = parseSettings(arguments.values("--set"));
  const Loaded input = load(arguments.positional[0], settings, arguments.value("--generic"));
  const std::vector<std::string> names(arguments.positional.begin() + 1, arguments.positional.end());
  const std::optional<Loaded> model = modelFor({&input}, arguments.value("--model"), settings);
  for (const std::string& note : input.rules.notes) std::cerr << "note: " << note << '\n';
  std::cout << showText(input.file
                            ? *input.file
                            : ModelFile(feynArtsText(*input.model), input.model->fileName + ".mod", settings),
                        model ? model->model.get() : nullptr, names);
  return 0;
}

}  // namespace

Command showCommand() {
  return {.name = "show",
          .summary = "Print one vertex, or the definition of one constant",
          .operands = "MODEL_OR_FILE NAME...",
          .minOperands = 2,
          .maxOperands = -1,
          .options = {{"--model", "MODEL",
                       "The model that names the particles (default: the shipped one that fits)"},
                      genericOption(),
                      {"--set", "NAME=VALUE", "Set a switch", true}},
          .examples =
              "feynct show mssm H Z gamma\n"
              "feynct show mssm e+ e- 22\n"
              "feynct show output/MSSMCT.mod '-F[3,{3}]' 'F[3,{3}]' 'S[1]'\n"
              "feynct show mssm dMUE1 --set '$InoScheme=CNN[2,1,3]'",
          .run = runShow};
}

}  // namespace feynct

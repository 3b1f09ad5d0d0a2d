#include <algorithm>
#include <charconv>
#include <cmath>
#include <sstream>

#include "api/feynct.hpp"
#include "cli/command.hpp"
#include "cli/progress.hpp"

namespace feynct {
namespace {

api::Options optionsOf(const Arguments& arguments) {
  return {.generic = arguments.value("--generic"),
          .model = arguments.value("--model"),
          .message = [](const std::string& line) { std::cerr << line << '\n'; },
          .alpha = arguments.value("--alpha"),
          .cache = api::usualCache()};
}

/// Names each file, or the folder for those in one.
void printGenerated(const api::Generated& done, const std::filesystem::path& folder) {
  std::cout << fmt::format("{}: {} classes, {} vertices, {} counterterms ({} only through mixing)\n",
                           done.model, done.classes, done.vertices, done.counterterms, done.mixingInduced);
  for (const auto& [own, other, inModelFile] : done.renamed) {
    std::cout << fmt::format("{} is called {} in the {}, since its name is taken in FormCalc's code\n", own,
                             other, inModelFile ? "model file and the driver" : "driver");
  }
  std::vector<std::pair<std::filesystem::path, int>> entries;
  for (const std::filesystem::path& file : done.files) {
    const std::filesystem::path top = *file.begin();
    if (entries.empty() || entries.back().first != top) entries.emplace_back(top, 0);
    if (top != file) ++entries.back().second;
  }
  for (const auto& [top, count] : entries)
    std::cout << "Wrote " << (folder / top).string()
              << (count > 0 ? fmt::format("/ ({} files)\n", count) : "\n");
}

std::optional<double> numberOption(const Arguments& arguments, const std::string& name) {
  const std::optional<std::string> text = arguments.value(name);
  if (!text) return std::nullopt;
  double value = 0;
  const char* end = text->data() + text->size();
  const auto result = std::from_chars(text->data(), end, value);
  if (result.ec != std::errc() || result.ptr != end || !std::isfinite(value)) {
    throw InputError(name + " needs a number, not '" + *text + "'");
  }
  return value;
}

/// The items of an option that takes lists with commas.
std::vector<std::string> listOption(const Arguments& arguments, const std::string& name) {
  std::vector<std::string> items;
  for (const std::string& list : arguments.values(name)) {
    std::istringstream names(list + ',');
    for (std::string item; std::getline(names >> std::ws, item, ',');) items.push_back(item);
  }
  return items;
}

UfoRequest ufoRequest(const Arguments& arguments) {
  return {arguments.value("--slha"), listOption(arguments, "--massless"), numberOption(arguments, "--scale"),
          orderNamed(arguments.value("--order").value_or("full"))};
}

int runGenerate(const Arguments& arguments) {
  const std::vector<std::string> formats =
      arguments.has("--format") ? listOption(arguments, "--format") : api::kUsualFormats;
  const std::filesystem::path folder = arguments.value("--output").value_or("output");
  StageClock clock;
  api::Options options = optionsOf(arguments);
  options.cache.clear();
  options.stageDone = [&](const std::string& stage) { clock.stageDone(stage); };
  const api::Model model(arguments.positional.empty() ? "mssm" : arguments.positional.front(), options);
  printGenerated(model.generate(folder, formats, ufoRequest(arguments), arguments.values("--set")), folder);
  if (arguments.has("--timings")) std::cout << clock.report();
  return 0;
}

int runDiff(const Arguments& arguments) {
  const std::vector<std::string> generic = arguments.values("--generic");
  if (generic.size() > 2) throw InputError("give --generic once, or once for A and once for B");
  const auto side = [&](std::size_t k) {
    api::Options options = optionsOf(arguments);
    options.generic = generic.size() == 2 ? std::optional(generic[k]) : std::nullopt;
    return api::Model(arguments.positional[k], options);
  };
  const api::Model a = side(0);
  const auto [report, nameA, nameB] = a.diff(side(1), arguments.values("--set"),
                                             generic.size() == 1 ? std::optional(generic[0]) : std::nullopt);
  std::cout << (arguments.has("--json") ? diffJson(report)
                                        : diffText(report, nameA, nameB, arguments.has("--all")));
  if (arguments.has("--json")) std::cerr << diffNotes(report);
  return report.hasFindings() ? 1 : 0;
}

int runShow(const Arguments& arguments) {
  const std::vector<std::string>& words = arguments.positional;
  std::cout << api::Model(words[0], optionsOf(arguments))
                   .show({words.begin() + 1, words.end()}, arguments.values("--set"));
  return 0;
}

int runCheck(const Arguments& arguments) {
  CheckReport report;
  {
    ProgressLine progress;
    report = api::Model(arguments.positional[0], optionsOf(arguments))
                 .check(arguments.values("--set"), [&](const std::string& step, double done) {
                   progress.show("Checking " + step, done);
                 });
  }
  std::cout << (arguments.has("--json") ? checkJson(report) : checkText(report, arguments.has("--all")));
  return report.failures.empty() ? 0 : 1;
}

/// A file among the operands is the SLHA file.
void takeSlhaFile(std::vector<std::string>& operands, std::optional<std::string>& slha,
                  const std::string& kind) {
  const auto file = std::ranges::find_if(operands, [](const std::string& word) {
    std::error_code ignored;
    return word.find_first_of("./") != std::string::npos &&
           (std::filesystem::is_regular_file(word, ignored) || word.ends_with(".slha"));
  });
  if (file == operands.end()) return;
  if (slha) throw InputError("'" + *file + "' is no " + kind + ", and --slha names a file already");
  slha = *file;
  operands.erase(file);
}

int runEval(const Arguments& arguments) {
  EvalRequest request{{arguments.positional.begin() + 1, arguments.positional.end()},
                      arguments.value("--slha"),
                      arguments.has("--inputs"),
                      arguments.has("--constants"),
                      arguments.has("--pole"),
                      numberOption(arguments, "--scale"),
                      numberOption(arguments, "--delta"),
                      numberOption(arguments, "--photon-mass")};
  takeSlhaFile(request.expressions, request.slha, "expression");
  const EvalReport report =
      api::Model(arguments.positional[0], optionsOf(arguments)).evaluate(request, arguments.values("--set"));
  std::cout << (arguments.has("--json") ? evalJson(report) : evalText(report));
  return 0;
}

void refuseToReplace(const std::optional<std::string>& input,
                     const std::optional<std::filesystem::path>& output) {
  if (std::error_code ignored; input && output && equivalent(*output, *input, ignored))
    throw InputError("that would replace the input file; name another output");
}

int runCard(const Arguments& arguments) {
  const UfoRequest request = ufoRequest(arguments);
  const std::optional<std::filesystem::path> output = arguments.value("--output");
  refuseToReplace(request.slha, output);
  const std::string card =
      api::Model(arguments.positional[0], optionsOf(arguments)).card(request, arguments.values("--set"));
  if (output) {
    api::writeFile(*output, card);
  } else {
    std::cout << card;
  }
  return 0;
}

int runDecay(const Arguments& arguments) {
  DecayRequest request{{arguments.positional.begin() + 1, arguments.positional.end()},
                       arguments.value("--slha"),
                       orderNamed(arguments.value("--order").value_or("full")),
                       arguments.has("--slha-masses"),
                       numberOption(arguments, "--scale"),
                       numberOption(arguments, "--delta"),
                       numberOption(arguments, "--photon-mass")};
  takeSlhaFile(request.particles, request.slha, "particle");
  const std::optional<std::filesystem::path> output = arguments.value("--write-slha");
  if (output && request.particles.size() > 1)
    throw InputError("--write-slha needs all channels of a particle: name no daughters");
  refuseToReplace(request.slha, output);
  const DecayReport report =
      api::Model(arguments.positional[0], optionsOf(arguments)).decay(request, arguments.values("--set"));
  if (output) api::writeFile(*output, decaySlha(report));
  std::cout << (arguments.has("--json") ? decayJson(report) : decayText(report));

  if (arguments.has("--json")) std::cerr << decayWarnings(report);
  return 0;
}

std::optional<std::uint64_t> countOption(const Arguments& arguments, const std::string& name, double least,
                                         double most) {
  const std::optional<double> value = numberOption(arguments, name);
  if (value && (*value != std::floor(*value) || *value < least || *value > most))
    throw InputError(fmt::format("{} needs a whole number from {} to {}", name, least, most));
  return value ? std::optional(static_cast<std::uint64_t>(*value)) : std::nullopt;
}

int runScan(const Arguments& arguments) {
  constexpr double kLargest = 1e15, kMostThreads = 1024;
  ScanRequest request{.expressions = {arguments.positional.begin() + 1, arguments.positional.end()},
                      .slha = arguments.value("--slha"),
                      .constants = arguments.has("--constants"),
                      .pole = arguments.has("--pole"),
                      .slhaMasses = arguments.has("--slha-masses"),
                      .order = orderNamed(arguments.value("--order").value_or("full")),
                      .scale = numberOption(arguments, "--scale"),
                      .delta = numberOption(arguments, "--delta"),
                      .photonMass = numberOption(arguments, "--photon-mass")};
  takeSlhaFile(request.expressions, request.slha, "expression");
  const ScanPlan plan{arguments.values("--vary"),
                      arguments.value("--points"),
                      countOption(arguments, "--random", 1, kLargest),
                      countOption(arguments, "--seed", 0, kLargest).value_or(1),
                      arguments.value("--output"),
                      static_cast<unsigned>(countOption(arguments, "--jobs", 1, kMostThreads).value_or(0))};
  ScanSummary summary;
  {
    ProgressLine progress;
    // Rows on a terminal show the progress themselves.
    const bool isShown = plan.output || isatty(STDOUT_FILENO) == 0;
    summary = api::Model(arguments.positional[0], optionsOf(arguments))
                  .scan(request, plan, arguments.values("--set"), std::cout,
                        [&](const std::string& step, double done) {
                          if (isShown) progress.show(step, done);
                        });
  }
  const std::uint64_t computed = summary.points - summary.resumed;
  if (summary.resumed > 0)
    std::cerr << fmt::format("note: resumed after {} of {} points\n", summary.resumed, summary.points);
  if (summary.warned > 0)
    std::cerr << fmt::format("warning: {} of {} points have warnings. The first: {}\n", summary.warned,
                             computed, summary.firstWarning);
  if (summary.failed > 0)
    std::cerr << fmt::format("warning: {} of {} points have an error. The first: {}\n", summary.failed,
                             computed, summary.firstError);
  return summary.failed == summary.points ? 1 : 0;
}

}  // namespace

std::vector<Command> allCommands() {
  const Option generic{"--generic", "FILE",
                       "The generic model of a .mod file (default: the .gen beside it, else Lorentz)"};
  const Option alpha{"--alpha", "SCHEME",
                     "The fine-structure constant: 0 (default), mz, or gf for the G_F scheme"};
  const Option massless{"--massless", "LIST", "For a UFO model: the fermions without mass, with commas",
                        true};
  const Option widths{"--order", "ORDER", "For a UFO model: that of the widths in the card (default: full)"};
  const Option slha{"--slha", "FILE", "The SLHA file that holds the inputs"};
  const Option input{"--set", "NAME=VALUE", "Override an input, or set a scheme switch", true};
  const Option scale{"--scale", "Q", "The renormalization scale in GeV (default: 1000)"};
  const Option delta{"--delta", "D", "The value of Delta (default: 0)"};
  const Option photonMass{"--photon-mass", "M", "The infrared regulator in GeV (default: 1)"};
  const Option order{"--order", "ORDER", "The corrections to decays: tree, qcd, ew or full (default)"};
  const Option slhaMasses{"--slha-masses", "",
                          "Take the masses of neutral external particles from the SLHA file"};
  const Option pole{"--pole", "", "Give the coefficient of Delta = 1/epsilon - gamma + ln 4 pi"};
  const Option constants{"--constants", "", "List all renormalization constants"};
  return {
      {.name = "generate",
       .summary = "Derive a model's Feynman rules and counterterms, and write them",
       .operands = "[MODEL]",
       .minOperands = 0,
       .maxOperands = 1,
       .options =
           {{"-o,--output", "DIR", "The folder to write to (default: output)"},
            {"--format", "LIST",
             "Any of feynarts, cpp, latex, formcalc, ufo, ufo-nlo, with commas (default: feynarts,cpp)",
             true},
            alpha,
            slha,
            input,
            massless,
            scale,
            widths,
            {"--timings", "", "Show the time that each stage took"}},
       .examples = "feynct generate\n"
                   "feynct generate sm -o models --format feynarts,latex\n"
                   "feynct generate nmssm --format feynarts,formcalc\n"
                   "feynct generate mssm --format ufo-nlo --slha point.slha --massless e,mu,u,d,s,c\n"
                   "feynct generate my-model.yaml --timings",
       .run = runGenerate},
      {.name = "diff",
       .summary = "Compare the classes, couplings and constants of two model files or models",
       .operands = "A B",
       .minOperands = 2,
       .maxOperands = 2,
       .options = {{"--model", "MODEL",
                    "The model that relates the symbols (default: the shipped one that fits)"},
                   {"--generic", "FILE",
                    "The generic model of the .mod files; twice, that of A and that of B", true},
                   {"--set", "NAME=VALUE", "Set a switch in both files", true},
                   {"--all", "", "List every finding, not a few of each cause"},
                   {"--json", "", "Print the findings as JSON"}},
       .examples = "feynct diff output/MSSMCT.mod FeynArts/Models/MSSMCT.mod\n"
                   "feynct diff mssm old.mod --set '$InoScheme=CNN[2,1,3]' --set '$CKM=True'\n"
                   "feynct diff a.mod b.mod --model mine.yaml --json",
       .run = runDiff},
      {.name = "show",
       .summary = "Print what a model derives, one vertex, or the definition of one constant",
       .operands = "MODEL_OR_FILE [NAME...]",
       .minOperands = 1,
       .maxOperands = -1,
       .options = {{"--model", "MODEL",
                    "The model that names the particles (default: the shipped one that fits)"},
                   generic,
                   {"--set", "NAME=VALUE", "Set a switch", true}},
       .examples = "feynct show xsm\n"
                   "feynct show mssm H Z gamma\n"
                   "feynct show mssm e+ e- 22\n"
                   "feynct show output/MSSMCT.mod '-F[3,{3}]' 'F[3,{3}]' 'S[1]'\n"
                   "feynct show mssm dMUE1 --set '$InoScheme=CNN[2,1,3]'",
       .run = runShow},
      {.name = "check",
       .summary = "Check that a model or a model file is consistent and UV-finite",
       .operands = "MODEL_OR_FILE",
       .minOperands = 1,
       .maxOperands = 1,
       .options = {{"--model", "MODEL",
                    "The model that gives a file its parameter point (default: best fit)"},
                   generic,
                   {"--set", "NAME=VALUE", "Set a switch, such as a renormalization scheme", true},
                   alpha,
                   {"--all", "", "List every failure, not a few of each cause"},
                   {"--json", "", "Write the report as JSON"}},
       .examples = "feynct check mssm\n"
                   "feynct check output/MSSMCT.mod --set '$InoScheme=CNN[2,1,3]'\n"
                   "feynct check MyFile.mod --model my-model.yaml --json",
       .run = runCheck},
      {.name = "eval",
       .summary = "Print masses, couplings and renormalization constants at a parameter point",
       .operands = "MODEL [EXPR...]",
       .minOperands = 1,
       .maxOperands = -1,
       .options = {slha,
                   input,
                   {"--inputs", "", "List the inputs, and where each came from"},
                   constants,
                   pole,
                   scale,
                   delta,
                   photonMass,
                   alpha,
                   {"--model", "MODEL", "For a .mod file in place of MODEL: the model that gives the point"},
                   generic,
                   {"--json", "", "Print JSON"}},
       .examples =
           "feynct eval mssm --slha point.slha\n"
           "feynct eval mssm --slha point.slha --set MW=80.385 'MNeu[1]' 'C[F[11,{1}],F[11,{3}],S[1]]'\n"
           "feynct eval mssm --slha point.slha --scale 500 dZe1 'SelfEnergy[S[1] -> S[2], 125]'\n"
           "feynct eval sm --pole dZe1",
       .run = runEval},
      {.name = "decay",
       .summary = "Print one-loop widths and branching ratios of decays into two particles",
       .operands = "MODEL [PARTICLE [A B]]",
       .minOperands = 1,
       .maxOperands = -1,
       .options = {slha,
                   input,
                   order,
                   alpha,
                   slhaMasses,
                   scale,
                   delta,
                   photonMass,
                   {"--write-slha", "FILE", "Write the inputs, the masses and DECAY blocks"},
                   {"--json", "", "Print JSON"}},
       .examples = "feynct decay sm H\n"
                   "feynct decay sm 6 5 24 --order qcd\n"
                   "feynct decay mssm --slha point.slha --alpha gf --slha-masses --write-slha decays.slha",
       .run = runDecay},
      {.name = "scan",
       .summary = "Write a CSV table of what eval and decay give, over many parameter points",
       .operands = "MODEL [EXPR...]",
       .minOperands = 1,
       .maxOperands = -1,
       .options = {{"--vary", "NAME=RANGE",
                    "A grid FROM:TO:COUNT or a random range FROM:TO, perhaps with :log; or a list A,B,...",
                    true},
                   {"--random", "N", "The number of draws from the random ranges"},
                   {"--seed", "N", "That of the draws (default: 1)"},
                   {"--points", "FILE", "A CSV file of points, with the names in its first line"},
                   {"-o,--output", "FILE", "The file to write, or to complete after an interruption"},
                   {"-j,--jobs", "N", "The number of threads (default: one for each core)"},
                   slha,
                   input,
                   constants,
                   pole,
                   order,
                   slhaMasses,
                   alpha,
                   scale,
                   delta,
                   photonMass},
       .examples =
           "feynct scan mssm --slha point.slha --vary TB=2:50:25 'MNeu[1]' dMUE1 'br(stop2 -> neu1 t)'\n"
           "feynct scan mssm --slha point.slha --vary phi=0:Pi:19 --set 'Mino1=250 Exp[I phi]' "
           "'width(neu2)'\n"
           "feynct scan mssm --slha point.slha --vary MUE=100:2000:log --random 1000 --constants -o scan.csv",
       .run = runScan},
      {.name = "card",
       .summary = "Write the param_card.dat of a UFO model for a parameter point",
       .operands = "MODEL",
       .minOperands = 1,
       .maxOperands = 1,
       .options = {slha,
                   input,
                   massless,
                   alpha,
                   scale,
                   widths,
                   {"-o,--output", "FILE", "The file to write (default: standard output)"}},
       .examples = "feynct card xsm --set LambdaHS=0.2\n"
                   "feynct card mssm --slha point.slha --massless e,mu,u,d,s,c -o param_card.dat",
       .run = runCard}};
}

}  // namespace feynct

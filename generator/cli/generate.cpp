#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <sstream>

#include "cli/command.hpp"
#include "cli/finiteness.hpp"
#include "cli/load.hpp"
#include "derive/derive.hpp"
#include "derive/description/names_in_files.hpp"
#include "emit/cpp/cpp.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "emit/formcalc/formcalc.hpp"
#include "emit/latex/latex.hpp"
#include "emit/own_files.hpp"
#include "ir/formcalc_names.hpp"

namespace feynct {
namespace {

struct Format {
  std::string name;
  bool byDefault = false;
  std::vector<OutputFile> (*files)(const DerivedModel&) = nullptr;
};

const std::vector<Format> kFormats = {
    {"feynarts", true, feynArtsFiles},
    {"cpp", true, cppLibrary},
    {"latex", false, latexFiles},
    {"formcalc", false, formCalcFiles},
};

std::vector<Format> chosenFormats(const std::vector<std::string>& lists) {
  std::vector<std::string> known, wanted;
  for (const Format& format : kFormats) known.push_back(format.name);
  for (const std::string& list : lists) {
    std::istringstream names(list + ',');
    for (std::string name; std::getline(names >> std::ws, name, ',');) {
      if (std::ranges::count(known, name) == 0) {
        throw InputError(fmt::format("unknown format '{}' (the formats are {}){}", name,
                                     fmt::join(known, ", "), didYouMean(name, known)));
      }
      wanted.push_back(name);
    }
  }
  std::vector<Format> chosen;
  std::ranges::copy_if(kFormats, std::back_inserter(chosen), [&](const Format& format) {
    return lists.empty() ? format.byDefault : std::ranges::count(wanted, format.name) > 0;
  });
  return chosen;
}

class StageClock {
 public:
  void stageDone(const std::string& name) {
    const auto now = Clock::now();
    report_ += line(name, now - last_);
    last_ = now;
  }
  std::string report() const { return "Timings:\n" + report_ + line("total", last_ - start_); }

 private:
  using Clock = std::chrono::steady_clock;
  static std::string line(const std::string& name, std::chrono::duration<double> time) {
    return fmt::format("  {:<24} {:7.3f} s\n", name, time.count());
  }
  Clock::time_point start_ = Clock::now(), last_ = start_;
  std::string report_;
};

std::string summary(const DerivedModel& model) {
  const auto countAtOrder = [&](std::size_t order) {
    return std::ranges::count_if(model.rules.couplings, [&](const Coupling& coupling) {
      return std::ranges::any_of(coupling.rows,
                                 [&](const auto& row) { return order < row.size() && !row[order].isZero(); });
    });
  };
  return fmt::format("{}: {} classes, {} vertices, {} counterterms ({} only through mixing)\n", model.name,
                     model.rules.classes.size(), countAtOrder(0), countAtOrder(1),
                     std::ranges::count(model.mixingInduced, true));
}

/// The driver holds all parameters, and the model file those of the amplitudes.
std::string otherNames(const DerivedModel& model, const std::vector<Format>& formats) {
  const auto writes = [&](const char* name) { return std::ranges::count(formats, name, &Format::name) > 0; };
  if (model.namesInFiles.empty()) return "";
  const std::set<std::string> inModelFile = symbolsInAmplitudes(model);
  std::string text;
  for (const auto& [own, other] : model.namesInFiles) {
    if (!writes("formcalc") && !(writes("feynarts") && inModelFile.contains(own))) continue;
    text += fmt::format("{} is called {} in the {}, since its name is taken in FormCalc's code\n", own, other,
                        inModelFile.contains(own) ? "model file and the driver" : "driver");
  }
  return text;
}

/// Names each file, or the folder for those in one.
std::string filesWritten(const std::filesystem::path& folder, const std::vector<OutputFile>& files) {
  std::vector<std::pair<std::filesystem::path, int>> entries;
  for (const OutputFile& file : files) {
    const std::filesystem::path top = *file.path.begin();
    if (entries.empty() || entries.back().first != top) entries.emplace_back(top, 0);
    if (top != file.path) ++entries.back().second;
  }
  std::string text;
  for (const auto& [top, count] : entries) {
    text += "Wrote " + (folder / top).string() + (count > 0 ? fmt::format("/ ({} files)\n", count) : "\n");
  }
  return text;
}

int runGenerate(const Arguments& arguments) {
  const std::vector<Format> formats = chosenFormats(arguments.values("--format"));
  const std::filesystem::path folder = arguments.value("--output").value_or("output");
  if (folder.empty()) throw InputError("the name of the output folder is empty");
  StageClock clock;
  const std::string operand = arguments.positional.empty() ? "mssm" : arguments.positional.front();
  DerivedModel model =
      deriveModel(modelPath(operand), [&](const std::string& stage) { clock.stageDone(stage); });
  reportDerivation(model);
  warnUnlessFinite(operand, model);
  dropFileAliases(model);
  clock.stageDone("consistency");
  std::vector<OutputFile> files;
  for (const Format& format : formats) {
    std::ranges::move(format.files(model), std::back_inserter(files));
    clock.stageDone("format " + format.name);
  }
  addChecksums(files);
  for (const MovedFile& moved : writeFiles(folder, files, foreignFiles(folder, files))) {
    std::cerr << fmt::format("note: moved {} to {}, since feynct did not write it or it was edited\n",
                             moved.from.string(), moved.to.string());
  }
  clock.stageDone("writing");
  std::cout << summary(model) << otherNames(model, formats) << filesWritten(folder, files);
  if (arguments.has("--timings")) std::cout << clock.report();
  return 0;
}

}  // namespace

Command generateCommand() {
  return {.name = "generate",
          .summary = "Derive a model's Feynman rules and counterterms, and write them",
          .operands = "[MODEL]",
          .minOperands = 0,
          .maxOperands = 1,
          .options = {{"-o,--output", "DIR", "The folder to write to (default: output)"},
                      {"--format", "LIST",
                       "Any of feynarts, cpp, latex, formcalc, with commas (default: feynarts,cpp)", true},
                      {"--timings", "", "Show the time that each stage took"}},
          .examples =
              "feynct generate\n"
              "feynct generate sm -o models --format feynarts,latex\n"
              "feynct generate nmssm --format feynarts,formcalc\n"
              "feynct generate my-model.yaml --timings",
          .run = runGenerate};
}

}  // namespace feynct

#include <fmt/format.h>

#include <algorithm>

#include "api/loader.hpp"
#include "check/check.hpp"
#include "derive/description/description.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "emit/output.hpp"
#include "emit/ufo/ufo.hpp"
#include "emit/writers.hpp"
#include "eval/eval.hpp"
#include "ir/formcalc_names.hpp"

namespace feynct {
namespace {

struct Format {
  std::string name;

  std::vector<OutputFile> (*files)(const DerivedModel&) = nullptr;  ///< None for those that need a point.
  bool holdsAnyColour = false;
};

const std::vector<Format> kFormats = {
    {"feynarts", feynArtsFiles}, {"cpp", cppLibrary, true}, {"latex", latexFiles, true},
    {"formcalc", formCalcFiles}, {"ufo", nullptr, true},    {"ufo-nlo", nullptr, true},
};

/// What FeynArts and FormCalc have no symbol for; empty if there is nothing.
std::string foreignColour(const DerivedModel& model) {
  for (std::size_t k = 0; k < model.details.size(); ++k) {
    if (const int colours = colourDimension(model.rules, model.rules.classes[k]);
        colours != 1 && colours != 3 && colours != 8)
      return fmt::format("the {} colours of {}", colours, model.details[k].name);
  }
  return model.rules.colourTables.empty() ? "" : model.rules.colourTables.begin()->second.description;
}

void requireFormats(const std::vector<std::string>& wanted) {
  const std::vector<std::string> known = mapped(kFormats, &Format::name);
  for (const std::string& name : wanted) {
    if (holds(known, name)) continue;
    throw InputError(fmt::format("unknown format '{}' (the formats are {}){}", name, fmt::join(known, ", "),
                                 didYouMean(name, known)));
  }
}

}  // namespace

api::Generated api::Model::generate(const std::filesystem::path& folder,
                                    const std::vector<std::string>& formats, const UfoRequest& point,
                                    const Assignments& assignments) const {
  requireFormats(formats);
  std::vector<std::string> written = formats, refusals;
  const auto writes = [&](const std::string& name) { return holds(written, name); };
  if (folder.empty()) throw InputError("the name of the output folder is empty");
  const Options& options = loader_->options;
  const Settings settings = parseAssignments(assignments);
  if (!writes("ufo") && !writes("ufo-nlo") &&
      (point.slha || point.scale || !point.massless.empty() || !settings.empty()))
    throw InputError(
        "a point goes with the formats ufo and ufo-nlo; the others hold for all points and switches");
  const std::shared_ptr<const DerivedModel> own = loader_->derived(name_);
  std::shared_ptr<const DerivedModel> derived = own;
  Settings switches = settings;
  std::erase_if(switches, [&](const auto& one) { return !writes("ufo-nlo") || !hasSwitch(*own, one.first); });
  loader_->warnUnlessFinite(name_, switches);
  if (const auto tachyon = tachyonAtDefaults(*derived))
    options.message(warningLine(tachyon->where, tachyon->message));
  if (!derived->namesInFiles.empty()) derived = std::make_shared<DerivedModel>(withoutFileAliases(*derived));
  const DerivedModel& model = *derived;
  options.stageDone("consistency");
  std::vector<OutputFile> files;
  for (const Format& format : kFormats) {
    if (!writes(format.name)) continue;
    if (const std::string foreign = format.holdsAnyColour ? "" : foreignColour(model); !foreign.empty()) {
      refusals.push_back(fmt::format(
          "the format {} is not written: it has only singlets, triplets and octets, and cannot hold {}",
          format.name, foreign));
      std::erase(written, format.name);
      continue;
    }
    std::ranges::move(format.files != nullptr
                          ? format.files(model)
                          : ufoFiles(*own, format.name == "ufo-nlo", point, settings, options.message),
                      std::back_inserter(files));
    options.stageDone("format " + format.name);
  }
  if (files.empty() && !refusals.empty()) throw InputError(refusals[0]);
  for (const std::string& refusal : refusals) options.message("warning: " + refusal);
  addChecksums(files);
  for (const MovedFile& moved : writeFiles(folder, files, foreignFiles(folder, files))) {
    options.message(fmt::format("note: moved {} to {}, since feynct did not write it or it was edited",
                                moved.from.string(), moved.to.string()));
  }
  options.stageDone("writing");

  const auto count = [&](const auto& test) -> std::size_t {
    return std::ranges::count_if(model.rules.couplings, test);
  };
  Generated done{model.name, model.rules.classes.size(), count(hasTreeValue), count(hasCounterterm),
                 count(isMixingInduced)};
  for (const OutputFile& file : files) done.files.push_back(file.path);
  // The driver holds all parameters, and the model file those of the amplitudes.
  const std::set<std::string> inModelFile =
      model.namesInFiles.empty() ? std::set<std::string>() : symbolsInAmplitudes(model);
  for (const auto& [own, other] : model.namesInFiles) {
    if (writes("formcalc") || (writes("feynarts") && inModelFile.contains(own)))
      done.renamed.push_back({own, other, inModelFile.contains(own)});
  }
  return done;
}

std::string api::Model::card(const UfoRequest& point, const Assignments& assignments) const {
  if (isFeynArtsFile(name_))
    throw InputError("a card needs a shipped model or a YAML file, not a FeynArts file");
  return ufoCard(*loader_->derived(name_), point, parseAssignments(assignments), loader_->options.message);
}

}  // namespace feynct

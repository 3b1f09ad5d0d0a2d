#include <fmt/format.h>

#include <algorithm>

#include "api/loader.hpp"
#include "check/check.hpp"
#include "derive/description/description.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "emit/output.hpp"
#include "emit/writers.hpp"
#include "ir/formcalc_names.hpp"

namespace feynct {
namespace {

struct Format {
  std::string name;

  std::vector<OutputFile> (*files)(const DerivedModel&) = nullptr;
  bool holdsAnyColour = false;
};

const std::vector<Format> kFormats = {
    {"feynarts", feynArtsFiles},
    {"cpp", cppLibrary, true},
    {"latex", latexFiles, true},
    {"formcalc", formCalcFiles},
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
                                    const std::vector<std::string>& formats) const {
  requireFormats(formats);
  std::vector<std::string> written = formats, refusals;
  const auto writes = [&](const std::string& name) { return holds(written, name); };
  if (folder.empty()) throw InputError("the name of the output folder is empty");
  const Options& options = loader_->options;
  std::shared_ptr<const DerivedModel> derived = loader_->derived(name_);
  loader_->warnUnlessFinite(name_);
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
    std::ranges::move(format.files(model), std::back_inserter(files));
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

}  // namespace feynct

#include <fmt/format.h>

#include <algorithm>

#include "api/loader.hpp"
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
};

const std::vector<Format> kFormats = {
    {"feynarts", feynArtsFiles},
    {"cpp", cppLibrary},
    {"latex", latexFiles},
    {"formcalc", formCalcFiles},
};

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
  const auto writes = [&](const std::string& name) { return holds(formats, name); };
  if (folder.empty()) throw InputError("the name of the output folder is empty");
  const Options& options = loader_->options;
  std::shared_ptr<const DerivedModel> derived = loader_->derived(name_);
  loader_->warnUnlessFinite(name_);
  if (!derived->namesInFiles.empty()) derived = std::make_shared<DerivedModel>(withoutFileAliases(*derived));
  const DerivedModel& model = *derived;
  options.stageDone("consistency");
  std::vector<OutputFile> files;
  for (const Format& format : kFormats) {
    if (!writes(format.name)) continue;
    std::ranges::move(format.files(model), std::back_inserter(files));
    options.stageDone("format " + format.name);
  }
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

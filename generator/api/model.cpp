#include <algorithm>

#include "api/loader.hpp"
#include "check/check.hpp"
#include "decay/decay.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "emit/output.hpp"
#include "emit/writers.hpp"
#include "eval/eval.hpp"
#include "ir/bytes.hpp"
#include "show/overview.hpp"
#include "show/show.hpp"
#include "syntax/resource_path.hpp"

namespace feynct::api {

namespace {

/// What is shown of a model is the entry of its file. That is read without the entries that the names rule
/// out.
ModelFile fileToShow(Loader& loader, const std::string& name, const std::vector<std::string>& names,
                     const Settings& settings) {
  if (isFeynArtsFile(name)) return ModelFile::open(name, settings, loader.options.generic);
  const DerivedModel& model = *loader.derived(name);
  std::string text = loader.fileText(name);
  if (!loader.options.model) text = withSomeCouplings(text, model.rules, mayBeShown(model, names));
  return {text, model.fileName + ".mod", settings};
}

}  // namespace

void setShippedFolder(const std::string& folder) { resourceFolder() = folder; }

std::filesystem::path usualCache() {
  if (const char* own = std::getenv("FEYNCT_CACHE")) return own;
  for (const auto& [variable, folder] : {std::pair("XDG_CACHE_HOME", "feynct"), {"HOME", ".cache/feynct"}}) {
    if (const char* base = std::getenv(variable); base != nullptr && *base == '/')
      return std::filesystem::path(base) / folder;
  }
  return {};
}

void writeFile(const std::filesystem::path& path, const std::string& text) {
  writeFiles(absolute(path).parent_path(), {{path.filename(), text}});
}

Model::Model(std::string nameOrPath, Options options)
    : name_(std::move(nameOrPath)), loader_(std::make_shared<Loader>(std::move(options))) {
  if (!isFeynArtsFile(name_)) {
    loader_->derivedQuietly(name_);
  } else if (loader_->options.alpha) {
    throw InputError("--alpha goes with a model, not with a .mod file");
  }
}

std::string Model::state() const {
  if (isFeynArtsFile(name_)) return "";
  return sealed(loader_->digestOf(name_) + " " + buildId() + "\n" + toBytes(*loader_->derived(name_)));
}

Model::Model(std::string nameOrPath, Options options, const std::string& state)
    : name_(std::move(nameOrPath)), loader_(std::make_shared<Loader>(std::move(options))) {
  if (state.empty()) return;
  const std::string bytes = unsealed(state).value_or("");
  const std::size_t blank = bytes.find(' '), end = bytes.find('\n');
  if (end == std::string::npos) throw InputError("the stored model " + name_ + " is damaged");
  const std::string sources = bytes.substr(0, blank);
  if (!buildId().empty() && bytes.substr(blank + 1, end - blank - 1) == buildId()) {
    loader_->adopt(name_, modelFromBytes(bytes.substr(end + 1)), sources);
  } else if (loader_->digestOf(name_) != sources) {
    throw InputError("another build of feynct has stored the model " + name_ +
                     ", and its files are not the same here");
  }
}

CheckReport Model::check(const Assignments& assignments, const Progress& progress) const {
  const Settings settings = parseSettings(assignments);
  Loaded input = loader_->load(name_, settings, loader_->options.generic);
  const auto source =
      input.model && !loader_->options.model ? input.model : loader_->modelFor({&input.rules});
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
    requireSwitches(settings, *source, input.rules);
    expandFormCalcNames(input, *source);
    report.notes.push_back("the parameter point is one of the model " + source->name);
  }
  input.file.reset();
  report.notes.insert(report.notes.end(), input.rules.notes.begin(), input.rules.notes.end());
  if (!input.rules.genericFile.empty())
    report.notes.push_back("the rows are read as those of " + input.rules.genericFile);
  checkRules(input.rules, checkPoint(input.rules, source.get(), settings), report, {.progress = progress});
  if (!input.model) return report;
  addMissingTerms(loader_->sourceOf(name_), report);
  if (const auto tachyon = tachyonAtDefaults(*input.model, settings)) {
    report.checks.push_back({tachyon->check, 1, 1});
    report.failures.push_back(*tachyon);
  }
  return report;
}

std::string Model::show(const std::vector<std::string>& names, const Assignments& assignments) const {
  const Settings settings = parseSettings(assignments);
  const Options& options = loader_->options;
  const auto own = isFeynArtsFile(name_) ? nullptr : loader_->derived(name_);
  if (own && options.generic) throw InputError("--generic goes with a .mod file only");
  if (own) requireSwitches(settings, *own);
  if (names.empty() && own) return overviewText(*own);
  const ModelFile file = fileToShow(*loader_, name_, names, settings);
  const auto model = own && !options.model ? own : loader_->modelFor({&file.outline});
  for (const std::string& note : file.outline.notes) options.message("note: " + note);
  return showText(file, model.get(), names);
}

std::optional<std::string> Model::latex(const std::vector<std::string>& names,
                                        const Assignments& assignments) const {
  if (isFeynArtsFile(name_)) return std::nullopt;
  const Settings settings = parseSettings(assignments);
  const DerivedModel& model = *loader_->derived(name_);
  requireSwitches(settings, model);
  const std::vector<Coupling> entries =
      entriesNamed(fileToShow(*loader_, name_, names, settings), &model, names);
  return entries.empty() ? std::nullopt : std::optional(latexRules(model, entries));
}

EvalReport Model::evaluate(const EvalRequest& request, const Assignments& assignments) const {
  checkRequest(request);
  const Settings settings = parseAssignments(assignments);
  const Options& options = loader_->options;
  std::shared_ptr<const DerivedModel> model;
  FileOpener openFile;
  if (std::filesystem::path(name_).extension() == ".mod") {
    openFile = [&](const Settings& chosen) { return ModelFile::open(name_, chosen, options.generic); };
    const FeynmanRules outline = options.model ? FeynmanRules() : openFile(settings).outline;
    model = loader_->modelFor({&outline});
    if (!model) throw InputError({fileName(name_)}, "no shipped model fits this file: name one with --model");
  } else if (options.model || options.generic) {
    throw InputError(std::string(options.model ? "--model" : "--generic") + " goes with a .mod file only");
  }
  const auto answer = [&](PointFactory& points) {
    EvalPoint at = points.at(settings, request.slha, request.slhaText, options.message);
    Answers answers = answersTo(request, at);
    for (const std::string& warning : answers.warnings) options.message("warning: " + warning);
    if (answers.usedConstants && !openFile) loader_->warnUnlessFinite(name_, at.settings);
    return std::move(answers.report);
  };
  if (!openFile) return loader_->withPoints(name_, answer);
  PointFactory points(*model, openFile);
  return answer(points);
}

DecayReport Model::decay(const DecayRequest& request, const Assignments& assignments) const {
  if (isFeynArtsFile(name_))
    throw InputError("decays need a shipped model or a YAML file, not a FeynArts file");
  if (request.particles.size() == 2 || request.particles.size() > 3)
    throw InputError("name no particle, the one that decays, or that and two daughters");
  const Listener& tell = loader_->options.message;
  return loader_->withPoints(name_, [&](PointFactory& points) {
    const EvalPoint at = decayPoint(points, request, parseAssignments(assignments), tell);
    DecayReport report = decaysAt(at, request, tell);
    if (loader_->options.alpha)
      report.scheme.emplace(report.scheme.begin(), "alpha", *loader_->options.alpha);
    if (request.order != runtime::Order::Tree) loader_->warnUnlessFinite(name_, at.settings);
    return report;
  });
}

}  // namespace feynct::api

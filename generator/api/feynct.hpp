#pragma once

#include <filesystem>
#include <memory>

#include "check/report.hpp"
#include "decay/report.hpp"
#include "diff/report.hpp"
#include "emit/ufo/request.hpp"
#include "eval/report.hpp"
#include "scan/request.hpp"

// What the commands do, for programs. Bad input throws InputError or runtime::Error; see docs/api.md.
namespace feynct::api {

/// Names the folder share/feynct, for a program that is not installed beside it.
void setShippedFolder(const std::string& folder);

/// $FEYNCT_CACHE if that is set, even to nothing; else feynct in $XDG_CACHE_HOME or ~/.cache.
std::filesystem::path usualCache();

/// Writes the whole file, or leaves it as it was.
void writeFile(const std::filesystem::path& path, const std::string& text);

struct Options {
  std::optional<std::string> generic;  ///< For a FeynArts file: its generic model.
  std::optional<std::string> model;    ///< The model that gives parameter points and names of particles.
  Listener message = [](const std::string&) {};
  Listener stageDone = [](const std::string&) {};  ///< Told the stages of deriving and generating.
  /// The scheme of the fine-structure constant: "0", or the X of a shipped file parts/alpha-X.yaml.
  std::optional<std::string> alpha{};
  /// The folder in which derived models are kept for later runs, such as usualCache(); empty for none.
  std::filesystem::path cache{};
};

struct Generated {
  /// A parameter whose own name is taken in FormCalc's code.
  struct Renamed {
    std::string own, other;
    bool inModelFile = false;  ///< Otherwise in the driver alone.
  };
  std::string model;
  std::size_t classes = 0, vertices = 0, counterterms = 0, mixingInduced = 0;
  std::vector<Renamed> renamed;
  std::vector<std::filesystem::path> files;  ///< Relative to the folder.
};

struct Comparison {
  DiffReport report;
  std::string nameA, nameB;  ///< Each with its generic model.
};

/// Settings are texts such as "$CKM=True", as --set takes them.
using Assignments = std::vector<std::string>;
/// Told what is going on, and the fraction of it that is done.
using Progress = std::function<void(const std::string&, double)>;

inline const std::vector<std::string> kUsualFormats{"feynarts", "cpp"};

class Loader;

/// A shipped model or a YAML file, which is derived once, or a FeynArts file. Threads may share it.
class Model {
 public:
  explicit Model(std::string nameOrPath, Options options = {});

  /// The derived model as bytes, for another process. Empty for a FeynArts file.
  std::string state() const;
  /// Needs no file if the state is of the same build. Otherwise the model is derived again, and it is an
  /// error if its files have changed.
  Model(std::string nameOrPath, Options options, const std::string& state);

  /// Writes all of the files or none. The point and the assignments are for the formats ufo and ufo-nlo.
  Generated generate(const std::filesystem::path& folder,
                     const std::vector<std::string>& formats = kUsualFormats, const UfoRequest& point = {},
                     const Assignments& assignments = {}) const;
  /// The param_card.dat of those formats.
  std::string card(const UfoRequest& point, const Assignments& assignments = {}) const;
  CheckReport check(const Assignments& assignments = {}, const Progress& progress = {}) const;
  /// `generic` is for those of the two files that have no generic model beside them, or else for both.
  Comparison diff(const Model& other, const Assignments& assignments = {},
                  const std::optional<std::string>& generic = {}) const;
  /// The rule of the vertex with these particles, or the definition of the constant with this name.
  std::string show(const std::vector<std::string>& names, const Assignments& assignments = {}) const;
  /// That rule as LaTeX that needs no macros; nothing for a constant or a FeynArts file.
  std::optional<std::string> latex(const std::vector<std::string>& names,
                                   const Assignments& assignments = {}) const;
  /// Here, assignments may also override inputs.
  EvalReport evaluate(const EvalRequest& request, const Assignments& assignments = {}) const;
  /// As for `evaluate`. Not for a FeynArts file.
  DecayReport decay(const DecayRequest& request, const Assignments& assignments = {}) const;

  /// Writes a CSV table, to `out` unless the plan names a file.
  ScanSummary scan(const ScanRequest& request, const ScanPlan& plan, const Assignments& assignments,
                   std::ostream& out, const Progress& progress = {}) const;
  /// For scans of your own: those of the first valid one among `count` points. Throws for what is wrong at
  /// all points.
  std::vector<ScanColumn> columns(const ScanRequest& request, const Assignments& assignments,
                                  std::uint64_t count,
                                  const std::function<ScanPoint(std::uint64_t)>& pointAt) const;
  /// A bad point gives a row with its reason.
  ScanRow row(const ScanRequest& request, const Assignments& assignments,
              const std::vector<ScanColumn>& columns, const ScanPoint& point) const;

 private:
  std::string name_;
  std::shared_ptr<Loader> loader_;
};

}  // namespace feynct::api

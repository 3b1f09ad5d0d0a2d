#pragma once

#include <filesystem>
#include <memory>

#include "check/report.hpp"
#include "decay/report.hpp"
#include "diff/report.hpp"
#include "emit/ufo/request.hpp"
#include "eval/report.hpp"

// What the commands do, for programs. Bad input throws InputError or runtime::Error; see docs/api.md.
namespace feynct::api {

/// Names the folder share/feynct, for a program that is not installed beside it.
void setShippedFolder(const std::string& folder);

struct Options {
  std::optional<std::string> generic;  ///< For a FeynArts file: its generic model.
  std::optional<std::string> model;    ///< The model that gives parameter points and names of particles.
  Listener message = [](const std::string&) {};
  Listener stageDone = [](const std::string&) {};  ///< Told the stages of deriving and generating.
  /// The scheme of the fine-structure constant: "0", or the X of a shipped file parts/alpha-X.yaml.
  std::optional<std::string> alpha{};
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

/// A shipped model or a YAML file, which is derived once, or a FeynArts file. For one thread at a time.
class Model {
 public:
  explicit Model(std::string nameOrPath, Options options = {});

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
  /// Here, assignments may also override inputs.
  EvalReport evaluate(const EvalRequest& request, const Assignments& assignments = {}) const;
  /// As for `evaluate`. Not for a FeynArts file.
  DecayReport decay(const DecayRequest& request, const Assignments& assignments = {}) const;

 private:
  std::string name_;
  std::shared_ptr<Loader> loader_;
};

}  // namespace feynct::api

#pragma once

#include <mutex>

#include "api/cache.hpp"
#include "api/feynct.hpp"
#include "api/shipped_models.hpp"
#include "eval/eval.hpp"
#include "ir/resolve.hpp"
#include "model/document.hpp"
#include "modfile/reader.hpp"

namespace feynct {

/// A model or a model file under some settings.
struct Loaded {
  std::shared_ptr<const DerivedModel> model;  ///< Null for a .mod file.
  FeynmanRules rules;
  std::optional<ModelFile> file;
};

/// The rules of a model with those of the settings that it knows: the others are meant for a model file.
/// If they are `reported` on, they get their places in the file that the model generates.
Loaded withOwnSwitches(std::shared_ptr<const DerivedModel> model, Settings settings, bool reported = true);

/// Throws InputError unless each setting is a switch of the model.
void requireSwitches(const Settings& settings, const DerivedModel& model);
/// The same, but a setting may also be a name that the file alone knows.
void requireSwitches(const Settings& settings, const DerivedModel& model, const FeynmanRules& file);

/// Writes out FormCalc's names in the rules of a file.
void expandFormCalcNames(Loaded& file, const DerivedModel& model);

/// A model with its scheme completed, unless it states all its particles and passes `check` as it stands.
DerivedModel finiteModel(const ModelSource& source, const Listener& stageDone);

/// Adds to a report with poles that are left a failure for each term that the model's Lagrangian lacks.
void addMissingTerms(const ModelSource& source, CheckReport& report);

/// Derives each model once, and gives each of its warnings once. Threads may share it.
class api::Loader {
 public:
  explicit Loader(Options given) : options(std::move(given)) {}
  const Options options;

  /// The file of a model, with that of the scheme for alpha.
  ModelSource sourceOf(const std::string& name) const;
  std::shared_ptr<const DerivedModel> derivedQuietly(const std::string& name);
  /// Gives the warnings. A Lagrangian that is not hermitian is an error: its rules mean nothing, while an
  /// anomalous model may be an effective one.
  void report(const DerivedModel& model);
  std::shared_ptr<const DerivedModel> derived(const std::string& name);
  /// Its FeynArts file, with the model's own names.
  std::string fileText(const std::string& name);
  /// Tells models with other sources apart.
  std::string digestOf(const std::string& name);
  /// Takes a model that was derived elsewhere, and whose warnings were given there.
  void adopt(const std::string& name, DerivedModel model, const std::string& digest);

  /// Calls `work` with a factory of the model's points that no other thread has meanwhile.
  template <class Work>
  auto withPoints(const std::string& name, const Work& work) {
    std::unique_ptr<PointFactory> points = takeFactory(name);
    try {
      auto result = work(*points);
      putBack(std::move(points));
      return result;
    } catch (const PointError&) {
      // After any other error the factory goes, since it has the places of the faulty question.
      putBack(std::move(points));
      throw;
    }
  }

  /// A model without its warnings, or a FeynArts file.
  Loaded load(const std::string& name, const Settings& settings, const std::optional<std::string>& generic);

  /// The model that gives parameter points to some files: that of the options, else the shipped one whose
  /// symbols fit best, else null.
  std::shared_ptr<const DerivedModel> modelFor(const std::vector<const FeynmanRules*>& files);

  /// Tells if a model would fail `check`, for a reason that its derivation has not given. Left to `check` are
  /// shipped models without their optional mixings, and, with a warning, very large models.
  void warnUnlessFinite(const std::string& name, const Settings& settings = {});

 private:
  struct Entry {
    ModelSource source;
    std::optional<SourceText> text;
    std::string digest;
    std::shared_ptr<const DerivedModel> model;
    bool isExamined = false;  ///< Whether `report` has let it pass.
    std::set<Settings> checked;
  };

  Entry& entryOf(const std::string& name);
  std::optional<std::string> cached(const Entry& entry, const std::string& kind) const;
  void keep(const Entry& entry, const std::string& kind, const std::function<std::string()>& make) const;
  std::unique_ptr<PointFactory> takeFactory(const std::string& name);
  void putBack(std::unique_ptr<PointFactory> points);

  std::recursive_mutex mutex_;
  std::map<std::string, Entry> entries_;
  std::vector<std::unique_ptr<PointFactory>> idle_;
  std::set<std::string> reported_;  ///< Their warnings, which two models may share.
};

}  // namespace feynct

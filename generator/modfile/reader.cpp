#include "modfile/reader.hpp"

#include <algorithm>
#include <filesystem>

#include "ir/resolve.hpp"
#include "modfile/dialects.hpp"
#include "modfile/file_loader.hpp"
#include "modfile/tables.hpp"
#include "syntax/parser.hpp"

namespace feynct {
namespace {

namespace fs = std::filesystem;
using Value = std::optional<Expr>;

Expr table(Interpreter& interpreter, const std::string& name, const Location& file) {
  return list(modfile::tableEntries(interpreter.evaluate(Expr::symbol(name, file)), name, file));
}

/// FeynRules keeps the values of its couplings in M$FACouplings, and FeynArts applies M$LastModelRules to
/// every amplitude.
Expr withModelRules(Interpreter& interpreter, Expr couplings) {
  for (const char* name : {"M$FACouplings", "M$LastModelRules"}) {
    const Expr rules = interpreter.evaluate(Expr::symbol(name));
    if (rules.isCall(Tag::List) && rules.size() > 0) {
      couplings = interpreter.evaluate(Expr::call("ReplaceRepeated", {couplings, rules}, rules.where()));
    }
  }
  return couplings;
}

/// The generic model that the user named, else the first beside a model file; nothing for Lorentz.gen.
std::optional<modfile::GenericModel> genericModel(std::optional<std::string> path,
                                                  const std::vector<std::string>& modelFiles) {
  for (const std::string& file : modelFiles) {
    if (!path) path = genericBeside(file);
  }
  if (!path || *path == "Lorentz") return std::nullopt;
  // FeynArts names a generic model without its extension.
  if (std::error_code ignored; !fs::exists(*path, ignored)) {
    if (*path == "Lorentz.gen") return std::nullopt;
    if (fs::exists(*path + ".gen", ignored)) *path += ".gen";
  }
  return modfile::GenericModel(readSource(*path), *path);
}

}  // namespace

/// Runs a model file with the little of FeynArts that it may call, and then answers for its definitions.
class ModelFile::Session {
 public:
  Session() {
    interpreter.loadFormCalcDefinitions();
    modfile::defineFeynCalcNames(interpreter);
    interpreter.define("SetOptions", [this](const Expr& call) { return setOptions(call); });
    loader.onFile = [this](const fs::path& path, const std::vector<Expr>& statements) {
      files.push_back(path.string());
      std::erase_if(unusedSettings, [&](const Expr& name) {
        return std::ranges::any_of(statements, [&](const Expr& e) { return contains(e, name); });
      });
    };
  }

  void apply(const Settings& settings) {
    for (const auto& [name, value] : settings)
      interpreter.evaluate(Expr::call(Tag::Set, {name, value}, name.where()));
  }

  /// From here on, Mass and TheMass have values. While a file loads they have none, as in FeynArts.
  void defineMasses(std::map<Expr, modfile::ClassMasses> masses) {
    masses_ = std::move(masses);
    interpreter.define("TheMass", [this](const Expr& call) { return theMass(call); });
    interpreter.define("Mass", [this](const Expr& call) -> Value {
      const Expr mass = interpreter.evaluate(Expr::call(Tag::TheMass, call.args(), call.where()));
      return mass.isCall(Tag::TheMass) ? std::nullopt : Value(mass);
    });
  }

  bool isExcluded(const ParticleClass& particle) const {
    const Expr name = memberOf(particle);
    return std::ranges::any_of(excluded_, [&](const Expr& pattern) {
      return pattern == name.head() || matchIndices(pattern, name);
    });
  }

  Interpreter interpreter;
  modfile::FileLoader loader{interpreter, {"LoadModel", "ReadModel"}, ".mod"};
  std::vector<std::string> files;  ///< The first, and those that it loaded.
  std::set<Expr> unusedSettings;   ///< The names that no file has mentioned so far.

 private:
  Value setOptions(const Expr& call) {
    for (const Expr& option : call.args()) {
      if (call[0].isSymbol("InsertFields") && option.isCall(Tag::Rule, 2) &&
          option[0].isSymbol("ExcludeParticles")) {
        excluded_ = operandsOf(Tag::List, option[1]);
      }
    }
    return Expr::symbol(Tag::Null);
  }

  /// TheMass[field] and TheMass[field, Loop], where the file has no rule of its own.
  Value theMass(const Expr& call) {
    if (call.size() < 1 || call.size() > 2) return std::nullopt;
    const Expr& field = call[0];
    std::vector<Expr> args = call.args();
    if (field.isCall(Tag::Times, 2) && field[0].isInteger()) {
      args[0] = field[1];
      return Expr::call(call.head(), std::move(args), call.where());
    }
    if (field.size() == 0) return std::nullopt;
    const Expr name = Expr::call(field.head(), {field[0]});
    const auto known = masses_.find(name);
    if (known == masses_.end()) return std::nullopt;

    args[0] = name;
    const auto own = interpreter.applyDefinitions(Expr::call(call.head(), std::move(args)));
    const auto listed = known->second.find(call.size() == 2 ? call[1].name() : "");
    if (!own && listed == known->second.end()) {
      return call.size() == 2 ? Value(Expr::call(call.head(), {field}, call.where())) : std::nullopt;
    }
    const Expr& mass = own ? own->value : listed->second;
    if (mass.isNumber() || field.size() < 2 || field[1].size() == 0) return mass;
    return Expr::call(mass, field[1].args(), call.where());
  }

  std::vector<Expr> excluded_;
  std::map<Expr, modfile::ClassMasses> masses_;
};

ModelFile ModelFile::open(const std::string& path, const Settings& settings,
                          const std::optional<std::string>& generic) {
  return {readSource(path), path, settings, generic};
}

ModelFile::ModelFile(const std::string& text, const std::string& name, const Settings& settings,
                     const std::optional<std::string>& genericPath)
    : session_(std::make_shared<Session>()) {
  Interpreter& interpreter = session_->interpreter;
  for (const auto& setting : settings) session_->unusedSettings.insert(Expr::symbol(setting.first.name()));
  // Some switches are read while the file loads. Others are given their default by it, and read later.
  session_->apply(settings);
  session_->loader.run(text, name);
  session_->apply(settings);

  FeynmanRules& rules = outline;
  rules.name = fs::path(name).stem().string();
  for (const Expr& unused : session_->unusedSettings) {
    rules.notes.push_back(name + " does not use " + unused.name() + ", so setting it has no effect there");
    rules.unusedSettings.push_back(unused.name());
  }
  const Location file{fileName(name), 1, 1};
  modfile::useRealDeclarations(interpreter);
  auto masses = modfile::readClasses(interpreter, table(interpreter, "M$ClassesDescription", file), rules);
  const Expr couplings = withModelRules(interpreter, table(interpreter, "M$CouplingMatrices", file));
  const std::optional<modfile::GenericModel> generic = genericModel(genericPath, session_->files);
  if (generic) rules.genericFile = generic->name();
  if (const std::string writer = modfile::writerOf(interpreter);
      !generic && !genericPath && !writer.empty()) {
    rules.notes.push_back(name + " has no .gen file beside it and is read for Lorentz.gen, though " + writer +
                          " orders rows in its own way; name its generic model with --generic");
  }
  modfile::readCouplings(interpreter, list(modfile::tableEntries(couplings, "M$CouplingMatrices", file)),
                         generic ? &*generic : nullptr, rules);
  modfile::defineConstantsOfWriters(interpreter);
  session_->defineMasses(std::move(masses));

  for (std::size_t i = 0; i < rules.classes.size(); ++i) {
    if (session_->isExcluded(rules.classes[i])) rules.excludedClasses.push_back(static_cast<int>(i));
  }
  for (const Expr& lhs : interpreter.definedPatterns("RenConst")) {
    const Expr& call = lhs.isCall(Tag::Condition, 2) ? lhs[0] : lhs;
    if (call.isCall(Tag::RenConst, 1)) rules.constantPatterns.push_back(call[0]);
  }
}

ModelFile::ModelFile(const FeynmanRules& rules) : session_(std::make_shared<Session>()) {
  const auto meaning = [&rules](const Expr& call) { return resolved(rules, call); };
  for (const char* name : {"Mass", "TheMass"}) session_->interpreter.define(name, meaning);
  for (const auto& [name, value] : rules.assignments) {
    if (name.isSymbol() && !value.isZero())
      session_->apply({{name, value}});
    else
      session_->interpreter.define(name.name(), meaning);
  }
}

Expr ModelFile::evaluate(const Expr& e) const { return session_->interpreter.evaluate(e); }

bool ModelFile::mayDefine(const Expr& symbol) const {
  return session_->interpreter.knows(symbol) ||
         std::ranges::any_of(outline.constantPatterns, [&](const Expr& pattern) {
           return pattern.name() == symbol.name() || pattern.tag() != Tag::Name ||
                  pattern.head().isCall(Tag::Pattern);
         });
}

std::optional<ConstantDefinition> ModelFile::definition(const Expr& constant) const {
  const auto applied = session_->interpreter.applyDefinitions(Expr::call(Tag::RenConst, {constant}));
  if (!applied) return std::nullopt;
  const Expr value = replace(applied->value, [](const Expr& part) {
    return part.isCall(Tag::RenConst, 1) ? Value(part[0]) : std::nullopt;
  });
  return ConstantDefinition{value, applied->rule};
}

std::optional<std::string> genericBeside(const std::string& path) {
  const fs::path generic = fs::path(path).replace_extension(".gen");
  std::error_code ignored;
  return generic != path && fs::exists(generic, ignored) ? std::optional(generic.string()) : std::nullopt;
}

}  // namespace feynct

#include "modfile/reader.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "modfile/tables.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

namespace fs = std::filesystem;
using Value = std::optional<Expr>;

// The names that FeynArts has under FeynCalc, which FeynRules and SARAH may write.
const char* const kFeynCalcNames = "FASUNT = SUNT; FASUNF = SUNF; FAGaugeXi = GaugeXi";

/// Runs a model file with the little of FeynArts that it may call, and then answers for its definitions.
class ModelSession {
 public:
  ModelSession() {
    interpreter.loadFormCalcDefinitions();
    interpreter.evaluate(parseExpression(kFeynCalcNames));
    interpreter.define("LoadModel", [this](const Expr& call) { return loadModel(call); });
    interpreter.define("ReadModel", [this](const Expr& call) { return loadModel(call); });
    interpreter.define("SetOptions", [this](const Expr& call) { return setOptions(call); });
  }

  void apply(const Settings& settings) {
    for (const auto& [name, value] : settings)
      interpreter.evaluate(Expr::call("Set", {name, value}, name.where()));
  }

  void run(const std::string& text, const fs::path& path) {
    open_.push_back(path);
    setInput();
    const std::vector<Expr> statements = parseFile(text, path.string());
    std::erase_if(unusedSettings, [&](const Expr& name) {
      return std::ranges::any_of(statements, [&](const Expr& e) { return contains(e, name); });
    });
    interpreter.run(statements);
    open_.pop_back();
    if (!open_.empty()) setInput();
  }

  /// From here on, Mass and TheMass have values. While a file loads they have none, as in FeynArts.
  void defineMasses(std::map<Expr, modfile::ClassMasses> masses) {
    masses_ = std::move(masses);
    interpreter.define("TheMass", [this](const Expr& call) { return theMass(call); });
    interpreter.define("Mass", [this](const Expr& call) -> Value {
      const Expr mass = interpreter.evaluate(Expr::call("TheMass", call.args(), call.where()));
      return mass.isCall("TheMass") ? std::nullopt : Value(mass);
    });
  }

  bool isExcluded(const ParticleClass& particle) const {
    const Expr name = modfile::classOf(particle);
    return std::ranges::any_of(
        excluded_, [&](const Expr& pattern) { return pattern == name.head() || match(pattern, name); });
  }

  std::optional<ConstantDefinition> definition(const Expr& constant) {
    const auto applied = interpreter.applyDefinitions(Expr::call("RenConst", {constant}));
    if (!applied) return std::nullopt;
    const Expr value = replace(applied->value, [](const Expr& part) {
      return part.isCall("RenConst", 1) ? Value(part[0]) : std::nullopt;
    });
    return ConstantDefinition{value, applied->rule};
  }

  Interpreter interpreter;
  std::set<Expr> unusedSettings;  ///< The names that no file has mentioned so far.

 private:
  void setInput() {
    interpreter.evaluate(
        Expr::call("Set", {Expr::symbol("$Input"), Expr::string(open_.back().filename().string())}));
  }

  Value loadModel(const Expr& call) {
    if (open_.empty() || call.size() == 0) throw InputError(call.where(), "cannot load a model here");
    const std::string extension = call.size() > 1 && call[1].isString() ? call[1].name() : ".mod";
    for (const Expr& name : call[0].isCall("List") ? call[0].args() : std::vector{call[0]}) {
      if (!name.isString() && !name.isSymbol())
        throw InputError(call.where(), "expected the name of a model");
      load(name.name() + extension, call.where());
    }
    return Expr::symbol("Null");
  }

  void load(const std::string& name, const Location& where) {
    constexpr int kMaxLoads = 16;
    if (name.find_first_of(std::string("/\\\0", 3)) != std::string::npos) {
      throw InputError(where, "LoadModel reads only files beside this one, not '" + name + "'");
    }
    const fs::path path = open_.back().parent_path() / name;
    if (std::ranges::count(open_, name, [](const fs::path& file) { return file.filename().string(); }) > 0) {
      throw InputError(where, "'" + name + "' loads itself");
    }
    if (++loads_ > kMaxLoads)
      throw InputError(where, "more than " + std::to_string(kMaxLoads) + " models are loaded");
    if (std::error_code ignored; !fs::is_regular_file(path, ignored)) {
      throw InputError(where, "cannot load '" + name + "': there is no such file beside this one");
    }
    run(readSource(path), path);
  }

  Value setOptions(const Expr& call) {
    for (const Expr& option : call.args()) {
      if (call[0].isSymbol("InsertFields") && option.isCall("Rule", 2) &&
          option[0].isSymbol("ExcludeParticles")) {
        excluded_ = option[1].isCall("List") ? option[1].args() : std::vector{option[1]};
      }
    }
    return Expr::symbol("Null");
  }

  /// TheMass[field] and TheMass[field, Loop], where the file has no rule of its own.
  Value theMass(const Expr& call) {
    if (call.size() < 1 || call.size() > 2) return std::nullopt;
    const Expr& field = call[0];
    std::vector<Expr> args = call.args();
    if (field.isCall("Times", 2) && field[0].isInteger()) {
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

  std::vector<fs::path> open_;
  int loads_ = 0;
  std::vector<Expr> excluded_;
  std::map<Expr, modfile::ClassMasses> masses_;
};

Expr table(Interpreter& interpreter, const std::string& name, const Location& file) {
  return list(modfile::tableEntries(interpreter.evaluate(Expr::symbol(name, file)), name, file));
}

/// FeynRules keeps the values of its couplings in M$FACouplings, and FeynArts applies M$LastModelRules to
/// every amplitude.
Expr withModelRules(Interpreter& interpreter, Expr couplings) {
  for (const char* name : {"M$FACouplings", "M$LastModelRules"}) {
    const Expr rules = interpreter.evaluate(Expr::symbol(name));
    if (rules.isCall("List") && rules.size() > 0) {
      couplings = interpreter.evaluate(Expr::call("ReplaceRepeated", {couplings, rules}, rules.where()));
    }
  }
  return couplings;
}

}  // namespace

FeynmanRules readModelFile(const std::string& path, const Settings& settings) {
  return readModelText(readSource(path), path, settings);
}

FeynmanRules readModelText(const std::string& text, const std::string& name, const Settings& settings) {
  const auto session = std::make_shared<ModelSession>();
  Interpreter& interpreter = session->interpreter;
  for (const auto& setting : settings) session->unusedSettings.insert(Expr::symbol(setting.first.name()));
  // Some switches are read while the file loads. Others are given their default by it, and read later.
  session->apply(settings);
  session->run(text, name);
  session->apply(settings);

  FeynmanRules rules;
  rules.name = fs::path(name).stem().string();
  for (const Expr& unused : session->unusedSettings) {
    rules.notes.push_back(name + " does not use " + unused.name() + ", so setting it has no effect there");
  }
  const Location file{fileName(name), 1, 1};
  auto masses = modfile::readClasses(interpreter, table(interpreter, "M$ClassesDescription", file), rules);
  const Expr couplings = withModelRules(interpreter, table(interpreter, "M$CouplingMatrices", file));
  modfile::readCouplings(list(modfile::tableEntries(couplings, "M$CouplingMatrices", file)), rules);
  session->defineMasses(std::move(masses));

  for (std::size_t i = 0; i < rules.classes.size(); ++i) {
    if (session->isExcluded(rules.classes[i])) rules.excludedClasses.push_back(static_cast<int>(i));
  }
  for (const Expr& lhs : interpreter.definedPatterns("RenConst")) {
    const Expr& call = lhs.isCall("Condition", 2) ? lhs[0] : lhs;
    if (call.isCall("RenConst", 1)) rules.constantPatterns.push_back(call[0]);
  }
  rules.evaluate = [session](const Expr& e) { return session->interpreter.evaluate(e); };
  rules.definition = [session](const Expr& constant) { return session->definition(constant); };
  return rules;
}

}  // namespace feynct

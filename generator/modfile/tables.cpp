#include "modfile/tables.hpp"

#include <algorithm>

#include "modfile/dialects.hpp"
#include "modfile/reader.hpp"
#include "syntax/printer.hpp"

namespace feynct::modfile {
namespace {

constexpr std::size_t kMaxIndexRange = 100;
constexpr std::size_t kMaxClassMembers = 10'000;
constexpr std::size_t kMaxOrders = 10;
constexpr double kMaxFlavourCombinations = 200'000;

/// Mixing propagators and the spins that Lorentz.gen lacks.
bool isForeignField(const Expr& field) {
  static const std::set<std::string> heads = {"Mix", "Rev", "SV", "VS", "T", "R"};
  return field.isCall() && heads.contains(field.name());
}

void addIndexType(Interpreter& interpreter, const Expr& index, const Location& where, FeynmanRules& rules) {
  const std::string& name = index[0].name();
  if (holds(rules.indexTypes, name, &IndexType::name)) return;
  Expr range = interpreter.evaluate(Expr::call("IndexRange", {index}, where));
  if (range.isCall("NoUnfold", 1)) range = Expr(range[0]);
  if (range.isCall("Range") && range.size() > 0) throw openRangeError("the index " + name, range, where);
  if (!range.isCall(Tag::List) || range.size() == 0)
    throw InputError(where, "the index " + name + " has no IndexRange");
  if (range.size() > kMaxIndexRange) {
    throw InputError(where,
                     "the index " + name + " has more than " + std::to_string(kMaxIndexRange) + " values");
  }
  for (std::size_t i = 0; i < range.size(); ++i) {
    if (range[i] != Expr::integer(i + 1))
      throw InputError(where, "the index " + name + " must run through 1, 2, ...");
  }
  rules.indexTypes.push_back({name, static_cast<int>(range.size())});
}

void readIndices(Interpreter& interpreter, const Expr& indices, ParticleClass& particle,
                 FeynmanRules& rules) {
  std::size_t members = 1;
  particle.indices.clear();
  for (const Expr& index : operandsOf(Tag::List, indices)) {
    const Location where = placeOf(index, particle.where);
    if (!index.isCall(Tag::Index, 1) || !index[0].isSymbol()) {
      throw InputError(where, "expected an index such as Index[Colour], found " + excerpt(index));
    }
    addIndexType(interpreter, index, where, rules);
    particle.indices.push_back(index[0].name());
    members *= std::max(indexRange(rules, index[0].name()), 2);
    if (members > kMaxClassMembers) {
      throw InputError(where, "a class has more than " + std::to_string(kMaxClassMembers) + " members");
    }
  }
}

ClassMasses readProperties(Interpreter& interpreter, const Expr& properties, ParticleClass& particle,
                           FeynmanRules& rules) {
  ClassMasses masses;
  for (const Expr& property : properties.args()) {
    if (!property.isCall(Tag::Rule, 2) && !property.isCall(Tag::RuleDelayed, 2)) {
      throw InputError(placeOf(property, particle.where),
                       "expected a property such as Mass -> 0, found " + excerpt(property));
    }
    const Expr& key = property[0];
    const Expr value = interpreter.evaluate(property[1]);
    if (key.isSymbol("SelfConjugate")) particle.selfConjugate = value.isSymbol(Tag::True);
    if (key.isSymbol("PropagatorLabel")) particle.label = plainLabel(value);
    if (key.isSymbol("Indices")) readIndices(interpreter, value, particle, rules);
    if (key.isSymbol(Tag::Mass)) masses.insert_or_assign("", value);
    if (key.isCall(Tag::Mass, 1)) masses.insert_or_assign(key[0].name(), value);
    if (key.isSymbol("QuantumNumbers")) {
      particle.quantumNumbers = operandsOf(Tag::List, value);
      std::erase(particle.quantumNumbers, Expr());
    }
  }
  particle.mass = masses.contains("") ? masses.at("") : Expr::call(Tag::Mass, {memberOf(particle)});
  if (masses.contains("Loop")) particle.loopMass = masses.at("Loop");
  return masses;
}

class CouplingReader {
 public:
  CouplingReader(Interpreter& interpreter, const GenericModel* generic, FeynmanRules& rules)
      : interpreter_(interpreter), generic_(generic), rules_(rules) {}

  void read(const Expr& entry) {
    const Expr& vertex = entry[0];
    Coupling coupling{.where = placeOf(vertex, entry.where())};
    if (!vertex.isCall(Tag::C))
      throw InputError(coupling.where, "expected a vertex C[...], found " + excerpt(vertex));
    for (const Expr& field : vertex.args()) {
      // A factor 2 turns a mixing field around.
      const bool hasFactor = field.isCall(Tag::Times, 2) && field[0].isInteger();
      if (isForeignField(hasFactor ? field[1] : field))
        return leaveOut("with mixing or higher-spin fields", {.where = coupling.where});
      coupling.legs.push_back(leg(field, coupling.where));
    }
    readRows(entry[1], coupling);
    translateColourTensors(rules_, coupling);

    const std::string type = vertexType(rules_, coupling.legs);
    if (const auto fault = generic_ != nullptr ? translate(type, coupling) : misfit(type, coupling))
      return leaveOut("of type " + type.substr(0, 20) + *fault, coupling);
    checkSize(coupling);
    rules_.couplings.push_back(std::move(coupling));
  }

  /// Where no entry of some vertex type fits Lorentz.gen, the file is for another generic model, and an
  /// entry with several rows fits only by chance.
  void distrustRows() {
    std::set<std::string> foreign = misfits_;
    for (const Coupling& coupling : rules_.couplings) foreign.erase(vertexType(rules_, coupling.legs));
    if (foreign.empty()) return;
    const auto hasOrder = [](const Coupling& coupling) { return coupling.rows.size() > 1; };
    for (const Coupling& coupling : rules_.couplings) {
      if (!hasOrder(coupling)) continue;
      leaveOut(
          "with several rows, whose order is unknown: the file is not written for Lorentz.gen; name its "
          ".gen file with --generic",
          coupling);
    }
    std::erase_if(rules_.couplings, hasOrder);
  }

  void addNotes() {
    std::map<std::string, std::vector<Location>> byReason;
    for (const LeftOutCoupling& entry : rules_.leftOut) byReason[entry.reason].push_back(entry.where);
    for (const auto& [reason, places] : byReason) {
      rules_.notes.push_back(toString(places[0]) + ": left out " + std::to_string(places.size()) +
                             (places.size() == 1 ? " coupling " : " couplings ") + reason);
    }
  }

 private:
  void leaveOut(const std::string& reason, const Coupling& coupling) {
    rules_.leftOut.push_back({coupling.legs, reason, coupling.where});
  }

  /// Why an entry is not one for Lorentz.gen.
  std::optional<std::string> misfit(const std::string& type, const Coupling& coupling) {
    const std::size_t expected = kinematicVector(type).size();
    if (coupling.rows.size() == expected) return std::nullopt;
    if (!kinematicVector(standardType(type)).empty()) misfits_.insert(standardType(type));
    if (expected == 0) return ", which Lorentz.gen lacks";
    return " with " + std::to_string(coupling.rows.size()) + " rows, where Lorentz.gen has " +
           std::to_string(expected);
  }

  std::optional<std::string> translate(const std::string& type, Coupling& coupling) {
    const std::size_t expected = generic_->rowCount(type);
    if (expected == 0) return ", which " + generic_->name() + " lacks";
    if (coupling.rows.size() != expected) {
      throw WrongGenericModel(
          coupling.where, "the number of rows is " + std::to_string(coupling.rows.size()) + " here, but " +
                              std::to_string(expected) + " for " + type.substr(0, 20) + " in " +
                              generic_->name() + "; --generic names another generic model");
    }
    return generic_->translate(type, coupling, interpreter_);
  }

  Leg leg(const Expr& signedField, const Location& entry) {
    const std::optional<FieldForm> form = asField(signedField);
    const bool anti = signedField.isCall(Tag::Times, 2) && signedField[0] == Expr::integer(-1);
    const Expr& field = anti ? signedField[1] : signedField;
    const Location where = placeOf(field, entry);
    if (!form) throw InputError(where, "expected a field such as -F[1, {j}], found " + excerpt(signedField));
    const int position = findClass(rules_, form->kind, form->number);
    if (position < 0) throw InputError(where, excerpt(field) + " is not in M$ClassesDescription");
    const ParticleClass& particle = rules_.classes[position];
    Leg leg{position, anti && !particle.selfConjugate, form->indices};
    if (anti && particle.selfConjugate) {
      rules_.notes.push_back(toString(where) + ": read " + excerpt(signedField) +
                             " without its sign, since it is self-conjugate; FeynArts loses this vertex");
    }
    if (leg.indices.size() > particle.indices.size()) {
      throw InputError(where, excerpt(field) + " has too many indices: its class has " +
                                  std::to_string(particle.indices.size()));
    }
    for (std::size_t i = 0; i < leg.indices.size(); ++i) {
      const Expr& index = leg.indices[i];
      const bool inRange = index.isInteger() && index.numerator() >= 1 &&
                           index.numerator() <= indexRange(rules_, particle.indices[i]);
      if (!index.isSymbol() && !inRange) {
        throw InputError(
            where, excerpt(index) + " is neither a name nor a value of the index " + particle.indices[i]);
      }
    }
    // The coupling does not depend on indices that are left out.
    while (leg.indices.size() < particle.indices.size()) {
      leg.indices.push_back(Expr::symbol("index$" + std::to_string(++unnamedIndices_), where));
    }
    return leg;
  }

  static void readRows(const Expr& matrix, Coupling& coupling) {
    const auto isRow = [](const Expr& row) { return row.isCall(Tag::List) && row.size() > 0; };
    if (!isRow(matrix) || !std::ranges::all_of(matrix.args(), isRow)) {
      throw InputError(coupling.where,
                       "expected a matrix {{tree, counterterm}, ...}, found " + excerpt(matrix));
    }
    for (const Expr& row : matrix.args()) {
      if (row.size() != matrix[0].size())
        throw InputError(coupling.where, "the rows of this coupling differ in length");
      if (row.size() > kMaxOrders) {
        throw InputError(coupling.where,
                         "this coupling has more than " + std::to_string(kMaxOrders) + " orders");
      }
      coupling.rows.push_back(row.args());
    }
  }

  void checkSize(const Coupling& coupling) const {
    double combinations = 1;
    for (const Leg& leg : coupling.legs) {
      for (const std::string& type : rules_.classes[leg.particleClass].indices) {
        if (!isColourIndex(type)) combinations *= indexRange(rules_, type);
      }
    }
    if (combinations > kMaxFlavourCombinations) {
      throw InputError(coupling.where, "this coupling has more than " +
                                           std::to_string(static_cast<int>(kMaxFlavourCombinations)) +
                                           " combinations of flavour indices");
    }
  }

  Interpreter& interpreter_;
  const GenericModel* generic_;
  FeynmanRules& rules_;

  std::set<std::string> misfits_;  ///< Types of Lorentz.gen for which an entry has other rows or legs.
  int unnamedIndices_ = 0;
};

}  // namespace

std::string excerpt(const Expr& e) {
  constexpr std::size_t kLongest = 60;
  if (e.leafCount() > 1000) return e.name() + "[...]";
  const std::string text = toString(e);
  return text.size() > kLongest ? text.substr(0, kLongest) + "..." : text;
}

Location placeOf(const Expr& e, const Location& fallback) {
  return e.where().line > 0 ? e.where() : fallback;
}

std::vector<Expr> tableEntries(const Expr& table, const std::string& name, const Location& file) {
  if (table.isSymbol(name))
    throw InputError(file, "this is no FeynArts model file: it does not define " + name);
  if (!table.isCall(Tag::List))
    throw InputError(placeOf(table, file), name + " is not a list, but " + excerpt(table));
  std::vector<Expr> entries;
  walk(table, [&](const Expr& entry) {
    if (entry.isCall(Tag::List) || entry.isSymbol(Tag::List)) return true;
    if (!entry.isCall(Tag::Equal, 2)) {
      throw InputError(placeOf(entry, placeOf(table, file)),
                       "expected an entry of the form a == b in " + name + ", found " + excerpt(entry));
    }
    entries.push_back(entry);
    return false;
  });
  return entries;
}

std::map<Expr, ClassMasses> readClasses(Interpreter& interpreter, const Expr& description,
                                        FeynmanRules& rules) {
  std::map<Expr, ClassMasses> masses;
  for (const Expr& entry : description.args()) {
    const Expr& field = entry[0];
    const Location where = placeOf(field, entry.where());
    if (isForeignField(field)) {
      rules.notes.push_back(toString(where) + ": left out the class " + excerpt(field));
      continue;
    }
    const std::optional<FieldForm> form = asField(field);
    if (!form || field.size() != 1 || !field[0].isInteger() ||
        std::abs(field[0].numerator()) > 1'000'000'000 || !entry[1].isCall(Tag::List)) {
      throw InputError(where, "expected a class such as F[1] == {...}, found " + excerpt(entry));
    }
    if (masses.contains(field))
      throw InputError(where, "the class " + excerpt(field) + " is described twice");
    ParticleClass particle{
        .kind = form->kind, .number = static_cast<int>(field[0].numerator()), .where = where};
    masses.emplace(field, readProperties(interpreter, entry[1], particle, rules));
    rules.classes.push_back(std::move(particle));
  }
  return masses;
}

void readCouplings(Interpreter& interpreter, const Expr& matrices, const GenericModel* generic,
                   FeynmanRules& rules) {
  CouplingReader reader(interpreter, generic, rules);
  for (const Expr& entry : matrices.args()) reader.read(entry);
  reader.distrustRows();
  reader.addNotes();
}

}  // namespace feynct::modfile

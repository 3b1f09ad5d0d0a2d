#include <gmock/gmock.h>

#include <random>

#include "emit/cpp/symbols.hpp"
#include "library/consumer/weights.hpp"
#include "library/library_support.hpp"
#include "numeric/coupling_table.hpp"
#include "numeric/theory.hpp"
#include "numeric/vertex_value.hpp"
#include "support/read_back.hpp"
#include "syntax/parser.hpp"

namespace feynct::test {
namespace {

using testing::HasSubstr;

struct LibraryCase {
  std::string model;
  std::vector<std::string> settings;
  int seed = 0;
};

std::ostream& operator<<(std::ostream& out, const LibraryCase& one) {
  std::string name = one.model;
  std::erase(name, '-');
  return out << name << one.seed;
}

/// Compares a library with the text of the model file, at one random point with random constants.
class LibraryValues : public testing::TestWithParam<LibraryCase> {
 protected:
  struct Expectation {
    std::vector<Complex> values;
    std::array<double, 2> scales;  ///< Of the first and of the second half.
  };

  void SetUp() override {
    const Settings settings = parseSettings(GetParam().settings);
    const SwitchValues switches = switchValues(library.model.switches, settings);
    const ModelFile file = ModelFile::open(library.folder.path(library.model.fileName + ".mod"), settings);
    rules = file.rules();
    rules.colourTables = library.model.rules.colourTables;  // A file cannot hold them.
    const Point point = library.pointFor(switches, GetParam().seed);
    commands = library.commandsFor(point, switches);
    const CppSymbols symbols(library.model);
    for (const CppMember& member : symbols.constants.members()) {
      file.addMeanings(rules, list({member.elements.begin(), member.elements.end()}));
      for (const Expr& name : member.elements) {
        const Complex value =
            resolved(rules, name).isZero() ? 0 : seededNumber(GetParam().seed, toString(name));
        constants[name] = {value};
        commands.push_back(fmt::format("set\t{}\t{}\t{}", toString(name), value.real(), value.imag()));
      }
    }
    expected.resize(commands.size());
    evaluator.emplace(rules, libraryPoint(point), EvaluatorOptions{.constants = [this](const Expr& name) {
                        return constants.contains(name) ? std::optional(constants.at(name)) : std::nullopt;
                      }});
  }

  /// The library's own parameters, which must be those of `eval`. Rounding differences grow in the mixing of
  /// close masses, and are not to enter the comparison of couplings.
  Point libraryPoint(const Point& point) const {
    const std::vector<Parameter>& parameters = library.model.parameters.parameters;
    std::vector<std::string> questions = commands;
    for (const Parameter& parameter : parameters)
      questions.push_back("parameter\t" + toString(parameter.name));
    const std::vector<std::string> answers = library.ask(questions);
    Evaluator ofEval(rules, point);
    Point own;
    for (std::size_t k = 0; k < parameters.size(); ++k) {
      const Complex value = numbersOn(answers[commands.size() + k]).at(0);
      const double scale = std::max(std::abs(value), parameters[k].unit == "GeV^2" ? 1e4 : 1.0);
      EXPECT_LT(std::abs(value - ofEval.value(parameters[k].name)), 1e-10 * scale)
          << toString(parameters[k].name);
      own.set(parameters[k].name, value);
    }
    return own;
  }

  std::string fieldText(const Leg& leg, const std::vector<int>& flavour) const {
    const ParticleClass& particle = rules.classes[leg.particleClass];
    return toString(fieldOf({particle.kind, particle.number, flavour, 1, 0, leg.anti}));
  }

  void expectCoupling(const Coupling& coupling) {
    const std::array tables{tabulate(*evaluator, coupling, 0), tabulate(*evaluator, coupling, 1)};
    std::vector<Expectation> all(tables[0].flavours.size(), {std::vector<Complex>(8), {}});
    std::array<double, 2> scales{};
    for (int order = 0; order < 2; ++order) {
      for (const CouplingTable::Term& term : tables[order].terms) {
        const Complex weight = contracted(*term.tensor);
        for (std::size_t k = 0; k < all.size() * 4; ++k) {
          all[k / 4].values[4 * order + k % 4] += weight * term.rows[k / 4][k % 4];
          scales[order] = std::max(scales[order], std::abs(weight * term.rows[k / 4][k % 4]));
        }
      }
    }
    for (std::size_t k = 0; k < all.size(); ++k) {
      std::string& command = commands.emplace_back("coupling");
      for (std::size_t leg = 0; leg < coupling.legs.size(); ++leg) {
        command += "\t" + fieldText(coupling.legs[leg], tables[0].flavours[k][leg]);
      }
      expected.push_back({all[k].values, scales});
    }
  }

  void compare() const {
    const std::vector<std::string> answers = library.ask(commands);
    int faults = 0;
    for (std::size_t k = 0; k < commands.size() && faults < 10; ++k) {
      const std::vector<Complex> values = numbersOn(answers[k]);
      ASSERT_EQ(values.size(), expected[k].values.size()) << commands[k];
      for (std::size_t i = 0; i < values.size(); ++i) {
        if (std::abs(values[i] - expected[k].values[i]) <= 1e-12 * expected[k].scales[i / 4]) continue;
        ADD_FAILURE() << commands[k] << " [" << i << "]: " << values[i] << ", not " << expected[k].values[i];
        ++faults;
      }
    }
  }

  const BuiltLibrary& library = builtLibrary(GetParam().model);
  FeynmanRules rules;
  std::map<Expr, LoopValue> constants;
  std::optional<Evaluator> evaluator;
  std::vector<std::string> commands;
  std::vector<Expectation> expected;
};

TEST_P(LibraryValues, CouplingsAndCountertermsEqualTheModelFile) {
  ASSERT_GT(rules.couplings.size(), 50);
  for (const Coupling& coupling : rules.couplings) expectCoupling(coupling);
  compare();
}

TEST_P(LibraryValues, ShuffledLegsAgreeWithEval) {
  std::mt19937 random(GetParam().seed);
  for (const Coupling& coupling : rules.couplings) {
    std::vector<std::string> fields;
    bool coloured = false;
    for (const Leg& leg : coupling.legs) {
      const auto flavours = flavoursOf(rules, rules.classes[leg.particleClass]);
      fields.push_back(
          fieldText(leg, flavours[random() % 2 == 0 ? flavours.size() - 1 : random() % flavours.size()]));
      coloured = coloured || colourDimension(rules, rules.classes[leg.particleClass]) > 1;
    }
    if (coloured) continue;
    std::ranges::shuffle(fields, random);
    commands.push_back(fmt::format("coupling\t{}", fmt::join(fields, "\t")));
    Expectation& expectation = expected.emplace_back(Expectation{std::vector<Complex>(8), {1, 1}});
    for (int order = 0; order < 2; ++order) {
      const Expr vertex = parseExpression(fmt::format("C[{}]", fmt::join(fields, ", ")));
      for (const VertexValue::Term& term : vertexValue(*evaluator, vertex, order).terms) {
        std::ranges::copy(term.rows, expectation.values.begin() + 4 * order);
        for (const Complex value : term.rows) expectation.scales[order] += 100 * std::abs(value);
      }
    }
  }
  compare();
}

INSTANTIATE_TEST_SUITE_P(Models, LibraryValues,
                         testing::Values(LibraryCase{"mssm", {}, 1}, LibraryCase{"mssm", {"$CKM=True"}, 2},
                                         LibraryCase{"sm", {"$CKM=True"}, 3}, LibraryCase{"thdm", {}, 4},
                                         LibraryCase{"thdm", {"$TypeII=False"}, 5},
                                         LibraryCase{"nmssm", {}, 6}, LibraryCase{"sextet", {}, 7},
                                         LibraryCase{"b-l", {}, 8}),
                         testing::PrintToStringParamName());

const std::string kExamplePoint = sourcePath("examples/mssm-complex.slha");

/// The answers of the MSSM's library at the example point.
std::vector<std::string> atExamplePoint(std::vector<std::string> commands) {
  commands.insert(commands.begin(), {"slha\t" + kExamplePoint, "spectrum"});
  const std::vector<std::string> answers = builtLibrary("mssm").ask(commands);
  return {answers.begin() + 2, answers.end()};
}

TEST(Library, FindsCouplingsByPdgCodeNameOrFieldWithTheSignOfTheirOrder) {
  const auto answers = atExamplePoint(
      {"parameter\tEL", "coupling\t-11\t11\t22", "coupling\tgamma\t-e\tF[2, {1}]", "coupling\t11\t22\t-11",
       "coupling\t22\t24\t-24", "coupling\t22\t-24\t24", "coupling\t11\t13\t22"});
  // With D = d + i e Q A, the electron's rule is i e gamma^mu.
  const Complex rule = Complex(0, 1) * numbersOn(answers[0])[0];
  for (const auto& [line, sign] : {std::pair(1, 1.0), std::pair(2, 1.0), std::pair(3, -1.0)}) {
    for (int row = 0; row < 2; ++row) EXPECT_LT(std::abs(numbersOn(answers[line])[row] - sign * rule), 1e-15);
  }
  EXPECT_NEAR(std::abs(numbersOn(answers[4])[0]), std::abs(rule), 1e-15);
  EXPECT_EQ(numbersOn(answers[4])[0], -numbersOn(answers[5])[0]);
  EXPECT_THAT(numbersOn(answers[6]), testing::Each(Complex(0)));
}

TEST(Library, LabelsFollowTheOrderOfTheLegs) {
  EXPECT_THAT(atExamplePoint({"labels\t-6\t6\t21", "labels\t21\t1000006\t-1000006"}),
              testing::ElementsAre("gamma PL; gamma PR; SUNT[c3, c1, c2]; ", "p2 - p3; SUNT[c1, c3, c2]; "));
}

TEST(Library, IteratesOverEachVertexOnce) {
  const BuiltLibrary& library = builtLibrary("sm");
  const Settings settings = parseSettings({"$CKM=True"});
  const FeynmanRules rules = readBack(library.model, settings);
  Evaluator generic(rules, {}, {.constants = [](const Expr& e) {
                      return LoopValue{std::abs(seededNumber(1, toString(e)))};
                    }});
  runtime::Theory theory = makeTheory(generic);
  addCounterterms(theory, generic);
  std::set<std::multiset<int>> distinct;
  for (const auto* vertices : {&theory.vertices, &theory.counterterms}) {
    for (const runtime::Vertex& vertex : *vertices) distinct.emplace(vertex.legs.begin(), vertex.legs.end());
  }
  EXPECT_EQ(numbersOn(library.ask({"count"})[0])[0].real(), distinct.size());
}

TEST(Library, ThreadsAgree) {
  const std::vector<Complex> sums = numbersOn(atExamplePoint({"threads"})[0]);
  EXPECT_NE(sums.back(), 0.0);
  EXPECT_THAT(sums, testing::Each(sums.back()));
}

TEST(Library, NamesFaults) {
  EXPECT_THAT(atExamplePoint({"coupling\t7\t22"})[0], HasSubstr("no particle with the PDG code 7"));
  EXPECT_THAT(atExamplePoint({"input\tAf[3,3,3]\t1e5\t0", "spectrum"})[1], HasSubstr("stop1 is a tachyon"));
  EXPECT_THAT(atExamplePoint({"input\tMA0\t-9\t0", "spectrum"})[1], HasSubstr("cannot be negative"));
  EXPECT_THAT(atExamplePoint({"input\tMW\t100\t0", "spectrum"})[1],
              HasSubstr("SW = Sqrt[1 - CW^2] is not real"));
  EXPECT_THAT(atExamplePoint({"switch\t$InoScheme\tCNN[1,2,2]", "spectrum"})[1],
              HasSubstr("is no option of $InoScheme"));
  EXPECT_EQ(atExamplePoint({"switch\t$InoScheme\tCCN[nbino]", "spectrum"})[1], "");
  EXPECT_THAT(builtLibrary("mssm").ask({"spectrum"})[0], HasSubstr("input"));
}

/// The width of a stop into a top and a neutralino, from the gaugino and Yukawa terms
///   L = -stop_L^* (a chi t_L) - stop_R^* (b chi t_R) - y (stop_R^* chi t_L + stop_L^* chi t_R) + h.c.
TEST(Library, InstalledExampleGivesTheTextbookWidth) {
  const BuiltLibrary& library = builtLibrary("mssm");
  const TempFolder user;
  mustRun("cmake --install " + shellQuoted(library.folder.path("build")) + " --prefix " +
          shellQuoted(user.path("prefix")));
  buildConsumer(user.path("build"), "mssm", library.folder.path("cpp/examples/width.cpp"),
                "-DCMAKE_PREFIX_PATH=" + user.path("prefix"));
  const std::string program = shellQuoted(user.path("build/program")) + " " + shellQuoted(kExamplePoint);
  const RunResult run = runShell(program + " 2000006 6 1000022");
  ASSERT_THAT(run.out, testing::StartsWith("Gamma(stop2 -> t neu1) = ")) << run.err;
  EXPECT_THAT(runShell(program).out, HasSubstr(run.out.substr(run.out.find('='))));

  const auto v = [](const std::string& name) {
    return numbersOn(atExamplePoint({"parameter\t" + name})[0])[0];
  };
  const double pi = std::acos(-1.0), e = std::sqrt(4 * pi / 137.035999084), mW = 80.379, mt = 172.5,
               tanBeta = 10;
  const double cw = mW / 91.1876, g = e / std::sqrt(1 - cw * cw), gPrime = e / cw;
  const double y = g * mt / (std::sqrt(2) * mW * std::sin(std::atan(tanBeta)));
  const Complex bino = v("ZNeu[1,1]"), wino = v("ZNeu[1,2]"), higgsino = v("ZNeu[1,4]");
  const Complex leftStop = v("USf[3,3][2,1]"), rightStop = v("USf[3,3][2,2]");
  const Complex left = std::sqrt(2) * std::conj(g / 2 * wino + gPrime / 6 * bino) * leftStop +
                       y * std::conj(higgsino) * rightStop;
  const Complex right = -std::sqrt(2) * 2 / 3 * gPrime * bino * rightStop + y * higgsino * leftStop;
  const double m = v("MSf[2,3,3]").real(), mChi = v("MNeu[1]").real();
  const double kallen = std::pow(m * m - mt * mt - mChi * mChi, 2) - 4 * mt * mt * mChi * mChi;
  const double width = std::sqrt(kallen) / (16 * pi * m * m * m) *
                       ((std::norm(left) + std::norm(right)) * (m * m - mt * mt - mChi * mChi) -
                        4 * mt * mChi * (left * std::conj(right)).real());
  EXPECT_NEAR(std::stod(run.out.substr(run.out.find('=') + 1)), width, 1e-10 * width);
}

TEST(Library, TextOfAModelStaysText) {
  DerivedModel model = builtLibrary("sm").model;
  const std::string text = "*/ \" {{space}} \n#error escaped\r#error escaped\n ?\?/\n \\";
  model.name = "class";
  model.description = text;
  for (Parameter& parameter : model.parameters.parameters) parameter.description = parameter.unit = text;
  for (Switch& one : model.switches) one.description = text;
  for (ConstantRule& rule : model.constants) rule.section = text;
  model.warnings.push_back({std::nullopt, parseExpression("MW > 0"), text});
  model.parameters.slha.requirements.push_back({parseExpression("MODSEL[1]"), {0}, text});
  for (ClassDetails& details : model.details) {
    details.name += text;
    details.symbol = details.antiSymbol = details.description = text;
    for (Member& member : details.members) member.name = text;
  }
  const TempFolder folder;
  writeFiles(folder.path(), cppLibrary(model));
  EXPECT_NO_THROW(
      mustRun(compileInOnePiece(folder, "class_", folder.path("cpp/examples/width.cpp")) + " -fsyntax-only"));
}

}  // namespace
}  // namespace feynct::test

#include <gmock/gmock.h>

#include <random>

#include "feynct/error.hpp"
#include "feynct/inputs.hpp"

namespace feynct::runtime {
namespace {

using testing::HasSubstr;

double slhaValue(const std::string& text, const std::string& block = "ONE", const Slha::Key& key = {1}) {
  return Slha(text, "f").find(block, key).value_or(Slha::Entry{NAN}).value;
}

template <class Action>
std::string slhaFault(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

TEST(Slha, ReadsFilesAsProgramsAndPeopleWriteThem) {
  std::string utf16 = "\xFF\xFE";
  for (const char c : std::string("BLOCK ONE\r\n 1 -150\r\n")) utf16 += {c, '\0'};
  for (const std::string& text : std::vector<std::string>{
           "BLOCK ONE\n 1 -150\n", "block one\n1 -1.5e2", "Block One Q= 1.0E+03 # running\n 1 -1.5D+02 # x\n",
           "BLOCK ONE Q=1000\r\n\t1\t-0.15d3\t\r\n", "BLOCK ONE Q = 1000\r 01 -150.#x\r",
           "\uFEFFBLOCK ONE\n 1 -150\n", "# \xB5 in Latin-1\nBLOCK ONE\n 1 -150\n",
           "BLOCK\u00A0ONE\n\u00A01\u00A0\u2212150\n", utf16,
           "A title\nBLOCK OTHER\n 1 any text\n 1.5 2.5\nBLOCK ONE\n 1 -150\nDECAY 6 1.5\n 1.0 2 5 24\n",
           "<slha>\nBLOCK ONE\n 2 NaN\n 1 -150\n</slha>\n 1 7\n",
           "BLOCK ONE\n 1 -150\nBLOCK ONE\n 2 3\n 1 -150\n",
           "BLOCK ONE Q= 2e16\n 1 7\nBLOCK ONE Q= 800\n 1 -150\nBLOCK ONE Q= 91\n 1 8\n"}) {
    EXPECT_EQ(slhaValue(text), -150) << text;
  }
  EXPECT_EQ(slhaValue("BLOCK ONE\n 1 2.5-100\n"), 2.5e-100);
  EXPECT_EQ(slhaValue("BLOCK ALPHA\n -0.1\n", "alpha", {}), -0.1);
  EXPECT_EQ(slhaValue("BLOCK TWO\n 1 2 3\n 2 1 4\n", "TWO", {2, 1}), 4);
}

TEST(Slha, NamesTheLineOfAFaultInABlockThatIsUsed) {
  for (const auto& [file, message] : std::vector<std::pair<std::string, std::string>>{
           {"BLOCK ONE\n 1 1,5\n", "f:2: ONE 1 is '1,5', not a number"},
           {"BLOCK ONE\n 1 NaN\n", "f:2: ONE 1 is 'NaN', not a number"},
           {"BLOCK ONE\n 1 1e999\n", "not a number"},
           {"BLOCK ONE\n 1 1.5E+\n", "not a number"},
           {"BLOCK ONE\n 1 5-3\n", "not a number"},
           {"BLOCK ONE\n 1 150.0 GeV\n", "f:2: in block ONE: expected indices and then one value"},
           {"BLOCK ONE\n 1 1 500\n", "f:2: a line of block ONE needs 1 index and a value"},
           {"BLOCK ONE\n\n 1\n", "f:3: a line of block ONE needs 1 index"},
           {"BLOCK ONE\n 1 2\n 1 3\n", "f:3: ONE 1 has another value on line 2"},
           {"BLOCK ONE Q=\n 1 2\n", "f:1: in block ONE: Q= is not followed by a number"},
           {"BLOCK\n", "f:1: this BLOCK has no name"},
           {"", "f: this is not an SLHA file"},
           {std::string("\x7F"
                        "ELF\2\1\1\0\0\0\3",
                        11),
            "binary"},
           {std::string(17 << 20, ' '), "16 MB at most"}}) {
    const std::string& text = file;
    EXPECT_THAT(slhaFault([&] { slhaValue(text); }), HasSubstr(message));
  }
  EXPECT_THAT(slhaFault([] { Slha::readFile("no/such.slha"); }), HasSubstr("no/such.slha: cannot open"));
  EXPECT_THAT(slhaFault([] { Slha::readFile("."); }), HasSubstr("cannot read"));
}

InputMap sampleMap() {
  const auto entry = [](const std::string& block, const Slha::Key& key, double exponent = 1) {
    return SlhaSource{1, {{block, key, exponent}}};
  };
  return {{{"mu", true, false, -1, {}, {entry("HMIX", {1}), entry("EXTPAR", {23})}},
           {"A", true, false, -1, 0, {{1, {{"TU", {3, 3}, 1}, {"YU", {3, 3}, -1}}}, entry("AU", {3, 3})}},
           {"m2", false, false, -1, 1, {entry("MSQ2", {3, 3}), entry("MSOFT", {43}, 2)}},
           {"mb", false, true, -1, 4.2, {entry("SMINPUTS", {5})}},
           {"mc", false, false, 5, {}, {entry("EXTPAR", {27})}},
           {"ma", false, false, 4, 300, {entry("HMIX", {4}, 0.5)}}},
          {{"MODSEL", {3}, {0}, "the file is for another model"}},
          {"MSQ2"}};
}

std::map<std::string, InputValue> inputsFrom(const std::string& text,
                                             const std::map<std::string, Complex>& set = {}) {
  const Slha file(text, "f");
  std::map<std::string, InputValue> values;
  for (const InputValue& value : resolveInputs(sampleMap(), &file, set)) values[value.name] = value;
  return values;
}

const std::string kWithMu = "BLOCK EXTPAR\n 23 200\n";

TEST(Inputs, RunningBlocksWinOverInputBlocksAndOverridesOverBoth) {
  const std::string text = kWithMu + "BLOCK HMIX Q= 900\n 1 190\nBLOCK IMEXTPAR\n 23 50\n";
  EXPECT_EQ(inputsFrom(text)["mu"].value, 190.0);
  EXPECT_EQ(inputsFrom(text)["mu"].origin, "HMIX 1 (line 4, Q = 900)");
  EXPECT_EQ(inputsFrom(text, {{"mu", {1, 2}}})["mu"].value, Complex(1, 2));
  EXPECT_EQ(inputsFrom(kWithMu + "BLOCK IMEXTPAR\n 23 50\n")["mu"].value, Complex(200, 50));
  EXPECT_EQ(inputsFrom("BLOCK IMEXTPAR\n 23 50\n")["mu"].value, Complex(0, 50));
}

TEST(Inputs, CombinesEntries) {
  auto values = inputsFrom(kWithMu + "BLOCK TU\n 3 3 100\nBLOCK IMTU\n 3 3 -50\nBLOCK YU\n 3 3 0.5\n" +
                           "BLOCK MSOFT\n 43 -30\nBLOCK HMIX\n 4 1e4\n");
  EXPECT_EQ(values["A"].value, Complex(200, -100));
  EXPECT_EQ(values["A"].origin, "TU 3 3 / YU 3 3 (line 4)");
  EXPECT_EQ(values["m2"].value, -900.0);
  EXPECT_EQ(values["ma"].value, 100.0);
}

TEST(Inputs, AMassOfZeroTakesItsDefault) {
  const InputValue mass = inputsFrom(kWithMu + "BLOCK SMINPUTS\n 5 0.0\n")["mb"];
  EXPECT_EQ(mass.value, 4.2);
  EXPECT_EQ(mass.origin, "default");
}

TEST(Inputs, OneOfTwoAlternativesCounts) {
  const std::string both = kWithMu + " 27 250\nBLOCK HMIX\n 4 1e4\n";
  EXPECT_EQ(inputsFrom(both).count("ma"), 0);
  EXPECT_EQ(inputsFrom(both)["mc"].value, 250.0);
  EXPECT_EQ(inputsFrom(both, {{"ma", 7}}).count("mc"), 0);
  EXPECT_EQ(inputsFrom(kWithMu)["ma"].value, 300.0);
  EXPECT_THAT(slhaFault([&] { inputsFrom(both, {{"ma", 7}, {"mc", 8}}); }), HasSubstr("give only one"));
}

TEST(Inputs, RefusesWhatTheModelCannotDescribe) {
  const std::string squarks = kWithMu + "BLOCK MSQ2\n 2 2 1e6\n 3 3 1e6\n";
  EXPECT_EQ(inputsFrom(squarks + " 2 3 9e3\n")["m2"].value, 1e6);
  for (const auto& [file, message] : std::vector<std::pair<std::string, std::string>>{
           {"BLOCK MINPAR\n 1 100\n", "an input is missing:\n  mu from HMIX 1 or EXTPAR 23"},
           {kWithMu + "BLOCK MODSEL\n 3 1\n", "f:4: MODSEL 3 is 1, not 0: the file is for another model"},
           {squarks + " 2 3 2e4\n", "f:6: MSQ2 2 3 violates flavour"},
           {squarks + "BLOCK IMMSQ2\n 3 2 2e4\n", "MSQ2 3 2 violates flavour"},
           {squarks + "BLOCK IMMSQ2\n 3 3 2e4\n", "IMMSQ2 3 3 is not zero, but m2 is real"},
           {kWithMu + "BLOCK HMIX\n 4 -100\n", "f:4: HMIX 4 is negative"},
           {kWithMu + "BLOCK SMINPUTS\n 5 -4\n", "f:4: SMINPUTS 5 is negative, but mb is a mass"},
           {kWithMu + "BLOCK TU\n 3 3 100\n", "YU 3 3 is absent or zero"},
           {kWithMu + " 0 2e16\n", "f:3: mu is given only in EXTPAR 23, at the scale 2e+16 GeV"}}) {
    const std::string& text = file;
    EXPECT_THAT(slhaFault([&] { inputsFrom(text); }), HasSubstr(message));
  }
}

TEST(SlhaProperty, DamagedFilesGiveFiniteInputsOrAnError) {
  const std::string whole =
      kWithMu + "BLOCK TU Q= 1e3\n 3 3 1.0D+02 # t\nBLOCK YU\n 3 3 0.5\nBLOCK HMIX\n 4 1e4\n";
  const std::string pieces = " \n#-+.eED019Q=\xE2\x88";
  std::mt19937 random(1);
  int read = 0, refused = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    std::string text = whole.substr(0, whole.size() - random() % 8);
    for (int k = 0; k < 2; ++k) text[random() % text.size()] = pieces[random() % pieces.size()];
    try {
      for (const auto& input : inputsFrom(text))
        EXPECT_TRUE(std::isfinite(std::abs(input.second.value))) << text;
      ++read;
    } catch (const Error&) {
      ++refused;
    }
  }
  EXPECT_GT(read, 100);
  EXPECT_GT(refused, 100);
}

}  // namespace
}  // namespace feynct::runtime

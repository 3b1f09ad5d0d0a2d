// The numerics get a model's rules directly. The file that users get has to say the same.
#include "support/read_back.hpp"

#include <gmock/gmock.h>

#include "diff/diff_support.hpp"

namespace feynct {
namespace {

TEST(ReadBack, TheFileHasTheRulesOfItsModel) {
  for (const auto& [name, assignments] : std::vector<std::pair<std::string, std::vector<std::string>>>{
           {"sm", {"$CKM=True"}},
           {"thdm", {"$TypeII=False"}},
           {"mssm", {}},
           {"mssm", {"$InoScheme=CNN[2,1,3]", "$SfScheme[4,_]=OS[1]", "$MHpInput=False", "ReDiag=ReTilde"}},
           {"mssm", {"$InoScheme=Automatic", "$SfScheme[2,_]=Automatic", "_UVMf1=UVDivergentPart"}}}) {
    const DerivedModel& model = *test::shippedWith(name).model;
    const Settings settings = parseSettings(assignments);
    const FeynmanRules direct = rulesOf(model, settings);
    const DiffReport report = diffRules(direct, readBack(model, settings), {&model, &direct, settings});
    EXPECT_THAT(test::findingsOf(report), testing::IsEmpty()) << name << ' ' << joined(assignments);
    EXPECT_GT(report.sizeA.constants, 30);
    EXPECT_EQ(report.sizeA.couplings, report.sizeB.couplings);
  }
}

}  // namespace
}  // namespace feynct

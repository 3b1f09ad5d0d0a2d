#include "ir/formcalc_names.hpp"

#include <algorithm>

#include "syntax/parser.hpp"
#include "syntax/resource_path.hpp"
#include "syntax/words.hpp"

namespace feynct {
namespace {

/// What const.h, util.h, inline.h, contains.h and looptools.h declare, the variables of the generated
/// routines, and the intrinsic functions that these call.
constexpr std::string_view kFortranNames =
    " pi degree sqrt2 sqrt3 log2 zeta2 zeta3 zeta4 zeta5 bogus ci divergence mudim lambda muscale epsi"
    " rootsvalue imode"
    " vtnj v0nj v1nj v2nj v3nj v4nj q1 minvec nvec0 vec0 hel0 hseleps hseln chkval chkyes nvec vec hel"
    " momspec ldqh qh qk"
    " ncut q1in mutildesq vtin mindeg v0in v1in v2in v3in v4in para njcoeff indexdelta indexsign indexeps sq"
    " sqdiff threemom sinvariant tinvariant pair0 eps0 bitcount bc2 bc4 bc8"
    " pair eps sxs"
    " ncaches cache a0i a0ic a0 a0c a00 a00c b0i b0ic b0 b1 b00 b11 b001 b111 b0c b1c b00c b11c b001c b111c"
    " db0 db1 db00 db11 db001 db0c db1c db00c db11c db001c c0 c0c c0i c0ic d0 d0c d0i d0ic e0 e0c e0i e0ic"
    " li2 li2c li2omx li2omxc aget agetc bget bgetc cget cgetc dget dgetc eget egetc bput cput dput eput"
    " getmudim getdelta getlambda getminmass getmaxdev getepsi getwarndigits geterrdigits getversionkey"
    " getdebugkey getcachelast clearcache markcache restorecache"
    " squaredme squaredmehel result helicities flags res amp ampsq hbits hlast seq i h v hmax vmax hsimd"
    " rtree rloop norm hseltest hselmin hseli ctree cloop matf matsun jf jsun"
    " s t u t12 s23 t14 t24 s34 t15 t25 s35 s45"
    " abs sqrt exp log min max sum merge int int8 dble dimag dconjg dcmplx ishft iand ior ibits ibset btest ";

/// The preprocessor minds case, and leaves a macro with arguments alone where none follow.
constexpr std::string_view kPlainMacros =
    " RealType ComplexType ResType HelType ToComplex memindex k e ec Spinor bVec eVec b0nj b1nj b2nj INFO"
    " LEGS SIMD SOFT HARD GAUSS PATTERSON VEGAS SUAVE DIVONNE CUHRE NINJA SAMURAI CUTTOOLS CNNum CSNum CCNum"
    " KIN FCVERSION PROCNAME IDENTICALFACTOR DIRACFERMIONS SQUAREDME RENCONST Naa Nbb Ncc Ndd Nee Ccache"
    " Dcache KeyA0 KeyBget KeyC0 KeyD0 KeyD0C KeyE0 KeyEget KeyEgetC KeyAll DebugA DebugB DebugC DebugD"
    " DebugE DebugAll ";
constexpr std::string_view kMacrosWithArguments =
    " k0 s0 ec0 Spinor0 signbit NaN HelDim HelAll HelInd HelLoop HelSum HelNaN HelSet HelBit ToPerm FromPerm"
    " MomEncoding Digit Polar SafeLog Error Warning LOOP ENDLOOP TEST ENDTEST DEB DEINI Var Show Lower Upper"
    " Step Cut CutVar CutMin CutMax Result SpiLV SpiLB SpiRV SpiRB SCALAR FERMION PHOTON VECTOR GRAVITINO"
    " GRAVITON TENSOR Compose Crossing Anti Aval AvalC Bval BvalC Cval CvalC Dval DvalC Eval EvalC eta z zc ";

/// With a number, these are FormCalc's abbreviations. It skips a name that is in use, but minds case in that.
constexpr std::string_view kAbbreviations = " F Pair Eps Pol Abb SUN Sub Opt QC Num ";
/// With a number, these are taken in any case, and those of the second list as they are written.
constexpr std::string_view kNumberedNames =
    " tmp dup lor ind chainv chainb b0i c0i d0i e0i sxv sxb vxs bxs sxvxb sxbxv bxvxs vxbxs sxvxbxv sxbxvxb"
    " vxbxvxs bxvxbxs sxvxbxvxb sxbxvxbxv bxvxbxvxs vxbxvxbxs ";
constexpr std::string_view kNumberedSymbols = " k e ec eta z zc aa bb cc dd ee dbb ";

/// Declared by xsection.F, the kinematics, the luminosities, the cuts and the soft photons.
constexpr std::string_view kRunFileNames =
    " acos acosmin alpha argc argv atanh avgfac beamenergy beta bits c char charge chg chsi chsj cl"
    " colorcharge cosdeltaalpha cr crossing cuts d deltaeta deltaphi deltay dim dir err err1 eta ex ey ez f"
    " fac fail flush flux fscale gam helmask ibclr ichar ifixed invmass ishow j jac key ki ki0 kidelta kikj"
    " kilog kinematics kj kj0 kjdelta kjlog loglambda luminosity mass mi minv mj msum ncomp ndim neval"
    " newsqrts next nfixed novec nregions nshow nvars oldfscale omx2 p parton1 parton2 partonsign ph1 ph2 pid"
    " pol prob1 psint rad res1 reset sepr seprho serial serialfrom serialstep serialto show sign span split"
    " sqme sqrts sqrtsfrom sqrtsinvalid sqrtsstep sqrtsto tanh tau threshold toosmall tpdf type var vi warn"
    " weight weight1 x xpdf xrange xs y ";
constexpr std::string_view kRunFileMacros =
    " ABSACCURACY BORDER COLOURFACTOR DELTA DEN E1MIN ESOFTMAX FIXED FLATNESS GRIDNO KEY1 KEY2 KEY3 LUMI"
    " MAXCHISQ MAXEVAL MAXPASS MAXVAR METHOD MINDEVIATION MINEVAL MINVAR NBATCH NINCREASE NMIN NNEW NPID"
    " NSTART PDFMEM PDFSET RELACCURACY SEED SPIN STATEFILE TESTRUN TRIVIAL USERDATA VERBOSE ";

/// One of the lists of what FormCalc assumes of the names in every model.
const std::vector<Expr>& assumed(const std::string& heading) {
  static const std::map<std::string, Expr> kLists = [] {
    const std::string path = resourcePath("lagrangian/formcalc/shorthands.m");
    const std::vector<Expr> statements = parseFile(readSource(path), path);
    std::map<std::string, Expr> lists;
    for (const Expr& entry : statements.at(0).args()) lists.emplace(entry[0].name(), entry[1]);
    return lists;
  }();
  return kLists.at(heading).args();
}

bool isListed(const std::string& heading, const Expr& element) {
  return std::ranges::any_of(assumed(heading), [&](const Expr& entry) {
    return entry.name() == element.name() && entry.isCall() == element.isCall();
  });
}

/// The matrix with the index of the row that a vector stands for; null if there is none.
const Expr* rowOf(const Expr& element) {
  for (const Expr& rule : assumed("Rows")) {
    if (rule[0].name() == element.name()) return &rule[1];
  }
  return nullptr;
}

bool isAmong(std::string_view words, const std::string& name) {
  return words.find(" " + name + " ") != std::string_view::npos;
}

bool isNumberedName(const std::string& name, const std::vector<IndexType>& indexTypes) {
  const std::string stem = name.substr(0, name.find_last_not_of("0123456789") + 1), lower = lowerCase(stem);
  if (stem == name) return false;
  const auto namesIndex = [&](const IndexType& type) { return lowerCase(type.name.substr(0, 3)) == lower; };
  return isAmong(kNumberedNames, lower) || isAmong(kNumberedSymbols, stem) ||
         (isAmong(lowerCase(std::string(kAbbreviations)), lower) && !isAmong(kAbbreviations, stem)) ||
         std::ranges::any_of(indexTypes, namesIndex);
}

/// Whether ModelSpecific.m would take this for something else.
bool isMisread(const Expr& element, bool complex) {
  const std::size_t indices = formCalcIndices(element).size();
  return (complex && (isListed("Squared", element) || isListed("Real", element))) ||
         (indices == 2 && isListed("Rewritten", Expr::symbol(element.name()))) ||
         (indices > 1 && rowOf(element) != nullptr);
}

/// The same element of the array whose name has a suffix.
Expr withSuffix(const Expr& element, const std::string& suffix) {
  return substitute(element, {{element.name(), Expr::symbol(element.name() + suffix)}});
}

void addRelations(const std::map<Expr, bool>& known, std::vector<Shorthand>& shorthands) {
  for (const Expr& relation : assumed("Relations")) {
    bool applies = true, complex = false;
    walk(relation[1], [&](const Expr& e) {
      if (e.isCall(Tag::Plus) || e.isCall(Tag::Times) || e.isCall(Tag::Power)) return true;
      if (e.isNumber() || e.isSymbol(Tag::Pi) || e.isSymbol(Tag::Plus) || e.isSymbol(Tag::Times) ||
          e.isSymbol(Tag::Power))
        return false;
      const auto found = known.find(e);
      applies = applies && found != known.end();
      complex = complex || (applies && found->second);
      return false;
    });
    if (applies) shorthands.push_back({relation[0], relation[1], complex, relation.isCall(Tag::Equal)});
  }
}

}  // namespace

std::string nameInFiles(const DerivedModel& model, const std::string& name) {
  const auto renamed = model.namesInFiles.find(name);
  return renamed == model.namesInFiles.end() ? name : renamed->second;
}

std::vector<Expr> formCalcIndices(const Expr& element) {
  std::vector<Expr> indices;
  for (const Expr* part = &element; part->isCall(); part = &part->head())
    indices.insert(indices.end(), part->args().begin(), part->args().end());
  return indices;
}

bool needsFlattening(const Expr& element) {
  if (!element.isCall() || !element.head().isCall()) return false;
  return std::ranges::none_of(
      assumed("Joined"), [&](const Expr& pattern) { return matchIndices(pattern, element).has_value(); });
}

bool isTakenInFormCalc(const Expr& element, bool complex, const std::vector<IndexType>& indexTypes) {
  const std::string& name = element.name();
  return isAmong(kFortranNames, lowerCase(name)) || isAmong(kPlainMacros, name) ||
         (element.isCall() && isAmong(kMacrosWithArguments, name)) || isNumberedName(name, indexTypes) ||
         isMisread(element, complex);
}

bool isTakenInRunFile(const std::string& name) {
  return isAmong(kRunFileNames, lowerCase(name)) || isAmong(kRunFileMacros, name);
}

std::set<std::string> symbolsInAmplitudes(const DerivedModel& model) {
  std::vector<Expr> all = valuesOf(model.rules, true);
  std::ranges::move(valuesOf(model.rules, false), std::back_inserter(all));
  for (const ParticleClass& one : model.rules.classes)
    all.push_back(list({one.mass, one.loopMass.value_or(Expr())}));
  for (const Synonym& synonym : model.synonyms) all.push_back(list({synonym.name, synonym.value}));
  for (const Switch& declared : model.switches) all.push_back(declared.automatic.value_or(Expr()));
  for (const ConstantRule& rule : model.constants) all.push_back(list({rule.constant, rule.value}));
  return namesIn(all);
}

std::vector<Shorthand> formCalcShorthands(const std::vector<Parameter>& parameters,
                                          const std::set<std::string>& used) {
  std::map<Expr, bool> known;  // Whether each is complex.
  std::vector<Shorthand> shorthands;
  for (const Parameter& parameter : parameters) {
    if (!used.contains(parameter.name.name())) continue;
    known.emplace(parameter.name, parameter.complex);
    if (const Expr* row = rowOf(parameter.name); row != nullptr && parameter.name.size() == 1)
      shorthands.push_back({Expr::call(row->head(), {(*row)[0], parameter.name[0]}), parameter.name});
  }
  addRelations(known, shorthands);
  for (const Shorthand& shorthand : shorthands) known.emplace(shorthand.name, shorthand.complex);
  for (const auto& [name, complex] : known) {
    if (isListed("Squared", name) && !complex)
      shorthands.push_back({withSuffix(name, "2"), power(name, Expr::integer(2))});
    if (isListed("Conjugated", name))
      shorthands.push_back({withSuffix(name, "C"), Expr::call(Tag::Conjugate, {name}), complex});
  }
  return shorthands;
}

}  // namespace feynct

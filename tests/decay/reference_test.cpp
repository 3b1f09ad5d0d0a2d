// Widths from other authors' programs, in values/decays.tsv of the test data.
#include <boost/math/quadrature/gauss.hpp>
#include <numbers>

#include "decay/decay_support.hpp"

namespace feynct::test {
namespace {

constexpr double kAlpha = 1 / 137.035999084;

struct Row {
  std::string model, point, flags, channel, scheme, quantity;
  double value = 0, tolerance = 0;
};

std::vector<Row> referenceRows() {
  std::istringstream text(readFile(sharedData("values/decays.tsv").value_or("")));
  std::vector<Row> rows;
  std::string line;
  for (std::getline(text, line); std::getline(text, line);) {
    std::istringstream cells(line);
    Row& row = rows.emplace_back();
    for (std::string* cell : {&row.model, &row.point, &row.flags, &row.channel, &row.scheme, &row.quantity})
      std::getline(cells, *cell, '\t');
    cells >> row.value >> row.tolerance;
  }
  return rows;
}

double valueOf(const std::vector<Row>& rows, const Row& like, const std::string& channel,
               const std::string& scheme) {
  return std::ranges::find_if(rows,
                              [&](const Row& one) {
                                return one.point == like.point && one.quantity == like.quantity &&
                                       one.channel == channel && one.scheme == scheme;
                              })
      ->value;
}

/// docs/decay.md says why these rows are wrong. No corrected value is feynct's own.
Row corrected(Row row, const std::vector<Row>& rows) {
  if (row.channel == "25 -> 23 23" && row.quantity == "ew_real") row.value = 0;
  if (row.channel == "1000002 -> 1000022 2") row.channel[0] = '2';
  if (row.channel == "35 -> 23 23" && row.quantity == "ew") {
    // 2HDECAY's form factors, with the kinematic factor that it uses for h -> Z Z.
    row.value += (row.point == "thdm-i" ? -1.2661014261772 : 0.0719966448507) -
                 valueOf(rows, row, row.channel, "default");
  }
  if (row.channel == "35 -> 37 -24" && row.scheme == "pinched-os") {
    // Both couplings are proportional to sin(beta - alpha), so a scheme changes both corrections alike.
    row.value = valueOf(rows, row, row.channel, "default") + valueOf(rows, row, "35 -> 36 23", row.scheme) -
                valueOf(rows, row, "35 -> 36 23", "default");
  }
  return row;
}

double dilogarithm(double x) {
  const auto integrand = [](double u) { return u / std::expm1(u); };
  return boost::math::quadrature::gauss<double, 30>::integrate(integrand, 0, -std::log1p(-x));
}

/// The correction to a neutral Higgs boson's decay into fermions of on-shell mass and velocity b, from a
/// massless vector, in units of its squared coupling over 4 pi^2.
double masslessVectorTerm(double b, bool isCpOdd) {
  const double x = (1 - b) / (1 + b), l = -std::log(x), b2 = b * b;
  const double a = (1 + b2) * (4 * dilogarithm(x) + 2 * dilogarithm(-x) -
                               l * (3 * std::log(2 / (1 + b)) + 2 * std::log(b))) -
                   b * (3 * std::log(4 / (1 - b2)) + 4 * std::log(b));
  return a / b + (isCpOdd ? (19 + 2 * b2 + 3 * b2 * b2) / (16 * b) * l + 3 * (7 - b2) / 8
                          : (3 + 34 * b2 - 13 * b2 * b2) / (16 * b * b2) * l + 3 * (7 * b2 - 1) / (8 * b2));
}

class RowPoint {
 public:
  explicit RowPoint(const Row& row) : model_(row.model) {
    request_.slha = sharedData("values/points/" + row.point + ".slha");
    std::istringstream flags(row.flags);
    for (std::string flag, value; flags >> flag >> value;) {
      std::erase(value, '\'');
      if (flag == "--scale") {
        request_.scale = std::stod(value);
      } else {
        assignments_.push_back(value);
      }
    }
    const std::map<std::string, std::string> options{{"msbar-prts", "MSbarPRTS"},
                                                     {"kosy", "KOSY"},
                                                     {"pinched-os", "PinchedOS"},
                                                     {"pinched-pstar", "PinchedPStar"}};
    if (row.scheme != "default") assignments_.push_back("$AngleScheme=" + options.at(row.scheme));
    report_ = shippedModel(model_).decay(request_, assignments_);
  }

  double value(const Row& row) {
    if (row.quantity == "delta_r") return deltaR();
    std::array<int, 3> codes{};
    std::string arrow;
    std::istringstream(row.channel) >> codes[0] >> arrow >> codes[1] >> codes[2];
    const auto found = std::ranges::find_if(report_.decays, [&](const Decay& one) {
      const std::array daughters{particle(one.daughters[0]).pdg, particle(one.daughters[1]).pdg};
      return particle(one.parent).pdg == codes[0] &&
             std::ranges::is_permutation(daughters, std::array{codes[1], codes[2]});
    });
    if (found == report_.decays.end()) throw std::runtime_error("no channel " + row.channel);
    const Decay& decay = *found;
    const auto closedForm = [&] {
      const double ratio = 2 * particle(decay.daughters[0]).mass / particle(decay.parent).mass;
      return masslessVectorTerm(std::sqrt(1 - ratio * ratio), codes[0] == 36) / std::numbers::pi;
    };
    if (row.quantity == "ew_weak") {
      const double charge = codes[1] == 15 ? 1 : codes[1] == 6 ? 2.0 / 3 : 1.0 / 3;
      return decay.ew.total() - decay.ew.zFactors -
             (codes[1] == 25 ? 0 : kAlpha * charge * charge * closedForm());
    }
    if (row.quantity == "qcd_gluino") return decay.qcd.total() - 4 * evaluate("Alfas") / 3 * closedForm();
    return std::map<std::string, double>{{"tree", decay.tree},
                                         {"width", decay.width.value_or(0)},
                                         {"ew", decay.ew.total()},
                                         {"ew_virtual", decay.ew.virtualPart},
                                         {"ew_real", decay.ew.realPart},
                                         {"ew_zfactor", decay.ew.zFactors},
                                         {"qcd", decay.qcd.total()},
                                         {"qcd_virtual", decay.qcd.virtualPart},
                                         {"qcd_real", decay.qcd.realPart}}
        .at(row.quantity);
  }

 private:
  const DecayReport::Particle& particle(int position) const { return report_.particles[position]; }

  double evaluate(const std::string& expression, const std::string& alpha = "0") const {
    return complexOf(
               evalAsJson(model_, request_.slha.value_or(""), {"--alpha", alpha, expression}).at(expression))
        .real();
  }

  double deltaR() const { return 2 * kAlpha * (evaluate("dZe1/Alfa") - evaluate("dZe1/Alfa", "gf")); }

  std::string model_;
  DecayRequest request_;
  Words assignments_;
  DecayReport report_;
};

TEST(ReferenceDecays, EveryRowIsReproduced) {
  FEYNCT_NEEDS_TEST_DATA();
  const std::vector<Row> rows = referenceRows();
  EXPECT_GE(rows.size(), 468U);
  std::map<std::string, RowPoint> points;
  for (const Row& given : rows) {
    const Row row = corrected(given, rows);
    RowPoint& point = points.try_emplace(row.point + row.flags + row.scheme, row).first->second;
    EXPECT_NEAR(point.value(row), row.value, row.tolerance * std::abs(row.value))
        << row.point << ' ' << row.channel << ' ' << row.scheme << ' ' << row.quantity;
  }
}

}  // namespace
}  // namespace feynct::test

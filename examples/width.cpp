// Tree-level widths of the two-body decays through a coupling of two fermions and a scalar.
//
//   MODEL_width FILE.slha [PARENT CHILD CHILD]
//
// Prints all that are open, or the one named by PDG codes, names or FeynArts fields.
#include <cstdio>
#include <cstdlib>

#include MODEL_HEADER

namespace {

namespace model = MODEL;
using model::Kind;
using model::Particle;

bool isYukawaDecay(const Particle& parent, const Particle& a, const Particle& b) {
  int fermions = 0, scalars = 0;
  for (const Particle* leg : {&parent, &a, &b}) {
    fermions += leg->kind == Kind::Fermion ? 1 : 0;
    scalars += leg->kind == Kind::Scalar && leg->physical ? 1 : 0;
  }
  return fermions == 2 && scalars == 1;
}

double width(const model::Parameters& p, const Particle& parent, const Particle& a, const Particle& b) {
  const double m = mass(p, parent), ma = mass(p, a), mb = mass(p, b);
  // All legs of a coupling are incoming.
  const model::Coupling coupling({parent, antiparticle(a), antiparticle(b)});
  if (m <= ma + mb || !coupling.hasTree()) return 0;

  // The spin sum of |left PL + right PR|^2 is  same (|left|^2 + |right|^2) + mixed Re(left right*).
  const double mf = a.kind == Kind::Fermion ? ma : mb, ms = a.kind == Kind::Fermion ? mb : ma;
  const bool scalar = parent.kind == Kind::Scalar;
  const double same = scalar ? m * m - ma * ma - mb * mb : m * m + mf * mf - ms * ms;
  const double mixed = scalar ? -4 * ma * mb : 4 * m * mf;

  // Three legs have one colour structure.
  const model::Coefficients rule = coupling.tree(p);
  const model::Complex left = rule[0][0], right = rule[0][1];
  const model::ColourTensor tensor = coupling.colourTensor(0);
  double colourSum = 0;
  for (const auto& component : tensor.entries) colourSum += std::norm(component.value);

  const double spinSum =
      same * (std::norm(left) + std::norm(right)) + mixed * (left * std::conj(right)).real();
  const double states = parent.colours * (scalar ? 1 : 2) * (a.id == b.id ? 2 : 1);
  const double momentum =
      std::sqrt((m * m - (ma + mb) * (ma + mb)) * (m * m - (ma - mb) * (ma - mb))) / (2 * m);
  return momentum / (8 * std::acos(-1.0) * m * m) * spinSum * colourSum / states;
}

void print(const Particle& parent, const Particle& a, const Particle& b, double value) {
  std::printf("Gamma(%s -> %s %s) = %.12g GeV\n", parent.name.c_str(), a.name.c_str(), b.name.c_str(), value);
}

void printAll(const model::Parameters& p) {
  for (const Particle& parent : model::particles()) {
    for (const Particle& a : model::particles()) {
      for (const Particle& b : model::particles()) {
        if (parent.id > parent.antiparticle || b.id < a.id || !isYukawaDecay(parent, a, b)) continue;
        if (const double value = width(p, parent, a, b); value > 0) print(parent, a, b, value);
      }
    }
  }
}

const Particle& named(const model::Parameters& p, const char* word) {
  char* end = nullptr;
  const long pdg = std::strtol(word, &end, 10);
  return *end == '\0' ? model::particle(p, static_cast<int>(pdg)) : model::particle(word);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2 && argc != 5) {
    std::fprintf(stderr, "usage: %s FILE.slha [PARENT CHILD CHILD]\n", argv[0]);
    return 2;
  }
  try {
    const model::Parameters p = model::spectrum(model::readSlha(argv[1]));
    if (argc == 2) {
      printAll(p);
      return 0;
    }
    const Particle &parent = named(p, argv[2]), &a = named(p, argv[3]), &b = named(p, argv[4]);
    if (!isYukawaDecay(parent, a, b))
      throw model::Error("this example takes two fermions and one physical scalar");
    print(parent, a, b, width(p, parent, a, b));
  } catch (const model::Error& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 2;
  }
}

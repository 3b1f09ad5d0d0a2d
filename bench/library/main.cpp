// library_bench FILE.slha prints the median CPU time of each task in milliseconds, as JSON.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>

#include "mssm/mssm.hpp"

namespace {

/// `task` gives a number, so that its work cannot be optimized away.
template <class Task>
double medianMilliseconds(int runs, Task task) {
  std::vector<double> times;
  for (int run = 0; run < runs; ++run) {
    const std::clock_t start = std::clock();
    [[maybe_unused]] const volatile double result = task();
    times.push_back(1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  std::sort(times.begin(), times.end());
  return times[times.size() / 2];
}

/// Each open channel, in ascending order. Each has a fresh object, in which another decay has set up the
/// counterterms.
std::vector<double> decayMilliseconds(const mssm::Parameters& p) {
  std::vector<double> times;
  mssm::OneLoop all(p);
  for (const mssm::Particle& parent : mssm::particles()) {
    if (!parent.physical || parent.pdg <= 0) continue;
    for (const auto& decay : all.decays(parent)) {
      times.push_back(INFINITY);
      for (int run = 0; run < 2; ++run) {
        mssm::OneLoop loops(p);
        loops.decay(23, 2, -2);
        const mssm::Particle &first = mssm::particles()[decay.daughters[0]],
                             &second = mssm::particles()[decay.daughters[1]];
        times.back() = std::min(
            times.back(), medianMilliseconds(1, [&] { return loops.decay(parent, first, second).tree; }));
      }
    }
  }
  std::sort(times.begin(), times.end());
  return times;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fprintf(stderr, "usage: %s FILE.slha\n", argv[0]);
    return 2;
  }
  const mssm::Inputs inputs = mssm::readSlha(argv[1]);
  std::vector<mssm::Coupling> threePoint;
  for (const mssm::Coupling& coupling : mssm::couplings()) {
    if (coupling.size() == 3 && coupling.hasTree()) threePoint.push_back(coupling);
  }
  const double tree = medianMilliseconds(1001, [&] {
    const mssm::Parameters p = mssm::spectrum(inputs);
    double sum = 0;
    for (const mssm::Coupling& coupling : threePoint) sum += coupling.tree(p)[0][0].imag();
    return sum;
  });
  const mssm::Parameters p = mssm::spectrum(inputs);
  // Each at another point, as in a scan.
  std::vector<mssm::Parameters> points;
  for (mssm::Inputs moved = inputs; points.size() < 201; moved.TB += 0.1, moved.MUE += 1.0)
    points.push_back(mssm::spectrum(moved));
  std::size_t next = 0;
  const double constants =
      medianMilliseconds(201, [&] { return mssm::computeConstants(points[next++]).dZe1.real(); });
  const std::vector<double> decays = decayMilliseconds(p);
  std::printf(
      "{\"three_point_couplings\": %zu, \"spectrum_and_three_point_ms\": %.4f, \"constants_ms\": %.2f, "
      "\"median_decay_ms\": %.2f, \"slowest_decay_ms\": %.2f}\n",
      threePoint.size(), tree, constants, decays[decays.size() / 2], decays.back());
}

#pragma once

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <iostream>

namespace feynct {

/// One line on a terminal's standard error, which a short run never shows.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (shown_) std::cerr << kEraseLine << std::flush;
  }

  void show(const std::string& step, double fraction) {
    if (!terminal_ || Clock::now() - start_ < std::chrono::milliseconds(300)) return;
    shown_ = true;
    std::cerr << kEraseLine << step << (fraction > 0 ? fmt::format(": {:.0f}%", 100 * fraction) : "")
              << std::flush;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr const char* kEraseLine = "\r\033[K";
  bool terminal_ = isatty(STDERR_FILENO) != 0, shown_ = false;
  Clock::time_point start_ = Clock::now();
};

class StageClock {
 public:
  void stageDone(const std::string& name) {
    const auto now = Clock::now();
    report_ += line(name, now - last_);
    last_ = now;
  }
  std::string report() const { return "Timings:\n" + report_ + line("total", last_ - start_); }

 private:
  using Clock = std::chrono::steady_clock;
  static std::string line(const std::string& name, std::chrono::duration<double> time) {
    return fmt::format("  {:<24} {:7.3f} s\n", name, time.count());
  }
  Clock::time_point start_ = Clock::now(), last_ = start_;
  std::string report_;
};

}  // namespace feynct

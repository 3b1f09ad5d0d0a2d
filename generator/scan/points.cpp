#include "scan/points.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "eval/eval.hpp"
#include "lower/lowering.hpp"
#include "syntax/parser.hpp"

namespace feynct {
namespace {

/// At the separators outside of brackets.
std::vector<std::string> partsOf(const std::string& text, char separator) {
  std::vector<std::string> parts(1);
  int depth = 0;
  for (const char c : text) {
    depth += c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
    if (c == separator && depth == 0) {
      parts.emplace_back();
    } else if (c != ' ' || !parts.back().empty()) {
      parts.back() += c;
    }
  }
  return parts;
}

}  // namespace

std::string ScanPoints::Axis::valueAt(double share) const {
  const double value = isLogarithmic ? from * std::pow(to / from, share) : std::lerp(from, to, share);
  // With fewer digits than a double has, 0.3 stays 0.3; between two larger ends, 0 stays 0.
  const bool isZero = !isLogarithmic && std::abs(value) < 1e-14 * std::min(std::abs(from), std::abs(to));
  return fmt::format("{:.15g}", isZero ? 0 : value + 0.0);
}

ScanPoints::Axis ScanPoints::axisOf(const std::string& text) {
  const Location where{fileName("--vary '" + text + "'")};
  const std::size_t equals = text.find('=');
  const std::string usage = "write NAME=FROM:TO:COUNT or NAME=FROM:TO, perhaps with :log, or NAME=A,B,...";
  if (equals == std::string::npos || equals == 0) throw InputError(where, usage);
  Axis axis{text.substr(0, equals)};
  std::vector<std::string> parts = partsOf(text.substr(equals + 1), ':');
  if (parts.size() == 1) {
    axis.listed = partsOf(parts[0], ',');
    axis.count = axis.listed.size();
    if (holds(axis.listed, "")) throw InputError(where, "a value is missing");
    return axis;
  }
  axis.isLogarithmic = parts.back() == "log";
  if (axis.isLogarithmic) parts.pop_back();
  if (parts.size() < 2 || parts.size() > 3 || holds(parts, "")) throw InputError(where, usage);
  const auto end = [&](const std::string& part) {
    const Complex value = constantValue(parseExpression(withWolframExponents(part), where));
    if (value.imag() != 0 || !std::isfinite(value.real()))
      throw InputError(where, "the ends of a range are real numbers");
    return value.real();
  };
  axis.from = end(parts[0]);
  axis.to = end(parts[1]);
  if (axis.isLogarithmic && !(axis.from * axis.to > 0))
    throw InputError(where, "a logarithmic range cannot hold 0");
  if (parts.size() == 2) return axis;
  const char* last = parts[2].data() + parts[2].size();
  if (std::from_chars(parts[2].data(), last, axis.count).ptr != last || axis.count == 0)
    throw InputError(where, "the third number is the count of the points, not '" + parts[2] + "'");
  return axis;
}

ScanPoints::ScanPoints(const ScanPlan& plan)
    : axes_(mapped(plan.vary, axisOf)), draws_(plan.draws.value_or(1)), seed_(plan.seed) {
  if (axes_.empty() && !plan.file) throw InputError("a scan needs --vary or --points");
  if (const bool isRandom = holds(axes_, 0U, &Axis::count);
      isRandom != plan.draws.has_value() || draws_ == 0) {
    throw InputError(isRandom ? "a range without a count is random, and needs --random N"
                              : "--random needs a range without a count: --vary NAME=FROM:TO");
  }
  hash_ = std::hash<std::string>()(fmt::format("{} {} {}", fmt::join(plan.vary, "\n"), draws_, seed_));
  if (plan.file) survey(*plan.file);
  multiplyCount(draws_);
  for (const Axis& axis : axes_) {
    names_.push_back(axis.name);
    multiplyCount(std::max<std::uint64_t>(1, axis.count));
  }
}

void ScanPoints::multiplyCount(std::uint64_t factor) {
  if (__builtin_mul_overflow(count_, factor, &count_)) throw InputError("this scan has too many points");
}

void ScanPoints::survey(const std::string& path) {
  CsvReader reader(path);
  names_ = reader.next().value_or(names_);
  for (const std::string& name : names_) {
    if (name.empty() || name.find_first_of(";\t") != std::string::npos ||
        name.find_first_of("+-.0123456789") == 0)
      throw InputError(reader.where(), "the first line holds the names; '" + name + "' is none");
  }
  for (count_ = 0; const auto fields = reader.next(); ++count_) {
    if (fields->size() != names_.size()) {
      throw InputError(reader.where(), fmt::format("this line has {} fields, but the first has {}",
                                                   fields->size(), names_.size()));
    }
    hash_ = std::hash<std::string>()(fmt::format("{} {}", hash_, fmt::join(*fields, "\n")));
  }
  if (count_ == 0) throw InputError({reader.where().file}, "this file has no points");
  file_.emplace(path).next();
}

ScanPoint ScanPoints::at(std::uint64_t index) {
  ScanPoint point = mapped(names_, [](const std::string& name) { return std::pair(name, std::string()); });
  const std::size_t fromFile = names_.size() - axes_.size();
  for (std::size_t k = axes_.size(); k-- > 0;) {
    const Axis& axis = axes_[k];
    if (axis.count == 0) continue;
    const std::uint64_t step = index % axis.count;
    index /= axis.count;
    point[fromFile + k].second =
        !axis.listed.empty()
            ? axis.listed[step]
            : axis.valueAt(step == 0 ? 0 : static_cast<double>(step) / static_cast<double>(axis.count - 1));
  }
  for (std::size_t k = 0; k < axes_.size(); ++k) {
    if (axes_[k].count == 0)
      point[fromFile + k].second =
          axes_[k].valueAt(seededShare(seed_, fmt::format("{} {}", axes_[k].name, index)));
  }
  for (; file_ && linesRead_ <= index / draws_; ++linesRead_) {
    line_ = file_->next().value_or(std::vector<std::string>());
    if (line_.size() != fromFile) throw InputError(file_->where(), "this file has changed during the scan");
  }
  for (std::size_t k = 0; k < fromFile; ++k) point[k].second = line_[k];
  return point;
}

}  // namespace feynct

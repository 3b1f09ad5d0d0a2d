#pragma once

#include <condition_variable>
#include <cstdint>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

namespace feynct {

/// Calls take(work(give(index))) for the indices from `first` to before `end`. Only `work` runs in several
/// threads at once, and the other two get their turns in order. The first exception ends all, and is
/// rethrown.
template <class Give, class Work, class Take>
void inOrder(std::uint64_t first, std::uint64_t end, unsigned threads, const Give& give, const Work& work,
             const Take& take) {
  const std::uint64_t mostWaiting = 16ULL * threads;
  std::mutex mutex;
  std::condition_variable advanced;
  std::map<std::uint64_t, decltype(work(give(first)))> waiting;
  std::uint64_t given = first, taken = first;
  std::exception_ptr failure;
  const auto run = [&] {
    std::unique_lock lock(mutex);
    try {
      while (true) {
        advanced.wait(lock, [&] { return failure || given - taken < mostWaiting; });
        if (failure || given == end) return;
        const std::uint64_t index = given++;
        const auto task = give(index);
        lock.unlock();
        auto result = work(task);
        lock.lock();
        waiting.emplace(index, std::move(result));
        for (; !failure && waiting.contains(taken); ++taken) take(waiting.extract(taken).mapped());
        advanced.notify_all();
      }
    } catch (...) {
      if (!lock.owns_lock()) lock.lock();
      if (!failure) failure = std::current_exception();
      advanced.notify_all();
    }
  };
  {
    std::vector<std::jthread> others;
    while (others.size() + 1 < std::min<std::uint64_t>(threads, end - first)) others.emplace_back(run);
    run();
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace feynct

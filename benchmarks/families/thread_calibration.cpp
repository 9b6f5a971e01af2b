// Fixed work that is shared between threads in the two ways that drivers share theirs. How soon a
// sleeping thread wakes, and whether it gets a core of its own, changes with the machine's load,
// and the single-threaded calibration rows see neither. As there, a row whose work changes needs a
// new name.

#include <algorithm>
#include <condition_variable>
#include <cstdint>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

#include "benchmarks/families/families.h"

namespace glgate {
namespace {

constexpr int kHandoffSamples = 100;
constexpr unsigned kMaxWorkers = 16;

// Takes about 1.5 ns for each step.
void Multiply(int steps) {
  std::uint64_t value = 1;
  for (int i = 0; i < steps; ++i) {
    value = (value ^ value >> 29) * 0x9E3779B97F4A7C15;
    benchmark::DoNotOptimize(value);
  }
}

// Threads that sleep on a condition variable between jobs, as Mesa's do.
class WorkerPool {
 public:
  WorkerPool(unsigned count, int steps_per_job) {
    for (unsigned i = 0; i < count; ++i) {
      workers_.emplace_back([this, steps_per_job] { Work(steps_per_job); });
    }
  }

  ~WorkerPool() {
    {
      const std::scoped_lock lock(mutex_);
      stopping_ = true;
    }
    started_.notify_all();
    for (std::thread& worker : workers_) worker.join();
  }

  // Gives every worker one job, and waits until all have finished.
  void RunJobs() {
    std::unique_lock lock(mutex_);
    ++round_;
    unfinished_ = workers_.size();
    lock.unlock();
    started_.notify_all();
    lock.lock();
    finished_.wait(lock, [this] { return unfinished_ == 0; });
  }

 private:
  void Work(int steps) {
    for (std::uint64_t done = 0;; ++done) {
      std::unique_lock lock(mutex_);
      started_.wait(lock, [&] { return stopping_ || round_ > done; });
      if (stopping_) return;
      lock.unlock();
      Multiply(steps);
      lock.lock();
      const bool is_last = --unfinished_ == 0;
      lock.unlock();
      if (is_last) finished_.notify_one();
    }
  }

  std::mutex mutex_;
  std::condition_variable started_;
  std::condition_variable finished_;
  std::uint64_t round_ = 0;
  std::size_t unfinished_ = 0;
  bool stopping_ = false;
  std::vector<std::thread> workers_;
};

// Waits for one other thread, as a query waits for a dispatch thread. It is sampled like the stall
// rows, because the fastest of several batches would hide a busy core.
Timer HandingOff() {
  return [pool = std::make_shared<WorkerPool>(1, 14'000)](benchmark::State& state) {
    std::vector<double> nanoseconds;
    for ([[maybe_unused]] auto iteration : state) {
      Multiply(10'000);
      const double seconds = SecondsOf([&] { pool->RunJobs(); });
      state.SetIterationTime(seconds);
      nanoseconds.push_back(seconds * 1e9);
    }
    SetSampleCounters(nanoseconds, state);
  };
}

// Prepares a frame on this thread and then wakes a thread on every core, as a CPU renderer does.
// The jobs are short because the benchmarks' target is tiny, so waking the threads is most of it.
Timer FanningOut() {
  const unsigned cores = std::clamp(std::thread::hardware_concurrency(), 1U, kMaxWorkers);
  return Loop([pool = std::make_shared<WorkerPool>(cores, 2'000)] {
    Multiply(20'000);
    pool->RunJobs();
  });
}

}  // namespace

void AddThreadCalibrationRows(Rows& rows) {
  rows.push_back({.name = std::string(kHandoffRow),
                  .prepare = HandingOff,
                  .samples = kHandoffSamples,
                  .keeps_outliers = true});
  rows.push_back({std::string(kFanOutRow), FanningOut});
}

}  // namespace glgate

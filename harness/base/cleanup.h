#pragma once

#include <functional>
#include <utility>
#include <vector>

namespace glgate {

// A scope guard. It runs its actions in reverse order when it is destroyed or assigned to. As a
// class member, it also cleans up after a constructor that throws half-way.
class [[nodiscard]] Cleanup {
 public:
  Cleanup() = default;
  explicit Cleanup(std::function<void()> action) { Add(std::move(action)); }
  Cleanup(Cleanup&& other) noexcept : actions_(std::exchange(other.actions_, {})) {}
  Cleanup& operator=(Cleanup&& other) noexcept {
    Cleanup taken(std::move(other));
    actions_.swap(taken.actions_);
    return *this;
  }
  ~Cleanup() {
    for (; !actions_.empty(); actions_.pop_back()) actions_.back()();
  }

  void Add(std::function<void()> action) { actions_.push_back(std::move(action)); }

 private:
  std::vector<std::function<void()>> actions_;
};

}  // namespace glgate

#pragma once

#include <functional>
#include <vector>

namespace glgate {

// Owns the handles that one object takes from a C library, and releases them last first. As a
// member it does so too when the object's constructor throws half-way.
class Cleanup {
 public:
  Cleanup() = default;
  Cleanup(const Cleanup&) = delete;
  Cleanup& operator=(const Cleanup&) = delete;

  ~Cleanup() {
    for (; !releases_.empty(); releases_.pop_back()) releases_.back()();
  }

  void Add(std::function<void()> release) { releases_.push_back(std::move(release)); }

 private:
  std::vector<std::function<void()>> releases_;
};

}  // namespace glgate

#pragma once

#include "judge/checks.h"
#include "results/run.h"

namespace glgate {

// A test without its renderer: one check on one context.
struct PlannedTest {
  TestName NameFor(const std::string& renderer) const {
    return {renderer, context->kind, expectation->name, check->key};
  }

  const Expectation* expectation;
  const WantedContext* context;
  const Check* check;
  std::size_t context_test;  // the index of its context/available
};

// The tests that every renderer gets. They follow from the expectations alone.
class TestPlan {
 public:
  // Reads files and shipped names.
  // Throws an InputError that has every error.
  static TestPlan Read(std::span<const std::string> names, std::span<const CaseDeclaration> cases);

  TestPlan() = default;
  TestPlan(TestPlan&&) = default;
  TestPlan& operator=(TestPlan&&) = default;

  std::span<const PlannedTest> tests() const { return tests_; }
  std::span<const Expectation> expectations() const { return expectations_; }
  // The paths of all the files that were read, parents included.
  const std::vector<std::string>& paths() const { return paths_; }

 private:
  std::vector<std::string> paths_;
  std::vector<Expectation> expectations_;
  std::vector<std::vector<Check>> checks_;
  std::vector<PlannedTest> tests_;  // these point into expectations_ and checks_
};

}  // namespace glgate

#include <glgate/testing.h>

#include "base/fmt.h"
#include "cases/cases.h"
#include "gtest/gtest_run.h"
#include "gtest/gtest_selection.h"
#include "library/access.h"

namespace glgate {
namespace {

// An empty value is nearly always a variable that is not set, and must not mean "the default".
const std::string& NotEmpty(const std::string& value, std::string_view what) {
  if (value.empty()) throw Error(fmt::format("the name of {} is empty", what));
  return value;
}

}  // namespace

struct GateSetup::Impl {
  GateOptions options{.cases = DeclaredCases()};
};

GateSetup::GateSetup() : impl_(std::make_shared<Impl>()) {}

// Copy on write: copies of a GateSetup share their options until one is changed.
GateSetup::Impl& GateSetup::Edit() {
  const auto own = std::make_shared<Impl>(*impl_);
  impl_ = own;
  return *own;
}

GateSetup& GateSetup::AddExpectation(const std::string& name) {
  Edit().options.expectations.push_back(NotEmpty(name, "an expectation"));
  return *this;
}

GateSetup& GateSetup::AddWaivers(const std::string& file) {
  Edit().options.waiver_files.push_back(NotEmpty(file, "a waiver file"));
  return *this;
}

GateSetup& GateSetup::AddPlatform(const std::string& name) {
  Edit().options.renderers.platforms.push_back(NotEmpty(name, "a platform"));
  return *this;
}

GateSetup& GateSetup::AddRenderers(const std::string& file) {
  Edit().options.renderers.files.push_back(NotEmpty(file, "a renderer file"));
  return *this;
}

GateSetup& GateSetup::AddSnapshot(const std::string& path) {
  Edit().options.renderers.snapshots.push_back(NotEmpty(path, "a snapshot"));
  return *this;
}

GateSetup& GateSetup::SetTimeout(double seconds) {
  if (!(seconds > 0 && seconds <= 1e9)) {
    throw Error(fmt::format("a timeout is above 0 and at most 1e9 seconds, not {}", seconds));
  }
  Edit().options.probe.timeout = std::chrono::duration<double>(seconds);
  return *this;
}

namespace detail {

struct GateTests::Impl {
  GtestRun latest;
};

GateTests::GateTests(const GateSetup& setup)
    : impl_(WithPublicErrors([&setup] {
        ShardFromEnvironment();  // throws here, where the caller can catch it
        return std::make_unique<Impl>(Impl{GtestRun(Gate(Access::Of(setup).options))});
      })) {}

GateTests::~GateTests() = default;

std::vector<TestEntry> GateTests::Entries() const { return impl_->latest.Entries(); }

TestReport GateTests::Execute(const std::vector<bool>& will_run, const std::string& filter) {
  // Among a program's own tests, a filter may well select none of ours, or only one that skips:
  // CTest runs them one by one.
  const auto allow_any_filter = [](Run& run) {
    if (!run.selection.narrowed) return;
    std::erase_if(run.problems, [&run](const Problem& it) {
      return run.selection.count == 0 ||
             std::holds_alternative<problem::ExpectationNotChecked>(it.what) ||
             std::holds_alternative<problem::RendererNotChecked>(it.what);
    });
  };
  impl_->latest.RunUnlessFailed(will_run, filter, allow_any_filter);
  return impl_->latest.ReportOfRun();
}

TestReport GateTests::ReportOf(std::size_t test) const { return impl_->latest.ReportOf(test); }

}  // namespace detail
}  // namespace glgate

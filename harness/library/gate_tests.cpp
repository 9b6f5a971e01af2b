#include <fmt/core.h>
#include <glgate/testing.h>

#include "base/utf8.h"
#include "cases/cases.h"
#include "gtest/gtest_rules.h"
#include "io/results/result_file.h"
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

// Copies share what they have until one of them changes.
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
  Gate gate;
  GtestRun latest;
};

GateTests::GateTests(const GateSetup& setup)
    : impl_(WithPublicErrors([&setup] {
        ShardFromEnvironment();  // throws here, where the caller can catch it
        return std::make_unique<Impl>(Impl{Gate(Access::Of(setup).options)});
      })) {}

GateTests::~GateTests() = default;

std::vector<TestEntry> GateTests::Entries() const {
  std::vector<TestEntry> entries;
  for (std::size_t i = 0; i < impl_->gate.size(); ++i) {
    const TestName name = impl_->gate.NameOf(i);
    const Location& row = impl_->gate.RowOf(i);
    entries.push_back({SuiteName(name), KeyText(name.key), Printable(row.file), row.line});
  }
  return entries;
}

TestReport GateTests::Execute(const std::vector<bool>& will_run, const std::string& filter) {
  // Among others' tests a filter may well select none of ours, or one that skips: CTest runs them
  // one by one. An absent renderer still fails each of its tests that is selected.
  const auto allow_any_filter = [](Run& run) {
    if (run.selection.narrowed) run.problems.clear();
  };
  GtestRun& latest = impl_->latest;
  latest.Renew(impl_->gate, will_run, filter, allow_any_filter);
  return {.properties = {{kRunProperty, RunProperty(latest.run())}},
          .failures = latest.ProblemsShownByNoTest(),
          .file = "glgate"};
}

TestReport GateTests::ReportOf(std::size_t test) const {
  const Result& result = impl_->latest.ResultOf(test);
  TestReport report{.properties = PropertiesOf(result),
                    .failures = impl_->latest.ProblemsShownBy(test),
                    .file = Printable(result.location.file),
                    .line = result.location.line};
  if (ExitCodeOf(result.outcome.verdict, false) == ExitCode::kOk) {
    report.skip_reason = GtestMessage(result);
  } else {
    report.failures.push_back(GtestMessage(result));
  }
  return report;
}

}  // namespace detail
}  // namespace glgate

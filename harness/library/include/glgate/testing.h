// What tests need, in any framework. <glgate/gtest.h> includes this and adds GoogleTest.
#pragma once

#include <glgate/detail/test_report.h>
#include <glgate/glgate.h>

#include <utility>

namespace glgate {

// A context for a test of your own, in this process, current on this thread while the object lives.
// Have one at a time, and no other context of its platform beside it.
class GLGATE_API TestContext {
 public:
  // Opens the first of the expectation's contexts that meets it, on a pixel format that meets its
  // `framebuffer`. The renderer is the first that `glgate check --platform PLATFORM` would choose.
  // Throws Error if there is none: a machine without GL is not a reason to skip.
  explicit TestContext(const Requirements& requirements, const std::string& platform = "");
  ~TestContext();
  TestContext(const TestContext&) = delete;
  TestContext& operator=(const TestContext&) = delete;

  // Unless this is met there is no context, and the two functions below throw Error.
  Assessment assessment() const;

  Capabilities capabilities() const;

  // The address of a GL function, for your loader.
  void* FindFunction(const char* name) const;

 private:
  struct Impl;
  std::unique_ptr<Impl> impl_;
};

// The arguments of `glgate check`. What is not given has the same default as there.
class GLGATE_API GateSetup {
 public:
  GateSetup();
  GateSetup(const GateSetup&) = default;
  GateSetup& operator=(const GateSetup&) = default;

  GateSetup& AddExpectation(const std::string& name);  // EXPECTATION
  GateSetup& AddWaivers(const std::string& file);      // --waivers
  GateSetup& AddPlatform(const std::string& name);     // --platform
  GateSetup& AddRenderers(const std::string& file);    // --renderers
  GateSetup& AddSnapshot(const std::string& path);     // --snapshot
  GateSetup& SetTimeout(double seconds);               // --timeout

 private:
  friend struct detail::Access;
  struct Impl;
  Impl& Edit();

  std::shared_ptr<const Impl> impl_;
};

namespace detail {

// The library's half of RegisterGateTests.
class GLGATE_API GateTests {
 public:
  explicit GateTests(const GateSetup& setup);
  ~GateTests();

  std::vector<TestEntry> Entries() const;

  // Asks the drivers, and reports on the run as a whole.
  TestReport Execute(const std::vector<bool>& will_run, const std::string& filter);

  TestReport ReportOf(std::size_t test) const;

 private:
  struct Impl;
  std::unique_ptr<Impl> impl_;
};

}  // namespace detail
}  // namespace glgate

// Checks an OpenGL or OpenGL ES context against an expectation, inside your own process.
//
//   const auto capabilities = glgate::Capabilities::Read(glfwGetProcAddress);
//   const auto assessment = glgate::Requirements::Load("engine.yaml").Check(capabilities);
//   if (!assessment.met()) std::fputs(assessment.Text().c_str(), stderr);
//
// Capabilities, Requirements and Assessment never change, are cheap to copy, and may be shared
// between threads. This header needs C++17.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#if !defined(_WIN32)
#define GLGATE_API __attribute__((visibility("default")))
#elif defined(glgate_shared_EXPORTS)
#define GLGATE_API __declspec(dllexport)
#else
#define GLGATE_API __declspec(dllimport)
#endif

namespace glgate {

// Whatever is in this namespace may change in any release.
namespace detail {
struct Access;
}  // namespace detail

// Thrown for a bad file or name, or if there is no context. An unmet requirement throws nothing.
class GLGATE_API Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  ~Error() override;
};

// What one context reported. Only Read calls GL, so the object may outlive the context.
class GLGATE_API Capabilities {
 public:
  // Reads the context that is current on this thread, and leaves it and its state as they were.
  // `load` gives the address of any GL function by its name, as glfwGetProcAddress does.
  // Throws Error if no context is current.
  template <typename Loader>
  static Capabilities Read(Loader&& load) {
    return ReadWith([&load](const char* name) { return reinterpret_cast<void*>(load(name)); });
  }

  // There are no move operations, so an object is never left empty.
  Capabilities(const Capabilities&) = default;
  Capabilities& operator=(const Capabilities&) = default;

  // GL_VENDOR, GL_RENDERER and GL_VERSION, as the driver wrote them.
  const std::string& vendor() const;
  const std::string& renderer() const;
  const std::string& version() const;

  // Whether the context is of this API, at this version or a later one.
  bool HasGl(int major_version, int minor_version) const;
  bool HasGles(int major_version, int minor_version) const;

  // Whether GL_EXTENSIONS has exactly this name.
  bool HasExtension(std::string_view name) const;

  // One element of a limit, by any name that an expectation may use. Nothing if the context lacks
  // the limit or gave no value. Throws Error for a name or an element that does not exist.
  std::optional<double> GetLimit(std::string_view name, std::size_t element = 0) const;

  // Whether a format, such as "GL_RGBA16F", has an ability: "sample", "filter", "render", "blend",
  // "store" or "samples". Nothing if only creating a framebuffer could tell. Throws Error for a
  // name that does not exist.
  std::optional<bool> FormatCan(std::string_view format, std::string_view ability) const;

  // The sample counts of a renderbuffer of this format, largest first. Empty if it has no
  // multisampling, or if that cannot be told. Throws Error for a name that does not exist.
  std::vector<int> SampleCounts(std::string_view format) const;

 private:
  friend struct detail::Access;
  struct Impl;
  explicit Capabilities(std::shared_ptr<const Impl> impl) : impl_(std::move(impl)) {}
  static Capabilities ReadWith(const std::function<void*(const char*)>& load);

  std::shared_ptr<const Impl> impl_;
};

enum class Grade {
  kPass,
  kWarn,     // an advisory bound is not met
  kFail,     // a requirement is not met
  kSkip,     // it does not apply to this context
  kUnknown,  // it cannot be checked from inside this process
};

// One test of an expectation.
struct Finding {
  std::string name;  // <kind>/<name>, such as limit/GL_MAX_SAMPLES
  Grade grade = Grade::kUnknown;
  std::string found;
  std::string required;
  std::string detail;
  std::string location;  // file:line of the requirement
};

// The result of checking one context against one expectation.
class GLGATE_API Assessment {
 public:
  Assessment(const Assessment&) = default;
  Assessment& operator=(const Assessment&) = default;

  // Whether all that applies was checked and holds: the grade is kPass or kWarn.
  bool met() const;

  // The first of kFail, kUnknown, kWarn and kPass that a test has; kSkip if no requirement applies.
  Grade grade() const;

  // Whether this entry of the expectation's `features` applies and holds. Throws Error if the
  // expectation has no such feature.
  bool HasFeature(std::string_view name) const;

  const std::vector<Finding>& findings() const;

  // For a log or a dialog: a line that sums up, then each test that needs attention.
  std::string Text() const;

 private:
  friend struct detail::Access;
  struct Impl;
  explicit Assessment(std::shared_ptr<const Impl> impl) : impl_(std::move(impl)) {}

  std::shared_ptr<const Impl> impl_;
};

// An expectation with all that it extends.
class GLGATE_API Requirements {
 public:
  // From a file or a shipped name, as `glgate check` takes them. Throws Error.
  static Requirements Load(const std::string& name);

  // From YAML text, as if it were the file `path`. Throws Error.
  static Requirements Parse(std::string_view yaml, const std::string& path = "requirements");

  Requirements(const Requirements&) = default;
  Requirements& operator=(const Requirements&) = default;

  // Calls no GL function. The context must be one of those that the expectation names.
  Assessment Check(const Capabilities& capabilities) const;

  // A line for each place where the expectation checks less than it says, such as a condition on a
  // version that does not exist. They are for its author: assert in a test that there are none.
  std::vector<std::string> Warnings() const;

 private:
  friend struct detail::Access;
  struct Impl;
  explicit Requirements(std::shared_ptr<const Impl> impl) : impl_(std::move(impl)) {}

  std::shared_ptr<const Impl> impl_;
};

}  // namespace glgate

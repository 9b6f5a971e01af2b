// Queries that a driver must refuse.

#include <limits>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/indexed_strings.h"
#include "probe/state_query.h"

namespace glgate::contract {
namespace {

// A primitive type, which no version or extension accepts in a query.
constexpr GLenum kNoQuery = GL_TRIANGLES;

constexpr char kNoErrorsReason[] = "the context was made to report no errors (GL_KHR_no_error)";

// Checks calls that must each raise the same error and give no result.
class Refusals {
 public:
  Refusals(const Gl& gl, GLenum error)
      : faults(ErrorName(error) + " and no result"), gl_(gl), error_(error) {}

  // Takes the result of the call just made.
  void Expect(const std::string& call, const GLubyte* result) {
    Check(call, result != nullptr ? "a string" : "");
  }
  void Expect(const std::string& call, GLint output) {
    Check(call, output != kSentinel ? std::to_string(output) : "");
  }

  Outcome Conclude() const { return faults.Conclude(Counted(calls_, "call") + " refused"); }

  FaultList faults;

 private:
  void Check(const std::string& call, const std::string& result) {
    ++calls_;
    const GLenum error = TakeError(gl_);
    if (const char* missing = gl_.TakeMissingCall())
      return faults.Fail(fmt::format("no {} for {}", missing, call));
    if (error == error_ && result.empty()) return;
    faults.Fail(fmt::format("{} and {} from {}", ErrorName(error),
                            result.empty() ? "no result" : result, call));
  }

  const Gl& gl_;
  GLenum error_;
  std::size_t calls_ = 0;
};

void ExpectEndOf(const Gl& gl, const StringList& list, Refusals& refusals) {
  const std::optional<GLuint> count = CountOf(gl, list, refusals.faults);
  if (!count) return;
  // A driver that compares the index as a signed number accepts the second one.
  for (const GLuint index : {*count, std::numeric_limits<GLuint>::max()}) {
    refusals.Expect(fmt::format("glGetStringi({}, {})", list.title, index),
                    gl.GetStringi(list.name, index));
  }
}

}  // namespace

Outcome ErrorClears(const LiveContext& context) {
  if (ReportsNoErrors(context)) return Skipped(kNoErrorsReason);
  context.gl.GetString(kNoQuery);
  const GLenum raised = TakeError(context.gl);
  const GLenum left = context.gl.GetError();
  return SingleCheck(raised != GL_NO_ERROR && left == GL_NO_ERROR,
                     fmt::format("{} and then {}", ErrorName(raised), ErrorName(left)),
                     "an error from a bad call, which reading it clears");
}

Outcome BadName(const LiveContext& context) {
  if (ReportsNoErrors(context)) return Skipped(kNoErrorsReason);
  const Gl& gl = context.gl;
  Refusals refusals(gl, GL_INVALID_ENUM);
  refusals.Expect("glGetString(GL_TRIANGLES)", gl.GetString(kNoQuery));
  refusals.Expect("glGetString(GL_MAX_TEXTURE_SIZE)", gl.GetString(GL_MAX_TEXTURE_SIZE));
  GLint output = kSentinel;
  gl.GetIntegerv(kNoQuery, &output);
  refusals.Expect("glGetIntegerv(GL_TRIANGLES)", output);
  if (context.AtLeast({3, 0}, {3, 0})) {
    refusals.Expect("glGetStringi(GL_TRIANGLES, 0)", gl.GetStringi(kNoQuery, 0));
    refusals.Expect("glGetStringi(GL_VENDOR, 0)", gl.GetStringi(GL_VENDOR, 0));
  }
  return refusals.Conclude();
}

Outcome BadIndex(const LiveContext& context) {
  if (ReportsNoErrors(context)) return Skipped(kNoErrorsReason);
  const Gl& gl = context.gl;
  Refusals refusals(gl, GL_INVALID_VALUE);
  ExpectEndOf(gl, kExtensionStrings, refusals);
  if (context.AtLeast({4, 3}, kNever)) ExpectEndOf(gl, kGlslStrings, refusals);
  for (const Limit& limit : AllLimits()) {
    if (limit.getter != Getter::kIndexed || !context.Has(limit)) continue;
    GLint output = kSentinel;
    gl.GetIntegeri_v(limit.gl_enum, static_cast<GLuint>(limit.size), &output);
    refusals.Expect(fmt::format("glGetIntegeri_v({}, {})", limit.name, limit.size), output);
  }
  return refusals.Conclude();
}

Outcome ExtensionStringRefused(const LiveContext& context) {
  if (ReportsNoErrors(context)) return Skipped(kNoErrorsReason);
  Refusals refusals(context.gl, GL_INVALID_ENUM);
  refusals.Expect("glGetString(GL_EXTENSIONS)", context.gl.GetString(GL_EXTENSIONS));
  return refusals.Conclude();
}

}  // namespace glgate::contract

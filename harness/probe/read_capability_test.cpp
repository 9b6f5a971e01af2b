#include "probe/read_capability.h"

#include <gtest/gtest.h>

#include <numeric>

#include "probe/fake_gl.h"

namespace glgate {
namespace {

const Capability& FormatList() { return *FindCapability("GL_COMPRESSED_TEXTURE_FORMATS"); }

Fact ReadFrom(const FakeGl& fake, const Capability& capability) {
  LiveContext context = fake.Attach();
  ReadCapability(context, capability);
  return context.facts.values.at(&capability);
}

TEST(ReadCapability, ReadsAListOfAnyLength) {
  for (const int length : {0, 1, 500}) {
    FakeGl fake(ContextKind::kGles, "OpenGL ES 3.0");
    std::vector<GLint> formats(length);
    std::iota(formats.begin(), formats.end(), 0x9000);
    fake.Set<GLint>(GL_NUM_COMPRESSED_TEXTURE_FORMATS, {length});
    fake.Set<GLint>(GL_COMPRESSED_TEXTURE_FORMATS, formats);
    EXPECT_EQ(ReadFrom(fake, FormatList()), Fact{Numbers(formats.begin(), formats.end())});
  }
}

TEST(ReadCapability, AListWithAWrongLengthIsTheDriversFailure) {
  for (const int length : {-1, 3, 2'000'000'000}) {
    FakeGl fake(ContextKind::kGles, "OpenGL ES 3.0");
    fake.Set<GLint>(GL_NUM_COMPRESSED_TEXTURE_FORMATS, {length});
    fake.Set<GLint>(GL_COMPRESSED_TEXTURE_FORMATS, {0x9000, 0x9001});
    EXPECT_EQ(ReadFrom(fake, FormatList()).no_answer.value().verdict, Verdict::kFail) << length;
  }
}

TEST(ReadCapability, TellsALostContextFromARefusal) {
  FakeGl fake(ContextKind::kGles, "OpenGL ES 3.0");
  const Limit& limit = LimitNamed("GL_MAX_SAMPLES");
  EXPECT_EQ(ReadFrom(fake, limit).no_answer.value().cause, NoAnswer::Cause::kOther);
  fake.error = GL_CONTEXT_LOST;
  fake.stuck = true;
  EXPECT_EQ(ReadFrom(fake, limit).no_answer.value().cause, NoAnswer::Cause::kContextLost);
}

}  // namespace
}  // namespace glgate

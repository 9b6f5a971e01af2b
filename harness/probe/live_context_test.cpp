#include "probe/live_context.h"

#include <gtest/gtest.h>

#include "platform/platform.h"
#include "probe/fake_gl.h"

namespace glgate {
namespace {

using enum ContextKind;
using Names = std::vector<std::string_view>;

std::string ReasonFor(const LiveContext& context, const Capability& query) {
  const NoAnswer* no_answer = FindNoAnswer(context.facts, query);
  return no_answer != nullptr ? no_answer->reason : "";
}

TEST(TakeError, EmptiesTheQueueOrGivesUp) {
  FakeGl fake(kGlCore, "4.6");
  const Gl gl(fake.Loader());
  fake.error = GL_INVALID_VALUE;
  EXPECT_EQ(ErrorName(TakeError(gl)), "GL_INVALID_VALUE");
  EXPECT_EQ(ErrorName(TakeError(gl)), "no error");
  fake.error = GL_CONTEXT_LOST;
  fake.stuck = true;
  EXPECT_EQ(ErrorName(TakeError(gl)), "GL_CONTEXT_LOST");
  EXPECT_EQ(ErrorName(0x1234), "error 0x1234");
}

TEST(AttachToContext, RecordsANullStringAndGoesOn) {
  FakeGl fake(kGlCore, "4.6");
  fake.strings.erase(GL_VERSION);
  const LiveContext context = fake.Attach();
  EXPECT_EQ(ReasonFor(context, kVersionQuery), "glGetString returned NULL with GL_INVALID_ENUM");
  EXPECT_EQ(context.version, Version{});
  EXPECT_EQ(*FindString(context.facts, kRendererQuery), "Anvil");
}

TEST(AttachToContext, RefusesAnotherContextThanWasAskedFor) {
  const std::pair<ContextKind, const char*> others[] = {
      {kGlCompat, "OpenGL ES 3.2"},
      {kGlCompat, "4.5 (Core Profile) Mesa"},
      {kGlCore, "4.5 (Compatibility Profile) Mesa"},
      {kGlCore, "3.1"},
      {kGles, "OpenGL ES-CM 1.1"}};
  for (const auto& [kind, version] : others) {
    EXPECT_THROW(FakeGl(kind, version).Attach(), Unavailable) << version;
  }
}

TEST(AttachToContext, RefusesADriverWithoutBasicGetters) {
  for (const char* function : {"glGetString", "glGetError", "glGetIntegerv", "glGetFloatv"}) {
    FakeGl fake(kGlCore, "4.6");
    fake.functions.erase(function);
    EXPECT_THROW(fake.Attach(), Unavailable) << function;
  }
}

TEST(AttachToContext, AsksForGlslOnlyWhereThereIsOne) {
  FakeGl fake(kGlCompat, "1.5");
  EXPECT_EQ(FindString(fake.Attach().facts, kGlslQuery), nullptr);
  fake.SetExtensions({"GL_ARB_shading_language_100"});
  EXPECT_EQ(*FindString(fake.Attach().facts, kGlslQuery), "4.60");
}

TEST(KindOfCurrentContext, GoesByTheStringAndThenTheMask) {
  const std::tuple<const char*, GLint, ContextKind> contexts[] = {
      {"OpenGL ES 3.0", 0, kGles},
      {"3.1", GL_CONTEXT_CORE_PROFILE_BIT, kGlCompat},
      {"4.5 (Core Profile) Mesa", 0, kGlCore},
      {"4.6.0 NVIDIA 550.1", GL_CONTEXT_CORE_PROFILE_BIT, kGlCore},
      {"4.6.0 NVIDIA 550.1", 0, kGlCompat}};
  for (const auto& [version, mask, kind] : contexts) {
    FakeGl fake(kind, version);
    fake.Set<GLint>(GL_CONTEXT_PROFILE_MASK, {mask});
    EXPECT_EQ(KindOfCurrentContext(fake.Loader()), kind) << version;
  }
}

TEST(ReadExtensions, TakesNoExtensionsAsACompleteList) {
  for (const char* version : {"2.1", "4.6"}) {
    EXPECT_EQ(*ExtensionsOf(FakeGl(kGlCompat, version).Attach().facts), ExtensionList()) << version;
  }
}

TEST(ReadExtensions, KeepsTheNamesAroundANull) {
  FakeGl fake(kGlCore, "4.6");
  fake.SetExtensions({"GL_ARB_sync", "", "GL_KHR_debug"});
  fake.lists[GL_EXTENSIONS][1].reset();
  const LiveContext context = fake.Attach();
  EXPECT_EQ(ExtensionsOf(context.facts)->names.Names(), (Names{"GL_ARB_sync", "GL_KHR_debug"}));
  EXPECT_FALSE(ExtensionsOf(context.facts)->complete);
  EXPECT_EQ(ReasonFor(context, kExtensionsQuery),
            "glGetStringi returned NULL for extension 1 of 3");
}

TEST(ReadExtensions, CopiesEachNameOutOfASharedBuffer) {
  FakeGl fake(kGles, "OpenGL ES 3.0");
  fake.Set<GLint>(GL_NUM_EXTENSIONS, {2});
  fake.Define(
      "glGetStringi", +[](GLenum /*name*/, GLuint index) {
        static char buffer[] = "GL_ACME_?";
        buffer[8] = static_cast<char>('a' + index);
        return buffer;
      });
  EXPECT_EQ(ExtensionsOf(fake.Attach().facts)->names.Names(), (Names{"GL_ACME_a", "GL_ACME_b"}));
}

TEST(ReadExtensions, DoesNotBelieveAnyCount) {
  for (const std::vector<GLint>& count : {std::vector{-1}, {kMaxIndexedStrings + 1}, {}}) {
    FakeGl fake(kGlCore, "4.6");
    fake.Set(GL_NUM_EXTENSIONS, count);
    const LiveContext context = fake.Attach();
    EXPECT_FALSE(ExtensionsOf(context.facts)->complete);
    EXPECT_TRUE(ReasonFor(context, kExtensionsQuery).starts_with("GL_NUM_EXTENSIONS is "));
  }
}

TEST(ReadExtensions, ReportsAMissingFunctionOrString) {
  FakeGl modern(kGlCore, "4.6");
  modern.functions.erase("glGetStringi");
  EXPECT_EQ(ReasonFor(modern.Attach(), kExtensionsQuery), "the driver lacks glGetStringi");
  FakeGl old(kGlCompat, "2.1");
  old.strings.erase(GL_EXTENSIONS);
  EXPECT_FALSE(ExtensionsOf(old.Attach().facts)->complete);
}

TEST(ReadExtensions, ReadsAHugeListInEitherForm) {
  std::vector<std::string> names;
  for (int i = kMaxIndexedStrings; i > 0; --i) names.push_back("GL_ACME_" + std::to_string(i));
  for (const char* version : {"2.1", "4.6"}) {
    FakeGl fake(kGlCompat, version);
    fake.SetExtensions(names);
    EXPECT_EQ(ExtensionsOf(fake.Attach().facts)->names.Names().size(), names.size()) << version;
  }
}

}  // namespace
}  // namespace glgate

#include "probe/live_context.h"

#include "base/fmt.h"
#include "platform/platform.h"

namespace glgate {
namespace {

Gl LoadBasicGl(const FunctionLoader& load) {
  Gl gl(load);
  if (gl.GetString == nullptr || gl.GetError == nullptr || gl.GetIntegerv == nullptr ||
      gl.GetFloatv == nullptr || gl.GetBooleanv == nullptr) {
    throw Unavailable("the driver lacks glGetString, glGetError or a basic glGet function");
  }
  return gl;
}

// Each of these two returns what went wrong, or "".
std::string ReadIndexedExtensions(const Gl& gl, ExtensionSet& set) {
  if (gl.GetStringi == nullptr) return "the driver lacks glGetStringi";
  GLint count = -1;
  gl.GetIntegerv(GL_NUM_EXTENSIONS, &count);
  if (count < 0 || count > kMaxIndexedStrings) {
    return fmt::format("GL_NUM_EXTENSIONS is {} with {}", count, ErrorName(TakeError(gl)));
  }
  std::string failure;
  std::vector<std::string> names;
  for (GLint i = 0; i < count; ++i) {
    if (auto name = CopyString(gl.GetStringi(GL_EXTENSIONS, i))) {
      names.push_back(std::move(*name));
    } else if (failure.empty()) {
      failure = fmt::format("glGetStringi returned NULL for extension {} of {}", i, count);
    }
  }
  set = ExtensionSet::Of(names);
  return failure;
}

std::string ReadExtensionString(const Gl& gl, ExtensionSet& set) {
  const std::optional<std::string> list = CopyString(gl.GetString(GL_EXTENSIONS));
  if (!list) return "glGetString returned NULL with " + ErrorName(TakeError(gl));
  set = ExtensionSet::Parse(*list);
  return "";
}

}  // namespace

void ReadString(LiveContext& context, const Capability& capability) {
  TakeError(context.gl);
  if (std::optional<std::string> text = CopyString(context.gl.GetString(capability.gl_enum))) {
    Record(context.facts.values, capability, std::move(*text));
  } else {
    const std::string error = ErrorName(TakeError(context.gl));
    RecordNoAnswer(context.facts.values, capability,
                   {Verdict::kFail, "glGetString returned NULL with " + error});
  }
}

LiveContext AttachToContext(ContextKind kind, FunctionLoader load) {
  LiveContext context{.load = std::move(load), .facts = {.kind = kind}};
  context.gl = LoadBasicGl(context.load);
  ReadString(context, kVendorQuery);
  ReadString(context, kRendererQuery);
  ReadString(context, kVersionQuery);
  context.version = VersionOf(context.facts).value_or(Version{});

  if (context.version != Version{}) {
    const std::string& text = *FindString(context.facts, kVersionQuery);
    // A bare number may be an ES driver that forgot its prefix; the contract cases report that.
    const bool other_api = !context.IsGles() && ParseGlVersion(text)->api == Api::kGles;
    const bool too_old = !context.AtLeast(context.IsCore() ? Version{3, 2} : Version{}, {2, 0});
    if (other_api || too_old || ProfileNamedIn(text).value_or(kind) != kind) {
      throw Unavailable(fmt::format("asked for {}, the driver gave \"{}\"", NameOf(kind), text));
    }
  }
  if (context.AtLeast({2, 0}, {2, 0})) ReadString(context, kGlslQuery);
  return context;
}

ContextKind KindOfCurrentContext(const FunctionLoader& load) {
  const Gl gl = LoadBasicGl(load);
  const std::optional<std::string> text = CopyString(gl.GetString(GL_VERSION));
  if (!text) throw Unavailable("no GL context is current on this thread");
  const std::optional<ApiVersion> parsed = ParseGlVersion(*text);
  if (parsed && parsed->api == Api::kGles) return ContextKind::kGles;
  if (!parsed || parsed->version < Version{3, 2}) return ContextKind::kGlCompat;
  if (const std::optional<ContextKind> named = ProfileNamedIn(*text)) return *named;
  // NVIDIA leaves the mask 0 in a compatibility context that was made in the old way.
  GLint mask = 0;
  gl.GetIntegerv(GL_CONTEXT_PROFILE_MASK, &mask);
  return (mask & GL_CONTEXT_CORE_PROFILE_BIT) != 0 ? ContextKind::kGlCore : ContextKind::kGlCompat;
}

void ReadExtensions(LiveContext& context) {
  TakeError(context.gl);
  ExtensionList list;
  const std::string failure = context.AtLeast({3, 0}, {3, 0})
                                  ? ReadIndexedExtensions(context.gl, list.names)
                                  : ReadExtensionString(context.gl, list.names);
  list.complete = failure.empty();
  Fact& fact = context.facts.values[&kExtensionsQuery] = {std::move(list)};
  if (!failure.empty()) fact.no_answer = {Verdict::kFail, failure};
  if (!context.AtLeast({2, 0}, {}) && context.HasGlsl()) {
    ReadString(context, kGlslQuery);
  }
}

}  // namespace glgate

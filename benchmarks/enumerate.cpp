// What a program pays at start-up to learn what the driver has.

#include "benchmarks/families.h"
#include "probe/limit_query.h"

namespace glgate {
namespace {

Timer SetFromSingleString(const Subject& subject) {
  Require(!subject.live().IsCore(), "a core profile has no single string of extensions");
  const auto read = [gl = &subject.gl()] {
    const auto* list = reinterpret_cast<const char*>(gl->GetString(GL_EXTENSIONS));
    Verify(list != nullptr, "glGetString(GL_EXTENSIONS) returned NULL");
    return ExtensionSet::Parse(list);
  };
  return Loop(read);
}

Timer SetFromIndexedList(const Subject& subject) {
  Require(subject.live().AtLeast({3, 0}, {3, 0}), "glGetStringi needs version 3.0");
  const auto read = [gl = &subject.gl()] {
    ExtensionSet set;
    const GLint count = GetInteger(*gl, GL_NUM_EXTENSIONS);
    for (GLint i = 0; i < count; ++i) {
      const auto* name = reinterpret_cast<const char*>(gl->GetStringi(GL_EXTENSIONS, i));
      if (name != nullptr) set.Insert(name);
    }
    return set;
  };
  Verify(subject.extensions() == read(), "the extensions changed between two readings");
  return Loop(read);
}

Timer LoadingFunctions(const Subject& subject) {
  return Loop([live = &subject.live()] { return LoadGl(live->load).GetError; });
}

// All that `glgate capture` asks of one context.
Timer Capturing(const Subject& subject) {
  return Loop([live = &subject.live()] {
    LiveContext fresh = AttachToContext(live->facts.kind, live->load);
    ReadExtensions(fresh);
    for (const Limit& limit : AllLimits()) ReadLimit(fresh, limit);
    return fresh.facts.limits.size();
  });
}

}  // namespace

void AddEnumerateRows(Subject& subject, Rows& rows) {
  rows.push_back({"enumerate/single_string", [&] { return SetFromSingleString(subject); }});
  rows.push_back({"enumerate/indexed_list", [&] { return SetFromIndexedList(subject); }});
  rows.push_back({"enumerate/load_functions", [&] { return LoadingFunctions(subject); }});
  rows.push_back({"enumerate/capture", [&] { return Capturing(subject); }});
}

}  // namespace glgate

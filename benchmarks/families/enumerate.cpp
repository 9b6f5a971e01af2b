// What a program pays at start-up to learn what the driver has.

#include "benchmarks/families/families.h"
#include "probe/limit_query.h"
#include "probe/read_capability.h"

namespace glgate {
namespace {

Timer SetFromSingleString(const BenchTarget& target) {
  Require(!target.live().IsCore(), "a core profile has no single string of extensions");
  const auto read = [gl = &target.gl()] {
    const auto* list = reinterpret_cast<const char*>(gl->GetString(GL_EXTENSIONS));
    Verify(list != nullptr, "glGetString(GL_EXTENSIONS) returned NULL");
    return ExtensionSet::Parse(list);
  };
  return Loop(read);
}

Timer SetFromIndexedList(const BenchTarget& target) {
  Require(target.live().AtLeast({3, 0}, {3, 0}), "glGetStringi needs version 3.0");
  const auto read = [gl = &target.gl()] {
    ExtensionSet set;
    const GLint count = GetInteger(*gl, GL_NUM_EXTENSIONS);
    for (GLint i = 0; i < count; ++i) {
      const auto* name = reinterpret_cast<const char*>(gl->GetStringi(GL_EXTENSIONS, i));
      if (name != nullptr) set.Insert(name);
    }
    return set;
  };
  Verify(target.extensions() == read(), "the extensions changed between two readings");
  return Loop(read);
}

Timer LoadingFunctions(const BenchTarget& target) {
  return Loop([live = &target.live()] {
    void* last = nullptr;
    for (const char* name : CoreFunctionNames()) last = live->load(name);
    return last;
  });
}

// Reads the extensions and every limit of one context, as `glgate capture` does.
Timer Capturing(const BenchTarget& target) {
  return Loop([live = &target.live()] {
    LiveContext fresh = AttachToContext(live->facts.kind, live->load);
    ReadExtensions(fresh);
    for (const Limit& limit : AllLimits()) ReadCapability(fresh, limit);
    return fresh.facts.values.size();
  });
}

}  // namespace

void AddEnumerateRows(BenchTarget& target, Rows& rows) {
  rows.push_back({"enumerate/single_string", [&] { return SetFromSingleString(target); }});
  rows.push_back({"enumerate/indexed_list", [&] { return SetFromIndexedList(target); }});
  rows.push_back({"enumerate/load_functions", [&] { return LoadingFunctions(target); }});
  rows.push_back({"enumerate/capture", [&] { return Capturing(target); }});
}

}  // namespace glgate

#include "cases/contract/indexed_strings.h"

#include <algorithm>

#include "base/fmt.h"
#include "probe/state_query.h"

namespace glgate::contract {

std::optional<GLuint> CountOf(const Gl& gl, const StringList& list, FaultList& faults) {
  const LimitAnswer count = QueryState(gl, {list.count_name});
  if (gl.GetStringi == nullptr) {
    faults.Fail("no glGetStringi");
  } else if (count.value.empty()) {
    faults.Fail(fmt::format("no {}: {}", list.count_title, count.failure));
  } else if (count.value[0] < 0 || count.value[0] > kMaxIndexedStrings) {
    faults.Fail(fmt::format("{} for {}", ValueText(count.value), list.count_title));
  } else {
    return static_cast<GLuint>(count.value[0].AsInt64());
  }
  return std::nullopt;
}

std::vector<std::string> ReadList(const Gl& gl, const StringList& list, FaultList& faults) {
  const GLuint count = CountOf(gl, list, faults).value_or(0);
  std::vector<std::string> strings;
  std::vector<const GLubyte*> kept;
  for (GLuint i = 0; i < count; ++i) {
    const GLubyte* const pointer = gl.GetStringi(list.name, i);
    const std::optional<std::string> text = CopyString(pointer);
    if (const GLenum error = TakeError(gl); !text || error != GL_NO_ERROR) {
      faults.Fail(
          fmt::format("{} at index {} of {}, with {}", Quoted(text), i, count, ErrorName(error)));
    }
    if (!text) continue;
    strings.push_back(*text);
    kept.push_back(pointer);
  }
  // The strings are static, but some drivers write each into the same buffer.
  for (std::size_t i = 0; i < kept.size(); ++i) {
    if (strings[i] == reinterpret_cast<const char*>(kept[i])) continue;
    faults.Fail(fmt::format("{} overwritten by a later call", Quoted(strings[i])));
    break;
  }
  return strings;
}

void FindDuplicates(std::vector<std::string> strings, FaultList& faults) {
  std::sort(strings.begin(), strings.end());
  for (auto first = strings.begin(); first != strings.end();) {
    const auto end = std::upper_bound(first, strings.end(), *first);
    if (end - first > 1) faults.Fail(fmt::format("{} {} times", Quoted(*first), end - first));
    first = end;
  }
}

}  // namespace glgate::contract

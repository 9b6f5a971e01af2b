#pragma once

#include "cases/contract/fault_list.h"
#include "probe/live_context.h"

namespace glgate::contract {

// A list that glGetStringi gives.
struct StringList {
  const char* title;
  GLenum name;
  const char* count_title;
  GLenum count_name;
};

inline constexpr StringList kExtensionStrings = {"GL_EXTENSIONS", GL_EXTENSIONS,
                                                 "GL_NUM_EXTENSIONS", GL_NUM_EXTENSIONS};
inline constexpr StringList kGlslStrings = {
    "GL_SHADING_LANGUAGE_VERSION", GL_SHADING_LANGUAGE_VERSION, "GL_NUM_SHADING_LANGUAGE_VERSIONS",
    GL_NUM_SHADING_LANGUAGE_VERSIONS};

// The length of the list. Records a fault and returns nothing if the count is implausible or the
// driver lacks glGetStringi.
std::optional<GLuint> CountOf(const Gl& gl, const StringList& list, FaultList& faults);

// The strings of the list, in order. Records a fault for NULL, an error or a string that changes.
std::vector<std::string> ReadList(const Gl& gl, const StringList& list, FaultList& faults);

// Records a fault for each string that appears more than once.
void FindDuplicates(std::vector<std::string> strings, FaultList& faults);

}  // namespace glgate::contract

#pragma once

#include "cases/contract/findings.h"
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

// Nothing, and a fault, if the count is not believable or there is no glGetStringi.
std::optional<GLuint> CountOf(const Gl& gl, const StringList& list, Findings& findings);

// The strings that are there, in order. NULL, an error and a string that changes are faults.
std::vector<std::string> ReadList(const Gl& gl, const StringList& list, Findings& findings);

// A fault for each string that is there more than once.
void FindDuplicates(std::vector<std::string> strings, Findings& findings);

}  // namespace glgate::contract

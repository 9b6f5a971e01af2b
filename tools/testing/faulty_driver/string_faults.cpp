// Wrong answers from glGetString and glGetStringi.

#include <array>
#include <cstdio>
#include <memory>

#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"

namespace glgate::faulty {
namespace {

const GLubyte* BytesOf(const std::optional<std::string>& text) {
  return text ? reinterpret_cast<const GLubyte*>(text->c_str()) : nullptr;
}

// The text NULL stands for a null pointer.
std::optional<std::string> TakeText(Arguments& arguments) {
  std::string text = arguments.TakeRest();
  if (text == "NULL") return std::nullopt;
  return text;
}

void OverrideString(GLenum wanted, const std::optional<std::string>& text) {
  Intercept<&Gl::GetString>(
      [=](const auto& real, GLenum name) { return name == wanted ? BytesOf(text) : real(name); });
}

void WrongVersion(Arguments& arguments) { OverrideString(GL_VERSION, TakeText(arguments)); }

void WrongString(Arguments& arguments) {
  const GLenum name = arguments.TakeEnum();
  OverrideString(name, TakeText(arguments));
}

void WrongIndexedString(Arguments& arguments) {
  const GLenum wanted = arguments.TakeEnum();
  const Number wanted_index = arguments.TakeNumber();
  const std::optional<std::string> text = TakeText(arguments);
  Intercept<&Gl::GetStringi>([=](const auto& real, GLenum name, GLuint index) {
    return name == wanted && wanted_index == index ? BytesOf(text) : real(name, index);
  });
}

// Returns every string in the same buffer, so each call overwrites the result of the one before.
template <auto Getter>
void OneBuffer(Arguments& /*arguments*/) {
  const auto buffer = std::make_shared<std::array<char, 1 << 16>>();
  Intercept<Getter>([buffer](const auto& real, auto... values) -> const GLubyte* {
    const GLubyte* const text = real(values...);
    if (text == nullptr) return nullptr;
    std::snprintf(buffer->data(), buffer->size(), "%s", reinterpret_cast<const char*>(text));
    return reinterpret_cast<const GLubyte*>(buffer->data());
  });
}

}  // namespace

std::vector<FaultKind> StringFaults() {
  return {{"indexed_string:ENUM:INDEX:TEXT|NULL", WrongIndexedString},
          {"one_indexed_buffer", OneBuffer<&Gl::GetStringi>},
          {"one_string_buffer", OneBuffer<&Gl::GetString>},
          {"string:ENUM:TEXT|NULL", WrongString},
          {"version:TEXT", WrongVersion}};
}

}  // namespace glgate::faulty

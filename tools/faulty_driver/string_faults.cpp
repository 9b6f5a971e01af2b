// Wrong answers from glGetString.

#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"

namespace glgate::faulty {
namespace {

void OverrideString(GLenum wanted, const std::string& text) {
  Intercept<&Gl::GetString>([=](auto real, GLenum name) {
    return name == wanted ? reinterpret_cast<const GLubyte*>(text.c_str()) : real(name);
  });
}

void WrongVersion(Arguments& arguments) { OverrideString(GL_VERSION, arguments.TakeRest()); }

void WrongString(Arguments& arguments) {
  const GLenum name = arguments.TakeEnum();
  OverrideString(name, arguments.TakeRest());
}

}  // namespace

std::vector<FaultKind> StringFaults() {
  return {{"string:ENUM:TEXT", WrongString}, {"version:TEXT", WrongVersion}};
}

}  // namespace glgate::faulty

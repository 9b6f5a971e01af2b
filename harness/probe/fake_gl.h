// A fake driver for unit tests, which answers from tables that the test fills in.
// GL functions take no object, so they talk to the newest FakeGl.
#pragma once

#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "probe/live_context.h"

namespace glgate {

// GL functions take no object, so they talk to the newest FakeGl.
class FakeGl {
 public:
  FakeGl(ContextKind kind, const std::string& version) : kind_(kind) {
    current_ = this;
    strings[GL_VERSION] = version;
    Define(
        "glGetError", +[] {
          return current_->stuck ? current_->error : std::exchange(current_->error, GL_NO_ERROR);
        });
    Define("glGetString", &GetString);
    Define("glGetStringi", &GetStringi);
    Define("glGetBooleanv", &Get<GLboolean>);
    Define("glGetIntegerv", &Get<GLint>);
    Define("glGetInteger64v", &Get<GLint64>);
    Define("glGetFloatv", &Get<GLfloat>);
    Define("glGetDoublev", &Get<GLdouble>);
    SetExtensions({});
  }
  FakeGl(const FakeGl&) = delete;
  FakeGl& operator=(const FakeGl&) = delete;

  static FakeGl& Current() { return *current_; }

  template <typename Function>
  void Define(const std::string& name, Function* function) {
    functions[name] = reinterpret_cast<void*>(function);
  }

  void SetList(GLenum name, GLenum count_name, const std::vector<std::string>& list) {
    lists[name].assign(list.begin(), list.end());
    Set<GLint>(count_name, {static_cast<GLint>(list.size())});
  }

  void SetExtensions(const std::vector<std::string>& names) {
    SetList(GL_EXTENSIONS, GL_NUM_EXTENSIONS, names);
    strings[GL_EXTENSIONS] = "";
    for (const std::string& name : names) strings[GL_EXTENSIONS] += name + ' ';
  }

  // What the glGet function of that type writes. A name that was never set is an error.
  template <typename Element>
  void Set(GLenum name, std::vector<Element> value) {
    std::get<State<Element>>(state_)[name] = std::move(value);
  }

  FunctionLoader Loader() const {
    return [this](const char* name) {
      const auto found = functions.find(name);
      return found == functions.end() ? other_functions : found->second;
    };
  }

  LiveContext Attach() const {
    LiveContext context = AttachToContext(kind_, Loader());
    ReadExtensions(context);
    return context;
  }

  std::map<GLenum, std::string> strings = {
      {GL_VENDOR, "Acme"}, {GL_RENDERER, "Anvil"}, {GL_SHADING_LANGUAGE_VERSION, "4.60"}};
  std::map<GLenum, std::vector<std::optional<std::string>>> lists;
  std::map<std::string, void*> functions;
  void* other_functions = nullptr;  // what the loader has for all other names
  GLenum error = GL_NO_ERROR;
  bool stuck = false;  // the error never clears

 private:
  template <typename Element>
  using State = std::map<GLenum, std::vector<Element>>;

  static const GLubyte* Refuse(GLenum reason) {
    current_->error = reason;
    return nullptr;
  }

  static const GLubyte* GetString(GLenum name) {
    if (!current_->strings.contains(name)) return Refuse(GL_INVALID_ENUM);
    return reinterpret_cast<const GLubyte*>(current_->strings[name].c_str());
  }

  static const GLubyte* GetStringi(GLenum name, GLuint index) {
    if (!current_->lists.contains(name)) return Refuse(GL_INVALID_ENUM);
    if (index >= current_->lists[name].size()) return Refuse(GL_INVALID_VALUE);
    const std::optional<std::string>& text = current_->lists[name][index];
    return text ? reinterpret_cast<const GLubyte*>(text->c_str()) : nullptr;
  }

  template <typename Element>
  static void Get(GLenum name, Element* out) {
    auto& state = std::get<State<Element>>(current_->state_);
    if (!state.contains(name)) {
      Refuse(GL_INVALID_ENUM);
      return;
    }
    for (const Element element : state[name]) *out++ = element;
  }

  static inline FakeGl* current_ = nullptr;
  ContextKind kind_;
  std::tuple<State<GLboolean>, State<GLint>, State<GLint64>, State<GLfloat>, State<GLdouble>>
      state_;
};

}  // namespace glgate

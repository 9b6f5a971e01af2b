// Single queries in a hot loop, on an idle context.

#include "benchmarks/families/families.h"

namespace glgate {
namespace {

struct Since {
  Version gl;
  Version gles;
};

class QueryAdder {
 public:
  QueryAdder(const BenchTarget& target, Rows& rows) : target_(target), rows_(rows) {}

  // A row that times `call(function)`, with the bare address of a function of the table.
  template <typename Member, typename Call>
  void Add(const std::string& name, Member member, Call call, Since since = {}) const {
    rows_.push_back({"query/" + name, [&target = target_, member, call, since] {
                       const LiveContext& context = target.live();
                       Require(context.AtLeast(since.gl, since.gles),
                               "it needs OpenGL " + VersionText(since.gl) + " or OpenGL ES " +
                                   VersionText(since.gles));
                       const auto function = (context.gl.*member).address();
                       Verify(function != nullptr, "the driver lacks the function");
                       return Loop([function, call] { return call(function); });
                     }});
  }

  template <typename Value, typename Table>
  void AddGetter(const std::string& name, GlFunction<void(GLenum, Value*)> Table::*member,
                 Since since = {}) const {
    const auto getting = [](GLenum query) {
      return [query](auto get) {
        Value value{};
        get(query, &value);
        return value;
      };
    };
    Add(name + "/constant", member, getting(GL_MAX_TEXTURE_SIZE), since);
    Add(name + "/bound", member, getting(GL_TEXTURE_BINDING_2D), since);
  }

 private:
  const BenchTarget& target_;
  Rows& rows_;
};

}  // namespace

void AddQueryRows(BenchTarget& target, Rows& rows) {
  const QueryAdder adder(target, rows);
  adder.Add("glGetString", &Gl::GetString, [](auto get) { return get(GL_VERSION); });
  adder.AddGetter("glGetIntegerv", &Gl::GetIntegerv);
  adder.AddGetter("glGetFloatv", &Gl::GetFloatv);
  adder.AddGetter("glGetBooleanv", &Gl::GetBooleanv);
  adder.AddGetter("glGetInteger64v", &Gl::GetInteger64v, {{3, 2}, {3, 0}});
  adder.Add("glGetIntegeri_v/bound", &Gl::GetIntegeri_v,
            [](auto get) {
              GLint buffer = 0;
              get(GL_UNIFORM_BUFFER_BINDING, 0, &buffer);
              return buffer;
            },
            {{3, 1}, {3, 0}});
  adder.Add("glGetError", &Gl::GetError, [](auto get) { return get(); });
  adder.Add("glIsEnabled", &Gl::IsEnabled, [](auto is_enabled) { return is_enabled(GL_BLEND); });
  adder.Add("glGetInternalformativ", &Gl::GetInternalformativ,
            [](auto get) {
              GLint count = 0;
              get(GL_RENDERBUFFER, GL_RGBA8, GL_NUM_SAMPLE_COUNTS, 1, &count);
              return count;
            },
            {{4, 2}, {3, 0}});
}

}  // namespace glgate

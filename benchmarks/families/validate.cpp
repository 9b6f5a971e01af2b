// Queries that make the driver validate its state. Each is timed on unchanged state, after a state
// change, and between draws, which Apple's guide to hardware acceleration advises against.

#include <memory>

#include "benchmarks/families/families.h"

namespace glgate {
namespace {

constexpr int kDrawsInFrame = 100;

struct Validation {
  std::function<bool()> query;   // whether the state is valid
  std::function<void()> change;  // changes the state that the query validates
};

Validation FramebufferValidation(BenchTarget& target) {
  return {[gl = &target.gl()] {
            return gl->CheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
          },
          [scene = &target.scene()] { scene->ChangeAttachment(); }};
}

Validation ProgramValidation(BenchTarget& target) {
  return {[gl = &target.gl(), program = target.scene().program()] {
            GLint valid = GL_FALSE;
            gl->ValidateProgram(program);
            gl->GetProgramiv(program, GL_VALIDATE_STATUS, &valid);
            return valid == GL_TRUE;
          },
          [scene = &target.scene()] { scene->ChangeSampler(); }};
}

GlObject NewStage(const LiveContext& context, GLenum stage, const std::string& body) {
  const std::string text = Preamble(DialectOf(context), stage) + body;
  const char* const characters = text.c_str();
  const GLuint id = context.gl.CreateShaderProgramv(stage, 1, &characters);
  return {id, Cleanup([&gl = context.gl, id] { gl.DeleteProgram(id); })};
}

// One vertex program, and two fragment programs to switch between.
class Pipeline {
 public:
  explicit Pipeline(const LiveContext& context) : gl_(&context.gl) {
    const std::string outputs = context.IsGles() ? "" : "out gl_PerVertex { vec4 gl_Position; };\n";
    vertex_ = NewStage(context, GL_VERTEX_SHADER, outputs + ProgramSource().vertex);
    for (GlObject& fragment : fragments_) {
      fragment = NewStage(context, GL_FRAGMENT_SHADER, "void main() { frag_color = vec4(1); }\n");
    }
    GLuint id = 0;
    gl_->GenProgramPipelines(1, &id);
    pipeline_ = {id, Cleanup([gl = gl_, id] { gl->DeleteProgramPipelines(1, &id); })};
    gl_->UseProgramStages(id, GL_VERTEX_SHADER_BIT, vertex_.id);
    Change();
  }

  void Change() {
    fragment_ ^= 1;
    gl_->UseProgramStages(pipeline_.id, GL_FRAGMENT_SHADER_BIT, fragments_[fragment_].id);
  }

  bool IsValid() const {
    GLint valid = GL_FALSE;
    gl_->ValidateProgramPipeline(pipeline_.id);
    gl_->GetProgramPipelineiv(pipeline_.id, GL_VALIDATE_STATUS, &valid);
    return valid == GL_TRUE;
  }

 private:
  const Gl* gl_;
  GlObject vertex_;
  std::array<GlObject, 2> fragments_;
  GlObject pipeline_;
  int fragment_ = 0;
};

Validation PipelineValidation(BenchTarget& target) {
  Require(target.live().AtLeast({4, 1}, {3, 1}), "it needs OpenGL 4.1 or OpenGL ES 3.1");
  const auto pipeline = std::make_shared<Pipeline>(target.live());
  return {[pipeline] { return pipeline->IsValid(); }, [pipeline] { pipeline->Change(); }};
}

template <std::optional<bool> (Context::*Ask)()>
Validation GpuValidation(BenchTarget& target) {
  const auto answers = [context = &target.context()] { return (context->*Ask)().has_value(); };
  Require(answers(), "only CGL has this query");
  return {answers, [scene = &target.scene()] { scene->ChangeSampler(); }};
}

Timer DrawingFrames(BenchTarget& target, const std::function<bool()>& after_each_draw) {
  return Loop([scene = &target.scene(), gl = &target.gl(), after_each_draw] {
    for (int draw = 0; draw < kDrawsInFrame; ++draw) {
      scene->Draw();
      if (after_each_draw) after_each_draw();
    }
    gl->Finish();
  });
}

void AddValidation(BenchTarget& target, const std::string& query, Validation (*make)(BenchTarget&),
                   Rows& rows) {
  const auto add = [&](const char* name, auto timer_for) {
    rows.push_back({"validate/" + query + "/" + name, [&target, make, timer_for] {
                      const Validation validation = make(target);
                      for (int state = 0; state < 2; ++state) {
                        validation.change();
                        Verify(validation.query(), "the driver calls a valid state invalid");
                      }
                      return timer_for(validation);
                    }});
  };
  add("clean", [](const Validation& validation) { return Loop(validation.query); });
  add("change_alone", [](const Validation& validation) { return Loop(validation.change); });
  add("change_and_query", [](const Validation& validation) {
    return Loop([validation] {
      validation.change();
      return validation.query();
    });
  });
  add("in_100_draws",
      [&target](const Validation& validation) { return DrawingFrames(target, validation.query); });
}

}  // namespace

void AddValidateRows(BenchTarget& target, Rows& rows) {
  rows.push_back({"validate/no_query/in_100_draws", [&] { return DrawingFrames(target, {}); }});
  AddValidation(target, "glCheckFramebufferStatus", FramebufferValidation, rows);
  AddValidation(target, "glValidateProgram", ProgramValidation, rows);
  AddValidation(target, "glValidateProgramPipeline", PipelineValidation, rows);
  AddValidation(target, "kCGLCPGPUVertexProcessing",
                GpuValidation<&Context::ProcessesVerticesOnGpu>, rows);
  AddValidation(target, "kCGLCPGPUFragmentProcessing",
                GpuValidation<&Context::ProcessesFragmentsOnGpu>, rows);
}

}  // namespace glgate

#include <gtest/gtest.h>

#include "gate/gate_for_test.h"

namespace glgate {
namespace {

using Limits = GateTest;

TEST_F(Limits, JudgesEachLimitInItsOwnDirection) {
  const auto limit = [](const std::string& row) { return "limits: {" + row + '}'; };
  Expect({{limit("GL_MAX_TEXTURE_SIZE: 8192"), "pass"},
          {limit("GL_MAX_TEXTURE_SIZE: 8193"), "fail"},
          {limit("GL_MAX_TEXTURE_SIZE: {max: 4096}"), "fail"},
          {limit("GL_MAX_TEXTURE_SIZE: {min: 8193, advisory: true}"), "warn"},
          {limit("GL_MAX_TEXTURE_SIZE: [{min: 9000}, {min: 9999, advisory: true}]"), "fail"},
          {limit("GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT: 256"), "pass"},
          {limit("GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT: 32"), "fail"},
          {limit("GL_MAX_VIEWPORT_DIMS: [8192, 4096]"), "pass"},
          {limit("GL_MAX_VIEWPORT_DIMS: 8192"), "fail"},
          {limit("GL_ALIASED_LINE_WIDTH_RANGE: [1, 7.5]"), "pass"},
          {limit("GL_ALIASED_LINE_WIDTH_RANGE: {includes: [0.5, 4]}"), "fail"},
          {limit("GL_MAX_RENDERBUFFER_SIZE: GL_MAX_TEXTURE_SIZE / 2"), "pass"},
          {limit("GL_MAX_RENDERBUFFER_SIZE: GL_MAX_TEXTURE_SIZE"), "fail"},
          {limit("GL_MAX_RENDERBUFFER_SIZE: GL_MAX_3D_TEXTURE_SIZE"), "unknown"},
          {limit("GL_MAX_3D_TEXTURE_SIZE: 0"), "unknown"},
          {limit("GL_MAX_LIGHTS: 0"), "fail"},
          {limit("GL_MAX_DRAW_BUFFERS: 0"), "fail"},
          {limit("GL_MAX_VERTEX_ATTRIBS: 0"), "crash"}});
}

TEST_F(Limits, LetsATwinAnswerOnlyForALimitThatWasNotRecorded) {
  Expect({{"limits: {GL_MAX_VERTEX_UNIFORM_COMPONENTS: 1024}", "pass"},
          {"limits: {GL_MAX_VERTEX_UNIFORM_COMPONENTS: 1025}", "fail"},
          {"limits: {GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: 1024}", "fail"}});
}

}  // namespace
}  // namespace glgate

#include "probe/state_query.h"

namespace glgate {
namespace {

template <typename Element, typename Plain, typename Indexed>
LimitAnswer AskState(const Gl& gl, const StateQuery& query, Plain plain, Indexed indexed) {
  if (!query.indexed) {
    return Ask<Element>(gl, plain, GetterName(query), query.size,
                        [&query](Plain get, Element* out) { get(query.name, out); });
  }
  return Ask<Element>(gl, indexed, GetterName(query), query.size,
                      [&query](Indexed get, Element* out) {
                        for (GLuint i = 0; i < query.size; ++i) get(query.name, i, out + i);
                      });
}

}  // namespace

std::string GetterName(const StateQuery& query) {
  constexpr const char* kStems[] = {"glGetBoolean", "glGetInteger", "glGetInteger64", "glGetFloat",
                                    "glGetDouble"};
  return std::string(kStems[static_cast<int>(query.type)]) + (query.indexed ? "i_v" : "v");
}

bool HasGetter(const LiveContext& context, const StateQuery& query) {
  switch (query.type) {
    case StateType::kBoolean:
      return !query.indexed || context.AtLeast({3, 0}, {3, 1});
    case StateType::kInteger:
      return !query.indexed || context.AtLeast({3, 0}, {3, 0});
    case StateType::kInteger64:
      return context.AtLeast({3, 2}, {3, 0}) || (!query.indexed && context.Has("GL_ARB_sync"));
    case StateType::kFloat:
      return !query.indexed || context.AtLeast({4, 1}, kNever);
    case StateType::kDouble:
      break;
  }
  return context.AtLeast(query.indexed ? Version{4, 1} : Version{}, kNever);
}

LimitAnswer QueryState(const Gl& gl, const StateQuery& query) {
  switch (query.type) {
    case StateType::kBoolean:
      return AskState<GLboolean>(gl, query, gl.GetBooleanv, gl.GetBooleani_v);
    case StateType::kInteger:
      return AskState<GLint>(gl, query, gl.GetIntegerv, gl.GetIntegeri_v);
    case StateType::kInteger64:
      return AskState<GLint64>(gl, query, gl.GetInteger64v, gl.GetInteger64i_v);
    case StateType::kFloat:
      return AskState<GLfloat>(gl, query, gl.GetFloatv, gl.GetFloati_v);
    case StateType::kDouble:
      break;
  }
  return AskState<GLdouble>(gl, query, gl.GetDoublev, gl.GetDoublei_v);
}

bool ReportsNoErrors(const LiveContext& context) {
  if (!context.AtLeast({3, 0}, {3, 2})) return false;
  const Numbers flags = QueryState(context.gl, {GL_CONTEXT_FLAGS}).value;
  return !flags.empty() && (flags[0].AsInt64() & GL_CONTEXT_FLAG_NO_ERROR_BIT) != 0;
}

}  // namespace glgate

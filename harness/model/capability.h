#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "model/key.h"
#include "model/version.h"

namespace glgate {

// The type of a capability's value.
enum class Shape {
  kNumber,
  kTuple,  // a fixed count of numbers
  kRange,  // a low number and a high one
  kList,   // any count of numbers, in no order
  kFlag,
  kText,
  kVersion,  // text that holds a version
  kGlslVersion,
  kSet,     // of extension names
  kFormat,  // what a format can do
};

// Whether each context has its own value, or the renderer has one for all.
enum class Scope { kContext, kRenderer };

// The comments at the top of limits.tsv and capabilities.tsv explain these three enums.
enum class Direction { kMore, kLess, kRange, kNone };
enum class Role { kPlain, kAlignment, kSignedOffset, kVectors, kFramebuffer };
enum class Getter {
  kInt,
  kInt64,
  kUint64,
  kFloat,
  kBool,
  kIndexed,
  kAttachment,
  kConvolution,
  kPrecision,
  kCounter,
  kList,
  kString,
  kExtensions,
  kFormat,
  kTestDraw,
  kPlatform,
};

// One way for a query to be valid: at least this version, with all of these extensions.
struct Route {
  Api api;
  Version since;
  std::array<std::string_view, 3> extensions;  // empty where unused
};

// One thing that glgate can read from a driver: a row of the catalogue. Its address identifies it.
struct Capability {
  std::string_view name;
  Kind kind = Kind::kLimit;  // with `test_name`, its key
  std::string_view test_name;

  // What its value is.
  Shape shape = Shape::kNumber;
  std::size_t size = 1;  // of a number, tuple or range
  Direction direction = Direction::kMore;
  Role role = Role::kPlain;
  int twin_index = -1;

  // Where it exists.
  Scope scope = Scope::kContext;
  std::span<const Route> routes;
  bool compatibility_only = false;
  std::string_view window_system;  // empty for any
  std::string_view refused_by;

  // How it is read.
  Getter getter = Getter::kInt;
  std::uint32_t gl_enum = 0;             // 0 where the name is glgate's own
  std::array<std::uint32_t, 3> query{};  // the getter's other arguments; 0 where unused

  // Its section in a snapshot, and its key in an expectation.
  std::string_view section;
  std::string_view yaml_key;
};

inline Key KeyOf(const Capability& capability) {
  return {capability.kind, std::string(capability.test_name)};
}

}  // namespace glgate

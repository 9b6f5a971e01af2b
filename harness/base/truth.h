// Three-valued logic. A fact that a snapshot or dump did not record is unknown, not false.
#pragma once

#include <algorithm>

namespace glgate {

enum class Truth { kNo, kUnknown, kYes };

constexpr Truth Known(bool value) { return value ? Truth::kYes : Truth::kNo; }
constexpr Truth Both(Truth a, Truth b) { return std::min(a, b); }
constexpr Truth Either(Truth a, Truth b) { return std::max(a, b); }
constexpr Truth Not(Truth a) { return a == Truth::kUnknown ? a : Known(a == Truth::kNo); }

}  // namespace glgate

#include "model/format.h"

namespace glgate {
namespace {

struct FormatRow {
  FormatLayout layout;
  std::span<const Route> promises[6];  // by Promise
};

#include "model/format_rows.inc"

const FormatRow& RowOfFormat(const Format& format) {
  return kFormatRows[&format - AllFormats().data()];
}

}  // namespace

const FormatLayout& LayoutOf(const Format& format) { return RowOfFormat(format).layout; }

bool IsPromised(const ContextFacts& context, const Format& format, Promise promise) {
  const std::span<const Route> routes = RowOfFormat(format).promises[static_cast<int>(promise)];
  return IsAnyRouteOpen(context, routes) == Truth::kYes;
}

bool RecordsFormats(const ContextFacts& context) {
  for (auto it = context.values.lower_bound(AllFormats().data());
       it != context.values.end() && it->first->kind == Kind::kFormat; ++it) {
    if (!it->second.no_answer) return true;
  }
  return false;
}

}  // namespace glgate

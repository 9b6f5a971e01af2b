#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/fault_list.h"
#include "cases/contract/formats_of.h"
#include "cases/toolkit/core_names.h"
#include "cases/toolkit/errors.h"
#include "cases/toolkit/format_objects.h"
#include "cases/toolkit/format_trial.h"
#include "cases/toolkit/render_target.h"

namespace glgate::contract {
namespace {

void ReadWithOwnFormat(const LiveContext& context, const Format& format, Attachment attachment) {
  const Gl& gl = context.gl;
  const FormatFramebuffer framebuffer(context, format, attachment);
  const GLint read_format = GetInteger(gl, GL_IMPLEMENTATION_COLOR_READ_FORMAT);
  const GLint read_type = GetInteger(gl, GL_IMPLEMENTATION_COLOR_READ_TYPE);
  CheckError(gl, "asking for the read format");
  std::array<double, 4> pixel{};  // twice the size of the largest
  gl.ReadPixels(0, 0, 1, 1, read_format, read_type, pixel.data());
  CheckError(gl, fmt::format("glReadPixels with format 0x{:04X} and type 0x{:04X}", read_format,
                             read_type));
}

}  // namespace

Outcome ReadFormat(const LiveContext& context) {
  FaultList faults("a read format and type that glReadPixels accepts");
  const LiveContext aliased = WithCoreNames(context);
  const Cleanup framebuffer = KeepFramebuffer(aliased);
  std::size_t count = 0;
  for (const Format* format : FormatsOf(context)) {
    const FormatSupport support = TryFormat(aliased, *format);
    if (!LayoutOf(*format).IsColor() || !support.abilities.Has(Ability::kRender)) continue;
    ++count;
    try {
      ReadWithOwnFormat(aliased, *format, AttachmentFor(support));
    } catch (const DriverFailure& failure) {
      faults.Fail(fmt::format("for {}, {}", format->name, failure.what()));
    }
  }
  return count == 0 ? Skipped("no format can be rendered to")
                    : faults.Conclude(Counted(count, "format"));
}

}  // namespace glgate::contract

// What can be learnt of a format without creating an object or changing any state.
#pragma once

#include "model/format.h"
#include "probe/live_context.h"
#include "probe/state_query.h"

namespace glgate {

// Whether glGetInternalformativ gives sample counts.
bool HasSampleCountQuery(const LiveContext& context);
// Whether it takes all the other questions of GL_ARB_internalformat_query2.
bool HasFormatQueries(const LiveContext& context);

LimitAnswer QueryFormat(const Gl& gl, GLenum target, const Format& format, GLenum name,
                        std::size_t size = 1);

// The counts as the driver lists them. The answer has a failure if the query has one.
LimitAnswer QuerySampleCounts(const Gl& gl, GLenum target, const Format& format);

// What the version and the extensions promise, less what the driver's queries deny. `renders` is
// the status of a framebuffer with the format, if the caller could try one.
FormatSupport ClaimedSupport(const LiveContext& context, const Format& format,
                             std::optional<bool> renders = std::nullopt);

}  // namespace glgate

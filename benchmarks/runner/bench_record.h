// What passes between glgate and glgate-bench, after the greeting and in the framing of
// formats/probe_record.h.
#pragma once

#include "benchmarks/runner/bench_message.h"

namespace glgate {

std::string BenchRequestRecord(const BenchRequest& request);
std::string BenchReplyRecord(const BenchReply& reply);

// Both take what RecordIn gave, and throw InputError.
BenchRequest ParseBenchRequest(std::string_view record);
BenchReply ParseBenchReply(std::string_view record);

}  // namespace glgate

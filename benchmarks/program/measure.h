#pragma once

#include "benchmarks/families/bench_target.h"
#include "benchmarks/families/row.h"

namespace glgate {

using SendReply = std::function<void(const BenchReply&)>;

// Measures one repetition of each row with Google Benchmark. It announces each row before running
// it, so that glgate knows which row a crash belongs to, and sends each row once it is measured or
// left out.
void MeasureRows(const BenchTarget& target, const Rows& rows, const SendReply& send);

}  // namespace glgate

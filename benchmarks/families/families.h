// A new family is a file, a declaration here and a line in families.cpp.
#pragma once

#include "benchmarks/families/bench_target.h"
#include "benchmarks/families/row.h"

namespace glgate {

// The names are the same for every target, which must outlive the rows.
Rows AllRows(BenchTarget& target);

void AddCalibrationRows(Rows& rows);
void AddParseRows(BenchTarget& target, Rows& rows);
void AddLookupRows(BenchTarget& target, Rows& rows);
void AddEnumerateRows(BenchTarget& target, Rows& rows);
void AddQueryRows(BenchTarget& target, Rows& rows);
void AddValidateRows(BenchTarget& target, Rows& rows);
void AddStallRows(BenchTarget& target, Rows& rows);
void AddContextRows(BenchTarget& target, Rows& rows);

}  // namespace glgate

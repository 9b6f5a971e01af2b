// To add a family, write it in a new file, declare it here and call it in families.cpp.
#pragma once

#include "benchmarks/families/bench_target.h"
#include "benchmarks/families/row.h"

namespace glgate {

// Every row of every family. The names do not depend on `target`, which must outlive the rows.
Rows AllRows(BenchTarget& target);

void AddCalibrationRows(Rows& rows);
void AddThreadCalibrationRows(Rows& rows);
void AddParseRows(BenchTarget& target, Rows& rows);
void AddLookupRows(BenchTarget& target, Rows& rows);
void AddEnumerateRows(BenchTarget& target, Rows& rows);
void AddQueryRows(BenchTarget& target, Rows& rows);
void AddValidateRows(BenchTarget& target, Rows& rows);
void AddStallRows(BenchTarget& target, Rows& rows);
void AddContextRows(BenchTarget& target, Rows& rows);

}  // namespace glgate

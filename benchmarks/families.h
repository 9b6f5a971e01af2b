// A new family is a file, a declaration here and a line in families.cpp.
#pragma once

#include "benchmarks/row.h"
#include "benchmarks/subject.h"

namespace glgate {

// The names are the same for every subject, which must outlive the rows.
Rows AllRows(Subject& subject);

void AddCalibrationRows(Rows& rows);
void AddParseRows(Subject& subject, Rows& rows);
void AddLookupRows(Subject& subject, Rows& rows);
void AddEnumerateRows(Subject& subject, Rows& rows);
void AddQueryRows(Subject& subject, Rows& rows);
void AddValidateRows(Subject& subject, Rows& rows);
void AddStallRows(Subject& subject, Rows& rows);
void AddContextRows(Subject& subject, Rows& rows);

}  // namespace glgate

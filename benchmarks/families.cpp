#include "benchmarks/families.h"

namespace glgate {

Rows AllRows(Subject& subject) {
  Rows rows;
  AddParseRows(subject, rows);
  AddLookupRows(subject, rows);
  AddEnumerateRows(subject, rows);
  AddQueryRows(subject, rows);
  AddValidateRows(subject, rows);
  AddStallRows(subject, rows);
  AddContextRows(subject, rows);
  AddCalibrationRows(rows);
  return rows;
}

}  // namespace glgate

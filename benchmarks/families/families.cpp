#include "benchmarks/families/families.h"

namespace glgate {

Rows AllRows(BenchTarget& target) {
  Rows rows;
  AddParseRows(target, rows);
  AddLookupRows(target, rows);
  AddEnumerateRows(target, rows);
  AddQueryRows(target, rows);
  AddValidateRows(target, rows);
  AddStallRows(target, rows);
  AddContextRows(target, rows);
  AddCalibrationRows(rows);
  AddThreadCalibrationRows(rows);
  return rows;
}

}  // namespace glgate

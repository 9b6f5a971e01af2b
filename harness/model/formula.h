#pragma once

#include <functional>
#include <string>
#include <vector>

#include "model/limit.h"

namespace glgate {

// A bound's min or max: a number, or arithmetic on limits such as "GL_MAX_TEXTURE_SIZE / 2".
class Formula {
 public:
  explicit Formula(Number constant);
  // Throws std::invalid_argument with the cause.
  static Formula Parse(std::string_view text);

  const std::string& text() const { return text_; }
  bool IsConstant() const { return Limits().empty(); }
  std::vector<const Limit*> Limits() const;

  // `value_of` is asked for each of Limits().
  Number Evaluate(const std::function<Numbers(const Limit&)>& value_of) const;

 private:
  class Parser;

  // The steps are in postfix order. At most one of `limit`, `unary` and `binary` is set; if none
  // is, the step pushes `number`.
  struct Step {
    const Limit* limit = nullptr;
    double (*unary)(double) = nullptr;
    double (*binary)(double, double) = nullptr;
    std::size_t element = 0;
    Number number;
  };

  Formula() = default;

  std::string text_;
  std::vector<Step> steps_;
};

}  // namespace glgate

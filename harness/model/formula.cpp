#include "model/formula.h"

#include <cmath>
#include <stdexcept>

#include "base/fmt.h"
#include "base/text.h"
#include "base/written_number.h"

namespace glgate {

// Recursive descent, a function for each level of precedence.
class Formula::Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) {}

  std::vector<Step> Parse() {
    // This bounds the recursion too.
    if (rest_.size() > 1000) throw std::invalid_argument("a formula has at most 1000 characters");
    Sum();
    if (!Trim(rest_).empty()) Expected("an operator");
    return std::move(steps_);
  }

 private:
  struct Function {
    std::string_view name;
    Step step;
  };

  [[noreturn]] void Expected(std::string_view what) const {
    throw std::invalid_argument(rest_.empty() ? fmt::format("expected {} at the end", what)
                                              : fmt::format("expected {} at '{}'", what, rest_));
  }

  bool Take(std::string_view symbol) {
    rest_ = Trim(rest_);
    return Consume(rest_, symbol);
  }

  void Require(std::string_view symbol) {
    if (!Take(symbol)) Expected(fmt::format("'{}'", symbol));
  }

  // If `symbol` is next, reads its right operand and emits the operation.
  bool Infix(std::string_view symbol, void (Parser::*operand)(), double (*apply)(double, double)) {
    if (!Take(symbol)) return false;
    (this->*operand)();
    steps_.push_back({.binary = apply});
    return true;
  }

  void Sum() {
    Product();
    while (Infix("+", &Parser::Product, [](double a, double b) { return a + b; }) ||
           Infix("-", &Parser::Product, [](double a, double b) { return a - b; })) {
    }
  }

  void Product() {
    Signed();
    while (Infix("*", &Parser::Signed, [](double a, double b) { return a * b; }) ||
           Infix("/", &Parser::Signed, [](double a, double b) { return a / b; })) {
    }
  }

  void Signed() {
    if (Take("-")) {
      Signed();
      steps_.push_back({.unary = [](double a) { return -a; }});
      return;
    }
    Operand();
    Infix("^", &Parser::Signed, [](double a, double b) { return std::pow(a, b); });
  }

  std::string_view Word() {
    rest_ = Trim(rest_);
    std::size_t end = 0;
    while (end < rest_.size() && (IsWordCharacter(rest_[end]) || rest_[end] == '.')) ++end;
    if (end == 0) Expected("a number or a limit");
    const std::string_view word = rest_.substr(0, end);
    rest_.remove_prefix(end);
    return word;
  }

  void Operand() {
    if (Take("(")) {
      Sum();
      return Require(")");
    }
    const std::string_view word = Word();
    if (IsDigit(word[0]) || word[0] == '.') {
      steps_.push_back({.number = ParseWrittenNumber(word)});
    } else if (Take("(")) {
      Call(word);
    } else {
      LimitElement(word);
    }
  }

  void Call(std::string_view name) {
    static const Function kFunctions[] = {
        {"min", {.binary = [](double a, double b) { return b < a ? b : a; }}},
        {"max", {.binary = [](double a, double b) { return b > a ? b : a; }}},
        {"floor", {.unary = [](double a) { return std::floor(a); }}},
        {"ceil", {.unary = [](double a) { return std::ceil(a); }}},
        {"log2", {.unary = [](double a) { return std::log2(a); }}}};
    for (const Function& function : kFunctions) {
      if (function.name != name) continue;
      Sum();
      if (function.step.binary != nullptr) {
        Require(",");
        Sum();
      }
      steps_.push_back(function.step);
      return Require(")");
    }
    throw std::invalid_argument(
        fmt::format("unknown function {}; there are min, max, floor, ceil and log2", name));
  }

  void LimitElement(std::string_view name) {
    Step step{.limit = FindLimit(name)};
    if (step.limit == nullptr) {
      throw std::invalid_argument(
          fmt::format("'{}' is neither a number nor a limit{}", name, SuggestLimit(name)));
    }
    const bool indexed = Take("[");
    if (indexed) {
      const std::string_view index = Word();
      step.element = index.size() == 1 && IsDigit(index[0]) ? index[0] - '0' : step.limit->size;
      Require("]");
    }
    if (step.element >= step.limit->size || (!indexed && step.limit->size > 1)) {
      throw std::invalid_argument(fmt::format("{0} has {1}; the first is {0}[0]", step.limit->name,
                                              Counted(step.limit->size, "element")));
    }
    steps_.push_back(step);
  }

  std::string_view rest_;
  std::vector<Step> steps_;
};

Formula::Formula(Number constant) : text_(NumberText(constant)), steps_{{.number = constant}} {}

Formula Formula::Parse(std::string_view text) {
  text = Trim(text);
  if (LooksLikeNumber(text)) return Formula(ParseWrittenNumber(text));
  Formula formula;
  formula.text_ = text;
  formula.steps_ = Parser(text).Parse();
  if (formula.IsConstant() && !std::isfinite(formula.Evaluate({}).AsDouble())) {
    throw std::invalid_argument(fmt::format("'{}' is not a finite number", text));
  }
  return formula;
}

std::vector<const Limit*> Formula::Limits() const {
  std::vector<const Limit*> limits;
  for (const Step& step : steps_) {
    if (step.limit != nullptr) limits.push_back(step.limit);
  }
  return limits;
}

Number Formula::Evaluate(const std::function<Numbers(const Limit&)>& value_of) const {
  if (steps_.size() == 1 && steps_[0].limit == nullptr) return steps_[0].number;
  std::vector<Number> stack;
  for (const Step& step : steps_) {
    if (step.binary != nullptr) {
      const double right = stack.back().AsDouble();
      stack.pop_back();
      stack.back() = step.binary(stack.back().AsDouble(), right);
    } else if (step.unary != nullptr) {
      stack.back() = step.unary(stack.back().AsDouble());
    } else {
      stack.push_back(step.limit != nullptr ? value_of(*step.limit).at(step.element) : step.number);
    }
  }
  return stack.back();
}

}  // namespace glgate

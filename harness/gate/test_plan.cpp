#include "gate/test_plan.h"

#include "base/fmt.h"
#include "io/expectations/expectation_reader.h"

namespace glgate {

TestPlan TestPlan::Read(std::span<const std::string> names,
                        std::span<const CaseDeclaration> cases) {
  TestPlan plan;
  ExpectationReader reader;
  ErrorList errors;
  std::map<std::string, std::string> files_by_name;
  for (const std::string& file : names) {
    errors.Try([&] {
      Expectation expectation = reader.Read(file);
      const auto [first, is_new] = files_by_name.try_emplace(expectation.name, file);
      if (!is_new) {
        throw InputError({file}, fmt::format("its name, {}, is also that of {}; give one of them "
                                             "another `name`",
                                             expectation.name, first->second));
      }
      plan.checks_.push_back(ChecksOf(expectation, cases));
      plan.expectations_.push_back(std::move(expectation));
    });
  }
  errors.ThrowIfAny();
  plan.paths_ = reader.paths();

  for (std::size_t i = 0; i < plan.expectations_.size(); ++i) {
    for (const WantedContext& context : plan.expectations_[i].contexts) {
      const std::size_t first = plan.tests_.size();
      for (const Check& check : plan.checks_[i]) {
        plan.tests_.push_back({&plan.expectations_[i], &context, &check, first});
      }
    }
  }
  return plan;
}

}  // namespace glgate

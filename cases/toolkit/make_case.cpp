#include "cases/toolkit/make_case.h"

#include <string>
#include <utility>

#include "cases/toolkit/errors.h"

namespace glgate {
namespace {

CaseDeclaration Declare(Key key, const std::vector<Need>& needs) {
  std::vector<ConditionPtr> conditions;
  std::string reason;
  for (const Need& need : needs) {
    reason += conditions.empty() ? "needs " : &need == &needs.back() ? ", and " : ", ";
    reason += need.words;
    conditions.push_back(need.condition);
  }
  return {std::move(key), IfAll(std::move(conditions)), std::move(reason)};
}

Outcome RunAndCatch(const decltype(Case::run)& run, const LiveContext& context,
                    const CaseOptions& options) {
  try {
    Outcome outcome;
    CheckForMissingFunctions(context.gl, [&] { outcome = run(context, options); });
    return outcome;
  } catch (const Unsupported& lack) {
    return Skipped(lack.what());
  } catch (const OutOfReach& reach) {
    return Skipped(reach.what());
  } catch (const OutOfMemory& shortage) {
    return Skipped(shortage.what());
  } catch (const DriverFailure& failure) {
    return {.verdict = Verdict::kFail, .detail = failure.what()};
  }
}

Outcome UnreadVersion() {
  return {.verdict = Verdict::kUnknown, .detail = "GL_VERSION holds no version"};
}

Outcome UnreadExtensions() {
  return {.verdict = Verdict::kUnknown, .detail = "the extensions could not all be read"};
}

}  // namespace

Case MakeCase(Key key, const std::vector<Need>& needs, DependsOn depends_on,
              decltype(Case::run) run) {
  const CaseDeclaration declaration = Declare(std::move(key), needs);
  return {declaration, [declaration, depends_on, run = std::move(run)](const LiveContext& context,
                                                                       const CaseOptions& options) {
            // glgate still asks for a case if it cannot tell whether it applies, and an older
            // glgate asks for every case.
            const Truth applies = Holds(declaration.needs, context);
            if (applies == Truth::kNo) return Skipped(declaration.skip_reason);
            if (context.version == Version{} &&
                (depends_on != DependsOn::kNothing || applies == Truth::kUnknown)) {
              return UnreadVersion();
            }
            if (applies == Truth::kUnknown) return UnreadExtensions();

            TakeError(context.gl);
            Outcome outcome = RunAndCatch(run, context, options);
            TakeError(context.gl);
            const ExtensionList* extensions = ExtensionsOf(context.facts);
            if (depends_on == DependsOn::kVersionAndExtensions && !IsFailure(outcome.verdict) &&
                (extensions == nullptr || !extensions->complete)) {
              return UnreadExtensions();
            }
            return outcome;
          }};
}

}  // namespace glgate

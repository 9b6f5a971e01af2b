#include "cases/contract/contract.h"

#include "cases/contract/findings.h"

namespace glgate {
namespace {

// What a case goes by, to tell what the context owes. Without it a pass or a skip would be a guess.
enum class Basis { kNothing, kVersion, kVersionAndExtensions };

template <Outcome (*Check)(const LiveContext&), Basis Needs>
Outcome RunContract(const LiveContext& context, const CaseOptions& /*options*/) {
  if (Needs != Basis::kNothing && context.version == Version{}) {
    return contract::Undecided("GL_VERSION holds no version");
  }
  TakeError(context.gl);
  Outcome outcome = Check(context);
  TakeError(context.gl);
  const ExtensionList* extensions = ExtensionsOf(context.facts);
  if (Needs == Basis::kVersionAndExtensions && !IsFailure(outcome.verdict) &&
      (extensions == nullptr || !extensions->complete)) {
    return contract::Undecided("the extensions could not all be read");
  }
  return outcome;
}

template <Outcome (*Check)(const LiveContext&), Basis Needs = Basis::kVersion>
Case Contract(std::string_view name) {
  return {{{Kind::kContract, std::string(name)}}, RunContract<Check, Needs>};
}

}  // namespace

std::vector<Case> ContractCases() {
  using enum Basis;
  return {
      Contract<contract::StringsExist, kNothing>("strings_exist"),
      Contract<contract::StringsAreStable, kNothing>("strings_are_stable"),
      Contract<contract::VersionFormat, kNothing>("version_format"),
      Contract<contract::VersionNumbers>("version_numbers"),
      Contract<contract::ProfileMask>("profile_mask"),
      Contract<contract::GlslVersionFormat>("glsl_version_format"),
      Contract<contract::GlslVersion>("glsl_version"),
      Contract<contract::GlslVersionList>("glsl_version_list"),
      Contract<contract::ExtensionsByIndex>("extension_list"),
      Contract<contract::ExtensionString>("extension_string"),
      Contract<contract::ExtensionListsAgree, kVersionAndExtensions>("extension_lists_agree"),
      Contract<contract::ExtensionStringRefused>("extension_string_refused"),
      Contract<contract::ErrorClears, kNothing>("error_clears"),
      Contract<contract::BadName>("bad_name"),
      Contract<contract::BadIndex>("bad_index"),
      Contract<contract::LimitsAnswer, kVersionAndExtensions>("limits_answer"),
      Contract<contract::LimitSigns, kVersionAndExtensions>("limit_signs"),
      Contract<contract::GettersAgree, kVersionAndExtensions>("getters_agree"),
      Contract<contract::VectorsMatchComponents, kVersionAndExtensions>("vectors_match_components"),
      Contract<contract::Alignments, kVersionAndExtensions>("alignments"),
      Contract<contract::VersionEntryPoints>("version_entry_points"),
      Contract<contract::ExtensionEntryPoints, kVersionAndExtensions>("extension_entry_points"),
  };
}

}  // namespace glgate

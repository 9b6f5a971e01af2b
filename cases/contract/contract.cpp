#include "cases/contract/contract.h"

#include <string>

#include "cases/toolkit/make_case.h"

namespace glgate {
namespace {

struct ContractRow {
  const char* name;
  Outcome (*check)(const LiveContext& context);
  DependsOn depends_on;
  std::vector<Need> needs;
};

std::vector<ContractRow> ContractRows() {
  using enum DependsOn;
  const Need version_3 = need::MinVersion({3, 0}, {3, 0});
  const Need glsl = need::ShadingLanguage();
  const Need single_string = need::ExtensionString();
  const Need format_queries =
      need::VersionOrExtension({4, 3}, kNever, "GL_ARB_internalformat_query2");
  const Need framebuffers = need::FramebufferObjects();
  return {
      {"strings_exist", contract::StringsExist, kNothing},
      {"strings_are_stable", contract::StringsAreStable, kNothing},
      {"version_format", contract::VersionFormat, kNothing},
      {"version_numbers", contract::VersionNumbers, kVersion, {version_3}},
      {"profile_mask", contract::ProfileMask, kVersion, {need::MinVersion({3, 2}, kNever)}},
      {"glsl_version_format", contract::GlslVersionFormat, kVersion, {glsl}},
      {"glsl_version", contract::GlslVersion, kVersion, {glsl}},
      {"glsl_version_list",
       contract::GlslVersionList,
       kVersion,
       {need::MinVersion({4, 3}, kNever)}},
      {"extension_list", contract::ExtensionsByIndex, kVersion, {version_3}},
      {"extension_string", contract::ExtensionString, kVersion, {single_string}},
      {"extension_lists_agree",
       contract::ExtensionListsAgree,
       kVersionAndExtensions,
       {version_3, single_string}},
      {"extension_string_refused",
       contract::ExtensionStringRefused,
       kVersion,
       {need::CoreContext()}},
      {"error_clears", contract::ErrorClears, kNothing},
      {"bad_name", contract::BadName, kVersion},
      {"bad_index", contract::BadIndex, kVersionAndExtensions, {version_3}},
      {"limits_answer", contract::LimitsAnswer, kVersionAndExtensions},
      {"limit_signs", contract::LimitSigns, kVersionAndExtensions},
      {"getters_agree", contract::GettersAgree, kVersionAndExtensions},
      {"vectors_match_components",
       contract::VectorsMatchComponents,
       kVersionAndExtensions,
       {contract::NeedVectorsAndComponents()}},
      {"alignments", contract::Alignments, kVersionAndExtensions, {contract::NeedAlignment()}},
      {"version_entry_points", contract::VersionEntryPoints, kVersion},
      {"extension_entry_points", contract::ExtensionEntryPoints, kVersionAndExtensions},
      {"format_queries",
       contract::FormatQueries,
       kVersionAndExtensions,
       {format_queries, framebuffers}},
      {"format_sample_counts",
       contract::FormatSampleCounts,
       kVersionAndExtensions,
       {need::VersionOrExtension({4, 2}, {3, 0}, "GL_ARB_internalformat_query")}},
      {"read_format",
       contract::ReadFormat,
       kVersionAndExtensions,
       {need::VersionOrExtension({4, 1}, {2, 0}, "GL_ARB_ES2_compatibility"), framebuffers}},
      {"compressed_format_list",
       contract::CompressedFormatList,
       kVersionAndExtensions,
       {need::MinVersion({1, 3}, {2, 0})}},
      {"compressed_block_sizes",
       contract::CompressedBlockSizes,
       kVersionAndExtensions,
       {format_queries}},
      {"compressed_not_renderable",
       contract::CompressedNotRenderable,
       kVersionAndExtensions,
       {framebuffers}},
  };
}

}  // namespace

std::vector<Case> ContractCases() {
  std::vector<Case> cases;
  for (const ContractRow& row : ContractRows()) {
    cases.push_back(
        MakeCase({Kind::kContract, row.name}, row.needs, row.depends_on,
                 [check = row.check](const LiveContext& context, const CaseOptions& /*options*/) {
                   return check(context);
                 }));
  }
  return cases;
}

}  // namespace glgate

#pragma once

#include <string>

#include "fleet/survey.h"

namespace glgate {

std::string SurveyText(const SurveyResult& survey);
std::string SurveyJson(const SurveyResult& survey);

}  // namespace glgate

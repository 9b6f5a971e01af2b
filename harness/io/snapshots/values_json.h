// The values of capabilities as JSON, each in the section that its row of the catalogue names.
#pragma once

#include "io/tree/node.h"
#include "model/facts.h"

namespace glgate {

// Writes the values, and under "failed" the reasons for those that are missing.
void AddValues(const Values& values, Node& owner);

// Takes the members of a context's or a renderer's JSON object that hold capabilities. A member of
// a section that the catalogue does not know goes to `unknown_keys`. Throws InputError.
Values ReadValues(const Node& owner, Scope scope, UnknownKeys& unknown_keys);

// Whether ReadValues takes the member with this key.
bool HoldsValues(std::string_view key, Scope scope);

Node NoAnswerNode(const NoAnswer& no_answer);
NoAnswer ReadNoAnswer(const Node& node);

// One number is written as a scalar, and any other count as a list.
Node ValueNode(const Numbers& value);
Numbers ReadValue(const Node& node);

}  // namespace glgate

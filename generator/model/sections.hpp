#pragma once

#include "model/model.hpp"
#include "model/value.hpp"

// Each reads some sections of the document into the model.
namespace feynct {

void readFields(const ModelValue& document, Model& model);
void readParameters(const ModelValue& document, Model& model);
void readParticles(const ModelValue& document, Model& model);
void readScheme(const ModelValue& document, Model& model);

/// The on-shell or minimal under a key, if there is one.
Condition readCondition(const ModelValue& value, const std::string& key);
/// See colourCode.
int readColour(const ModelValue& value);

}  // namespace feynct

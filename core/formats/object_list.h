#pragma once

#include "core/formats/listing.h"

namespace amoeboscope {

/// Reads a JSON array of objects, such as [{"q": 1, "r": 0}]. Their keys serve as a header would.
Listing readObjectList(TextInput& input);

} // namespace amoeboscope

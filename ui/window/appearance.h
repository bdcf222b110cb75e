#pragma once

namespace amoeboscope {

enum class Appearance { System, Light, Dark };

Appearance savedAppearance();
/// Restyles the whole application, and remembers the choice.
void setAppearance(Appearance appearance);

} // namespace amoeboscope

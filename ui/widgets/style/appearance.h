#pragma once

namespace amoeboscope {

enum class Appearance { System, Light, Dark };

Appearance savedAppearance();
/// Restyles the whole application, and remembers the choice.
void setAppearance(Appearance appearance);
/// To be called when the system's theme has changed.
void followSystemAppearance();

} // namespace amoeboscope

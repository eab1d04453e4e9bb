#pragma once

namespace pabellon {

/// Φ: the chance that a standard normal value is below z.
double normalChance(double z);

/// The inverse of Φ, to within 0.0002.
double normalQuantile(double chance);

} // namespace pabellon

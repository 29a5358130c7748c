#pragma once

#include <QString>

namespace panelplan {

enum class Writing { Any, SimplifiedChinese, TraditionalChinese, Korean, Japanese, Latin, Cyrillic, Greek };

/// Roughly the bits needed to spell the text for a reader who expects this writing. Of several decodings of the same
/// bytes, the one with the fewest is the most plausible: wrong ones are full of rare characters in odd company.
[[nodiscard]] double surprise(const QString& text, Writing writing);

} // namespace panelplan

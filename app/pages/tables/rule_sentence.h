#pragma once

#include "app/pages/tables/rule_fields.h"

class QBoxLayout;

namespace panelplan {

/// Adds the rule's sentence, with its fields, to a column. `attributes` are those to choose from; the list must outlive
/// the fields. The sentence holds until the rule's kind or the days in its `days` change.
void addRuleSentence(QBoxLayout& column, RuleFields& fields, const QStringList& attributes);

} // namespace panelplan

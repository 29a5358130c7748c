#pragma once

#include "core/base/error.h"

#include <QTest>

namespace panelplan::test {

/// The message of the `Error` that `work` throws; empty if it throws none.
template <class Work>
QString errorOf(Work work) {
    try {
        static_cast<void>(work());
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace panelplan::test

/// Fails, showing the text, unless it holds each of the fragments between the bars of `fragments`.
#define PANELPLAN_VERIFY_MENTIONS(text, fragments)                                                                     \
    do {                                                                                                               \
        const QString shownText = (text); /* NOLINT(performance-unnecessary-copy-initialization): may be temporary */  \
        for (const QString& wantedFragment : QString(fragments).split(u'|'))                                           \
            QVERIFY2(shownText.contains(wantedFragment), qUtf8Printable(wantedFragment + " is not in: " + shownText)); \
    } while (false)

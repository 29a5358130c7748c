#include "core/base/console.h"

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace panelplan {
namespace {

constexpr unsigned kUtf8CodePage = 65001;

/// Returns the one before.
unsigned setConsoleCodePage(unsigned page) {
#ifdef Q_OS_WIN
    const unsigned before = ::GetConsoleOutputCP();
    ::SetConsoleOutputCP(page);
    return before;
#else
    return page;
#endif
}

} // namespace

Utf8Console::Utf8Console() : m_before(setConsoleCodePage(kUtf8CodePage)) {}

Utf8Console::~Utf8Console() {
    setConsoleCodePage(m_before);
}

} // namespace panelplan

#pragma once

#include <QtGlobal>

namespace panelplan {

/// While it lives, a Windows console shows output as UTF-8. Other systems need nothing.
class Utf8Console {
public:
    Utf8Console();
    ~Utf8Console();
    Q_DISABLE_COPY_MOVE(Utf8Console)

private:
    unsigned m_before;
};

} // namespace panelplan

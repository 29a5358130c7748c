#pragma once

#include <QString>

#include <stdexcept>

namespace panelplan {

/// Bad input or a failed write. The message is translated, meant for the planner, and names the cause and the place.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

} // namespace panelplan

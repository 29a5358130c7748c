#include "core/exact/linear_model.h"

#include <QList>

#include <cmath>
#include <utility>

namespace panelplan {
namespace {

/// Some readers of LP files limit the length of a line.
constexpr int kTermsPerLine = 6;

QByteArray lpNumber(double value) {
    return QByteArray::number(value + 0.0, 'g', 15); // The sum turns -0 into 0.
}

} // namespace

QByteArray LinearModel::nameOf(const char* stem, std::initializer_list<int> indexes) {
    QByteArray name(stem);
    for (const int index : indexes)
        name += '_' + QByteArray::number(index + 1);
    return name;
}

int LinearModel::add(Variable variable) {
    spend(1);
    m_variables.push_back(std::move(variable));
    return variableCount() - 1;
}

void LinearModel::require(const QByteArray& name, const Sum& sum, Sense sense, double bound) {
    spend(std::ssize(sum));
    if (!m_explanation.isEmpty())
        m_rows += "\\ " + std::exchange(m_explanation, {}) + '\n';
    const char* sign = sense == Sense::Equal ? " = " : sense == Sense::AtMost ? " <= " : " >= ";
    m_rows += ' ' + name + ':' + textOf(sum) + sign + lpNumber(bound) + '\n';
}

void LinearModel::spend(qint64 size) {
    m_room -= size;
    if (m_room < 0)
        throw TooLarge();
}

QByteArray LinearModel::textOf(const Sum& sum) const {
    QByteArray text;
    int written = 0;
    for (const auto& [factor, index] : sum) {
        if (factor == 0)
            continue;
        if (written > 0 && written % kTermsPerLine == 0)
            text += "\n  ";
        ++written;
        text += factor < 0 ? " - " : " + ";
        if (std::abs(factor) != 1)
            text += lpNumber(std::abs(factor)) + ' ';
        text += m_variables[index].name;
    }
    return text;
}

QByteArray LinearModel::lpFile(const QByteArray& preface) const {
    QByteArray text;
    for (const QByteArray& line : preface.split('\n'))
        text += "\\ " + line + '\n';
    QByteArray bounds;
    QByteArray generals;
    QByteArray binaries;
    for (const Variable& variable : m_variables) {
        if (variable.kind == Kind::Binary)
            binaries += ' ' + variable.name + '\n';
        else
            bounds +=
                ' ' + lpNumber(variable.lower) + " <= " + variable.name + " <= " + lpNumber(variable.upper) + '\n';
        if (variable.kind == Kind::Whole)
            generals += ' ' + variable.name + '\n';
    }
    text += "Minimize\n objective:" + textOf(m_objective) + "\nSubject To\n" + m_rows + "Bounds\n" + bounds;
    if (!generals.isEmpty())
        text += "Generals\n" + generals;
    if (!binaries.isEmpty())
        text += "Binaries\n" + binaries;
    return text + "End\n";
}

QByteArray LinearModel::startFile() const {
    QByteArray text;
    int line = 0;
    for (const Variable& variable : m_variables) {
        if (variable.kind != Kind::Real)
            text += QByteArray::number(line++) + ' ' + variable.name + ' ' + lpNumber(variable.known) + '\n';
    }
    return text;
}

QByteArray LinearModel::priorityFile() const {
    QByteArray text = "name,priority\n";
    for (const Variable& variable : m_variables) {
        if (variable.kind != Kind::Real)
            text += variable.name + ',' + QByteArray::number(variable.priority) + '\n';
    }
    return text;
}

LinearModel::Sum plus(LinearModel::Sum sum, double factor, const LinearModel::Sum& other) {
    for (const LinearModel::Term& term : other)
        sum.push_back({factor * term.factor, term.variable});
    return sum;
}

} // namespace panelplan

#pragma once

#include <QByteArray>

#include <exception>
#include <initializer_list>
#include <vector>

namespace panelplan {

/// A mixed-integer linear program that is minimized, and the files in which `cbc` takes it.
class LinearModel {
public:
    enum class Kind { Real, Whole, Binary };
    struct Variable {
        QByteArray name;
        Kind kind = Kind::Real;
        double lower = 0;
        double upper = 1;
        double known = 0; ///< Its value in a known solution. Real variables need none.
        int priority = 1; ///< The solver branches on low numbers first.
    };
    struct Term {
        double factor = 0;
        int variable = 0;
    };
    using Sum = std::vector<Term>;
    enum class Sense { AtMost, Equal, AtLeast };

    /// Thrown as soon as the model grows past its limit.
    struct TooLarge : std::exception {};

    /// The limit counts variables and the terms of rows.
    explicit LinearModel(qint64 sizeLimit) : m_room(sizeLimit) {}

    /// As in "arrive_3_1" for ("arrive", {2, 0}): names count from 1.
    [[nodiscard]] static QByteArray nameOf(const char* stem, std::initializer_list<int> indexes);

    int add(Variable variable);
    [[nodiscard]] const Variable& variable(int index) const { return m_variables[index]; }
    [[nodiscard]] int variableCount() const { return static_cast<int>(m_variables.size()); }

    /// A line of explanation in front of the next row, if there is one before the next call.
    void explain(const QByteArray& text) { m_explanation = text; }
    /// A variable may be in the sum only once.
    void require(const QByteArray& name, const Sum& sum, Sense sense, double bound);
    void minimize(Sum sum) { m_objective = std::move(sum); }

    /// The model in CPLEX's LP format, below the lines of the preface as comments.
    [[nodiscard]] QByteArray lpFile(const QByteArray& preface) const;
    /// The known solution, for cbc's `mipstart`.
    [[nodiscard]] QByteArray startFile() const;
    /// For cbc's `priorityIn`.
    [[nodiscard]] QByteArray priorityFile() const;

private:
    void spend(qint64 size);
    [[nodiscard]] QByteArray textOf(const Sum& sum) const;

    qint64 m_room;
    std::vector<Variable> m_variables;
    Sum m_objective;
    QByteArray m_rows;
    QByteArray m_explanation;
};

/// One sum and `factor` times another.
[[nodiscard]] LinearModel::Sum plus(LinearModel::Sum sum, double factor, const LinearModel::Sum& other);

} // namespace panelplan

// Built into each program by MinGW's GCC, which frees a thread's variables before it destroys them. Qt keeps the stack
// for compiled regular expressions in one, so a thread that had used one could crash as it ended.
#include <QByteArray>

[[maybe_unused]] static const bool kRegexpJitIsOff = qputenv("QT_ENABLE_REGEXP_JIT", "0");

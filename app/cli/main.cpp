#include "app/cli/command.h"

int main(int argc, char** argv) {
    return panelplan::cli::runProgram(argc, argv);
}

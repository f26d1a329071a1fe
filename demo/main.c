#include "modes/modes.h"

int main(int argc, char **argv) {
    static Options options;
    options_read(&options, argc, argv);
    const int status = mode_play(&options);
    fflush(stdout);
    check_output();
    return status;
}

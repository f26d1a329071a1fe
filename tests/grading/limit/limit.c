/* limit SECONDS MIB OUTPUT COMMAND...: runs a command under limits, with its output in the file
 * OUTPUT. If the command crashes, breaks a limit or reads its standard input, this prints one line,
 * and exits with a Trouble from confine.h. Otherwise it exits with the command's status. */
#include "confine.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static char **command;

/* With the same addresses on every run, code that depends on them gets the same mark. */
static void run(void) {
    probe_fix_addresses();
    execvp(command[0], command);
    perror(command[0]);
    _exit(127);
}

int main(int argc, char **argv) {
    const int output = argc > 4 ? open(argv[3], O_WRONLY | O_CREAT | O_TRUNC, 0666) : -1;
    if (output < 0) {
        puts("limit could not start");
        return 1;
    }
    command = argv + 4;
    const Ending ending =
        probe_confine(run, (Limits){1000 * (unsigned)strtoul(argv[1], NULL, 10),
                                    (unsigned)strtoul(argv[2], NULL, 10), output});
    if (ending.trouble != NULL)
        puts(ending.trouble);
    return ending.kind != NO_TROUBLE        ? (int)ending.kind
           : ending.status == CONFINE_BROKE ? 1
                                            : ending.status;
}

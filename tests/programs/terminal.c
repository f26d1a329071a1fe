/* terminal COLUMNS COMMAND...: runs a command on a pseudo-terminal. Standard input is typed into
 * it, then Ctrl-D, and what it shows goes to standard output. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

int main(int argc, char **argv) {
    const int keyboard = posix_openpt(O_RDWR | O_NOCTTY);
    if (argc < 3 || keyboard < 0 || grantpt(keyboard) != 0 || unlockpt(keyboard) != 0)
        return 125;
    const int screen = open(ptsname(keyboard), O_RDWR | O_NOCTTY);
    struct termios modes;
    tcgetattr(screen, &modes);
    modes.c_lflag &= ~(tcflag_t)ECHO;
    modes.c_oflag &= ~(tcflag_t)OPOST;
    tcsetattr(screen, TCSANOW, &modes);
    ioctl(screen, TIOCSWINSZ, &(struct winsize){24, (unsigned short)strtol(argv[1], NULL, 10)});

    if (fork() == 0) {
        for (int stream = 0; stream < 3; stream++)
            dup2(screen, stream);
        execvp(argv[2], argv + 2);
        _exit(127);
    }
    close(screen);
    char bytes[4096];
    size_t typed = fread(bytes, 1, sizeof bytes - 1, stdin);
    bytes[typed++] = (char)modes.c_cc[VEOF];
    if (write(keyboard, bytes, typed) < 0)
        return 125;
    for (ssize_t count; (count = read(keyboard, bytes, sizeof bytes)) > 0;)
        fwrite(bytes, 1, (size_t)count, stdout);
    int status = 0;
    wait(&status);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

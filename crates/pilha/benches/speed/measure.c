// measure OUTPUT COMMAND...: runs the command with its output in a file, and prints its exit
// status, its time in nanoseconds and its peak memory in kilobytes. It is small and in C because
// a child's peak includes the memory of the process that forked it.
#include <fcntl.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

int main(int count, char **words) {
    int output = count < 3 ? -1 : open(words[1], O_WRONLY | O_CREAT | O_TRUNC, 0600);
    int nothing = open("/dev/null", O_RDWR);
    if (output < 0 || nothing < 0) return 2;
    long long start = now();
    pid_t child = vfork();
    if (child == 0) {
        dup2(nothing, 0), dup2(output, 1), dup2(nothing, 2);
        execvp(words[2], words + 2);
        _exit(127);
    }
    int status;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) < 0) return 2;
#ifdef __APPLE__
    usage.ru_maxrss /= 1024;
#endif
    printf("%d %lld %ld\n", status, now() - start, usage.ru_maxrss);
}

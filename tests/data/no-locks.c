/* Preloaded, it makes every file system one that cannot lock. */
#include <errno.h>

int flock(int file, int operation) {
    errno = ENOLCK;
    return -1;
}

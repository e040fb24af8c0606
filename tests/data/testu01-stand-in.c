/* A stand-in with TestU01's interface, to test the binding where the library is not installed.
   It is no statistical test: its "p-value" is the first value that it draws.
   STAND_IN_END names a way to die. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct generator {
    void *state, *param;
    char *name;
    double (*unit)(void *, void *);
    unsigned long (*bits)(void *, void *);
    void (*write)(void *);
};

int swrite_Basic = 1, bbattery_NTests;
double bbattery_pVal[201];
char *bbattery_TestNames[201] = {"first value"};

void bbattery_RepeatSmallCrush(struct generator *g, int *repetitions) {
    const char *end = getenv("STAND_IN_END");
    /* This writes its process's id to a file, and then takes half a minute. */
    if (end && !strncmp(end, "sleep ", 6)) {
        FILE *file = fopen(end + 6, "w");
        fprintf(file, "%d\n", getpid()), fclose(file), sleep(30);
    }
    if (end && !strcmp(end, "signal")) raise(SIGKILL);
    if (end) puts(end), exit(1);
    int chosen = 0;
    for (int test = 1; test <= 10; test++) chosen += repetitions[test];
    bbattery_pVal[0] = g->unit(g->param, g->state);
    for (int i = 0; i < 5000; i++)
        if (g->bits(g->param, g->state) > 0xFFFFFFFFul) chosen = 0;
    bbattery_NTests = chosen == 1;
}

void bbattery_RepeatBigCrush(struct generator *g, int *repetitions) {
    bbattery_RepeatSmallCrush(g, repetitions);
}

// Hurdles of 110m (ZOJ 2972). Submit it as C (C99 or later) or as C++ (C++11 or later).
//
// All that the future depends on is how many parts are behind the runner, and how much force is left. So keep the
// least time for each such pair, and from each try the three modes on the next part. The answer is the least time
// after the last part, whatever force is left. It takes O(N * M) steps.
#include <stdio.h>
#include <stdlib.h>

#define MOST_PARTS 110
#define MOST_FORCE 110
#define NEVER 12100 // No race takes longer than 110 parts of 110 each.

int best[MOST_PARTS + 1][MOST_FORCE + 1]; // By parts run, and by force left.

long long least(long long a, long long b) { return a < b ? a : b; }

int next(void) {
    int number;
    if (scanf("%d", &number) != 1) exit(EXIT_FAILURE);
    return number;
}

void offer(int parts_run, int force, int time) { best[parts_run][force] = least(best[parts_run][force], time); }

int least_time(int parts, int full) {
    for (int row = 0; row <= parts; row++)
        for (int f = 0; f <= full; f++) best[row][f] = NEVER;
    best[0][full] = 0;

    for (int part = 0; part < parts; part++) {
        int fast = next(), normal = next(), slow = next(), spent = next(), gained = next();
        for (int force = 0; force <= full; force++) {
            int so_far = best[part][force];
            if (force >= spent) offer(part + 1, force - spent, so_far + fast);
            offer(part + 1, force, so_far + normal);
            offer(part + 1, least(full, force + gained), so_far + slow);
        }
    }

    // The best run may end on any force, even a full one.
    int time = NEVER;
    for (int left = 0; left <= full; left++) time = least(time, best[parts][left]);
    return time;
}

int main(void) {
    for (int cases = next(); cases > 0; cases--) {
        int parts = next(), full = next();
        printf("%d\n", least_time(parts, full));
    }
    return EXIT_SUCCESS;
}

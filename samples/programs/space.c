// Space Travel (one case of it is BOJ 14863). On BOJ, submit it as C99, or as any later C or C++.
//
// After some legs, all that matters is how much time they took. So keep the greatest pay for each total time, and
// extend every such trip by either ride of the next leg. A time that no trip takes has a pay far below zero. The
// answer is the greatest pay after the last leg, at any time within the budget. It takes O(N * K) steps.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

// BOJ sends one case, with no count before it: for that judge, change true to false.
#define HAS_CASE_COUNT true

#define MOST_TIME 100000
#define NEVER 100000000 // All 100 legs together can't lift -NEVER above zero.

int before[MOST_TIME + 1], after[MOST_TIME + 1]; // The greatest pay by time taken, without and with this leg.

long long most(long long a, long long b) { return a > b ? a : b; }

int next(void) {
    int number;
    if (scanf("%d", &number) != 1) exit(EXIT_FAILURE);
    return number;
}

// Extends each trip by a ride. One that is longer than the budget extends none.
void ride(int duration, int pay, int budget) {
    for (int time = duration; time <= budget; time++) after[time] = most(after[time], before[time - duration] + pay);
}

int greatest_pay(int legs, int budget) {
    for (int t = 0; t <= budget; t++) before[t] = -NEVER;
    before[0] = 0;

    for (int leg = 0; leg < legs; leg++) {
        int shuttle_time = next(), shuttle_pay = next(), teleport_time = next(), teleport_pay = next();
        for (int t = 0; t <= budget; t++) after[t] = -NEVER; // No leg may be skipped.
        ride(shuttle_time, shuttle_pay, budget);
        ride(teleport_time, teleport_pay, budget);
        for (int t = 0; t <= budget; t++) before[t] = after[t];
    }

    int greatest = 0;
    for (int used = 0; used <= budget; used++) greatest = most(greatest, before[used]);
    return greatest;
}

int main(void) {
    int cases = HAS_CASE_COUNT ? next() : 1;
    for (; cases > 0; cases--) {
        int legs = next(), budget = next();
        printf("%d\n", greatest_pay(legs, budget));
    }
    return EXIT_SUCCESS;
}

// Dumplings (2025 Shanghai Collegiate Programming Contest, problem C).
// Submit it as C (C99 or later) or as C++ (C++11 or later).
//
// Each dumpling of a kind is worth less than the one before, so the best meal of k is simply the k best of all. Its
// total rises while they are worth more than zero, and falls after that peak. So only two counts can win: the peak,
// and the count nearest to it that earns the reward. There are too many dumplings to sort, but it is easy to count
// those above a value, so a binary search finds the value of the k-th best. It takes O(n log V) steps, for a range
// of values V.
#include <stdio.h>
#include <stdlib.h>

#define MOST_KINDS 100000
#define HIGHEST 2000000 // No dumpling is worth more.
#define LOWEST 1000000  // One that is worth less than -LOWEST costs more than any reward.

int kinds, stock[MOST_KINDS], base[MOST_KINDS], decline[MOST_KINDS], bonus[MOST_KINDS];

long long least(long long a, long long b) { return a < b ? a : b; }

long long most(long long a, long long b) { return a > b ? a : b; }

int next(void) {
    int number;
    if (scanf("%d", &number) != 1) exit(EXIT_FAILURE);
    return number;
}

// How many of one kind are worth at least a value. Only the first gets the bonus.
int count_of(int kind, int value) {
    if (base[kind] + bonus[kind] < value) return 0;
    if (base[kind] < value) return 1;
    return least(stock[kind], (base[kind] - value) / decline[kind] + 1);
}

long long count_all(int value) {
    long long count = 0;
    for (int i = 0; i < kinds; i++) count += count_of(i, value);
    return count;
}

// The highest value that the wanted number of dumplings reach.
int find_cut(int wanted) {
    int low = -LOWEST, high = HIGHEST;
    while (low < high) {
        int middle = low + (high - low + 1) / 2;
        if (count_all(middle) >= wanted) low = middle;
        else high = middle - 1;
    }
    return low;
}

// Eats all that are above the cut, an arithmetic series of each kind, and makes up the number with those at the cut.
long long best_sum(int wanted) {
    int cut = find_cut(wanted);
    long long sum = 0, at_cut = wanted;
    for (int kind = 0; kind < kinds; kind++) {
        long long eaten = count_of(kind, cut + 1);
        if (eaten > 0) sum += bonus[kind] + eaten * base[kind] - eaten * (eaten - 1) / 2 * decline[kind];
        at_cut -= eaten;
    }
    return sum + at_cut * cut;
}

long long greatest_total(int appetite, int reward, int reward_from, int reward_to) {
    int peak = least(appetite, count_all(1));
    int nearest = most(reward_from, least(reward_to, peak));
    long long best = best_sum(peak);
    if (nearest <= count_all(-LOWEST)) best = most(best, best_sum(nearest) + reward);
    return best;
}

int main(void) {
    for (int cases = next(); cases > 0; cases--) {
        kinds = next();
        int appetite = next(), reward = next(), reward_from = next(), reward_to = next();
        for (int i = 0; i < kinds; i++) {
            stock[i] = next();
            base[i] = next();
            decline[i] = next();
            bonus[i] = next();
        }
        printf("%lld\n", greatest_total(appetite, reward, reward_from, reward_to));
    }
    return EXIT_SUCCESS;
}

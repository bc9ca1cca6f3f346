#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

int dive(int n) { return dive(n + 1) + dive(n + 2); } // recursion
int compare(const void *a, const void *b) { return **(char **)a; } // callback

int main(void) {
    int n = getchar() - '0';
    char *words[] = {0, 0};
    if (n == 1) return ((volatile int *)words)[n * 500000000]; // index
    if (n == 2) return atoi(words[n - 2]); // parse
    if (n == 3) return fgetc(fopen("input.txt", "r")); // file
    assert(n != 4); // throw
    if (n == 5) qsort(words, 2, sizeof *words, compare);
    return dive(n);
}

// Acme Corporation (UVa 11613). Submit it as C++11: UVa's only C is ANSI C, which is too old for this file.
//
// A unit flows from a source to the month that makes it, on to a month that sells it, and to a sink. Making and
// storing cost money, and a sale costs minus its price, so a path that costs less than zero is a profit. Send units
// along the cheapest path for as long as it pays. Each arc has a reverse, by which a later path can undo an earlier
// choice. Paths only get dearer, so the first that does not pay ends the work. This is min-cost flow, not max flow.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define NODES 202      // Two for each month, the source and the sink.
#define MOST_ARCS 101  // At one node: a route for each of 100 months, and one to the source or the sink.
#define PLENTY 1000000 // No month makes more.

// An arc leads to its head. Among the arcs that leave that head, its reverse has the number `reverse`.
struct arc {
    int head, reverse, room, cost;
} arcs[NODES][MOST_ARCS];
int degree[NODES];

// The cheapest path to each node that is reached: its cost, and the arc that leads back along it.
int distance[NODES], way_back[NODES];
bool reached[NODES];

// A ring of the nodes whose arcs are to be tried. No node is in it twice.
int queue[NODES], pushed, popped;
bool waiting[NODES];

long long least(long long a, long long b) { return a < b ? a : b; }

int next(void) {
    int number;
    if (scanf("%d", &number) != 1) exit(EXIT_FAILURE);
    return number;
}

void join(int tail, int head, int units, int price) {
    struct arc forward = {head, degree[head], units, price};
    struct arc backward = {tail, degree[tail], 0, -price};
    arcs[tail][degree[tail]++] = forward;
    arcs[head][degree[head]++] = backward;
}

struct arc *reverse_of(struct arc *arc) { return &arcs[arc->head][arc->reverse]; }

struct arc *back_from(int node) { return &arcs[node][way_back[node]]; }

// Notes a cheaper path to a node, whose own arcs must then be tried again.
void reach(int node, int length) {
    distance[node] = length;
    if (!waiting[node]) queue[pushed++ % NODES] = node;
    reached[node] = waiting[node] = true;
}

void try_arcs(int tail) {
    for (struct arc *arc = arcs[tail]; arc < arcs[tail] + degree[tail]; arc++) {
        int length = distance[tail] + arc->cost;
        if (arc->room == 0 || (reached[arc->head] && length >= distance[arc->head])) continue;
        way_back[arc->head] = arc->reverse;
        reach(arc->head, length);
    }
}

// Bellman and Ford's method with a queue (SPFA), since costs may be negative.
bool find_paying_path(int source, int sink) {
    for (int node = 0; node <= sink; node++) reached[node] = false;
    pushed = popped = 0;
    reach(source, 0);
    while (popped < pushed) {
        int tail = queue[popped++ % NODES];
        waiting[tail] = false;
        try_arcs(tail);
    }
    return reached[sink] && distance[sink] < 0;
}

// Sends all that fits along the path that was found, and returns the profit, which needs 64 bits.
long long send(int source, int sink) {
    long long units = PLENTY;
    for (int node = sink; node != source; node = back_from(node)->head)
        units = least(units, reverse_of(back_from(node))->room);
    for (int at = sink; at != source; at = back_from(at)->head) {
        reverse_of(back_from(at))->room -= units;
        back_from(at)->room += units;
    }
    return units * -distance[sink];
}

long long greatest_profit(int months, int storage) {
    // Month i makes at node i, and sells at node months + i.
    int source = 2 * months, sink = source + 1;
    for (int i = 0; i <= sink; i++) degree[i] = 0;
    for (int made = 0; made < months; made++) {
        int making = next(), supply = next(), price = next(), demand = next(), life = next();
        join(source, made, supply, making);
        for (int sold = made; sold < months && sold <= made + life; sold++)
            join(made, months + sold, PLENTY, storage * (sold - made));
        join(months + made, sink, demand, -price);
    }

    long long profit = 0;
    while (find_paying_path(source, sink)) profit += send(source, sink);
    return profit;
}

int main(void) {
    int cases = next();
    for (int number = 1; number <= cases; number++) {
        int months = next(), storage = next();
        printf("Case %d: %lld\n", number, greatest_profit(months, storage));
    }
    return EXIT_SUCCESS;
}

// Acme Corporation (UVa 11613).
//
// A unit flows from a source to the month that makes it, on to a month that sells it, and to a sink. Making and
// storing cost money, and a sale costs minus its price, so a path that costs less than zero is a profit. Send units
// along the cheapest path for as long as it pays. Each arc has a reverse, by which a later path can undo an earlier
// choice. Paths only get dearer, so the first that does not pay ends the work. This is min-cost flow, not max flow.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define NODES 202       // Two for each month, the source and the sink.
#define ARCS 10500      // 5050 routes, 100 to make and 100 to sell, each with its reverse.
#define PLENTY 1000000  // No month makes more.

enum { NONE = -1 };

// The arcs that leave a node form a list: newest[node], then sibling after sibling. The reverse of an arc is arc ^ 1.
int arcs, to[ARCS], room[ARCS], cost[ARCS], sibling[ARCS], newest[NODES];

// The cheapest path to each node that is reached: its cost, and its last arc.
int distance[NODES], via[NODES];
bool reached[NODES], waiting[NODES];

long long least(long long a, long long b) { return a < b ? a : b; }

int next(void) {
    int number;
    if (scanf("%d", &number) != 1) exit(EXIT_FAILURE);
    return number;
}

void add_arc(int tail, int head, int units, int price) {
    to[arcs] = head;
    room[arcs] = units;
    cost[arcs] = price;
    sibling[arcs] = newest[tail];
    newest[tail] = arcs++;
}

void join(int tail, int head, int units, int price) {
    add_arc(tail, head, units, price);
    add_arc(head, tail, 0, -price);
}

int from(int arc) { return to[arc ^ 1]; }

// Tries the arcs that leave a node, and returns whether any gave a cheaper path.
bool relax(int tail) {
    bool improved = false;
    for (int arc = newest[tail]; arc != NONE; arc = sibling[arc]) {
        int head = to[arc], length = distance[tail] + cost[arc];
        if (room[arc] == 0 || (reached[head] && length >= distance[head])) continue;
        distance[head] = length;
        via[head] = arc;
        reached[head] = waiting[head] = improved = true;
    }
    return improved;
}

// Bellman and Ford's method, since costs may be negative.
bool find_paying_path(int source, int sink) {
    for (int node = 0; node <= sink; node++) waiting[node] = reached[node] = node == source;
    distance[source] = 0;
    for (bool changed = true; changed;) {
        changed = false;
        for (int tail = 0; tail < sink; tail++) {
            if (!waiting[tail]) continue;
            waiting[tail] = false;
            if (relax(tail)) changed = true;
        }
    }
    return reached[sink] && distance[sink] < 0;
}

// Sends all that fits along the path that was found, and returns the profit, which needs 64 bits.
long long send(int source, int sink) {
    long long units = PLENTY;
    for (int node = sink; node != source; node = from(via[node])) units = least(units, room[via[node]]);
    for (int at = sink; at != source; at = from(via[at])) {
        room[via[at]] -= units;
        room[via[at] ^ 1] += units;
    }
    return units * -distance[sink];
}

long long greatest_profit(int months, int storage) {
    // Month i makes at node i, and sells at node months + i.
    int source = 2 * months, sink = source + 1;
    arcs = 0;
    for (int i = 0; i <= sink; i++) newest[i] = NONE;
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

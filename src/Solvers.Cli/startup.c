// Linked into the native program on Linux. It fits the .NET runtime to a judge's limits on address space and processes,
// while the runtime starts, which is too early for C#.
#define _GNU_SOURCE
#include <malloc.h>
#include <pthread.h>
#include <string.h>
#include <sys/resource.h>

// glibc's defaults for the finalizer thread would end the program.
__attribute__((constructor)) static void keep_threads_small(void) {
#ifdef M_ARENA_MAX
    // A thread's own malloc arena briefly reserves 128 MB, just when the collector wants half of the limit.
    mallopt(M_ARENA_MAX, 1);
#endif

    // The default stack is as large as the limit on the main one, which judges raise to the whole memory limit.
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 1 << 20);
    pthread_setattr_default_np(&attributes);
    pthread_attr_destroy(&attributes);
}

char *__real_getenv(const char *name);

static char *if_limited(char *setting) {
    struct rlimit address_space;
    int is_limited = getrlimit(RLIMIT_AS, &address_space) == 0 && address_space.rlim_cur != RLIM_INFINITY;
    return is_limited ? setting : NULL;
}

// Settings of the collector for a limited address space, in hex. With no limit they would only slow a run. The linker
// sends the runtime's getenv here: a variable that was really set would also reach the programs being judged.
char *__wrap_getenv(const char *name) {
    char *value = __real_getenv(name);
    if (value != NULL) return value;

    // A large array takes a multiple of eight regions, so regions of 1 MB waste less of a limit.
    if (strcmp(name, "DOTNET_GCRegionSize") == 0) return if_limited("100000");

    // It collects after 4 MB. Its own choice follows the processor's cache, and may be more than the heap can hold.
    if (strcmp(name, "DOTNET_GCgen0size") == 0) return if_limited("400000");
    return NULL;
}

int __real_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*work)(void *), void *argument);

// The runtime's first thread runs finalizers, and if a sandbox refuses it, the runtime exits without a word. Solving
// needs no finalizer, so that one refusal is hidden. Any later one is reported as usual.
int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*work)(void *), void *argument) {
    static int has_been_called;
    int is_first = !has_been_called;
    has_been_called = 1;
    int error = __real_pthread_create(thread, attributes, work, argument);
    return is_first ? 0 : error;
}

// The program must link on a glibc that lacks this call. It then has a shell change a child's folder.
#if defined(__GLIBC__) && __GLIBC__ == 2 && __GLIBC_MINOR__ < 29
int posix_spawn_file_actions_addchdir_np(void *actions, const char *path) {
    (void)actions, (void)path;
    return -1;
}
#endif

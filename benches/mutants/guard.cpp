// Linked into every mutant, so that it ends by itself: by SIGPROF after MILLISECONDS on a processor.

#include <sys/resource.h>
#include <sys/time.h>

#include <cstdlib>

[[gnu::constructor]] static void guard() {
  long milliseconds = std::atol(std::getenv("MILLISECONDS"));
  itimerval timer{{0, 0}, {milliseconds / 1000, static_cast<suseconds_t>(milliseconds % 1000 * 1000)}};
  setitimer(ITIMER_PROF, &timer, nullptr);
  rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
}

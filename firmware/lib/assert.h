/* C's <assert.h>. A failed assertion is printed, and ends the run as abort does. */

#undef assert

#ifdef NDEBUG
#define assert(condition) ((void) 0)
#else
#define assert(condition) ((condition) ? (void) 0 : __assertion_failed(__FILE__, __LINE__, #condition))
#endif

#define static_assert _Static_assert

__attribute__((noreturn)) void __assertion_failed(const char *file, int line, const char *condition);

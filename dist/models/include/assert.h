/* Stands in front of the system's <assert.h>, so that an assertion is one check and NDEBUG cannot remove it. */
#pragma GCC system_header

#if __has_include_next(<assert.h>)
#include_next <assert.h>
#endif

#ifdef NDEBUG
#pragma reprove ndebug
#endif

#undef assert
#define assert(...) __reprove_assert((__VA_ARGS__), #__VA_ARGS__)

/* Stands in front of the system's <ctype.h>, so that newlib's table macros become plain calls, which have models. */
#pragma GCC system_header
#include_next <ctype.h>
#undef isalpha
#undef isupper
#undef islower
#undef isdigit
#undef isxdigit
#undef isspace
#undef ispunct
#undef isalnum
#undef isprint
#undef isgraph
#undef iscntrl
#undef isblank
#undef toupper
#undef tolower

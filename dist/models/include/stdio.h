/* Stands in front of the system's <stdio.h>, so that newlib's streams are plain variables, as glibc's are. */
#pragma GCC system_header
#include_next <stdio.h>

#ifdef __NEWLIB__
#undef stdin
#undef stdout
#undef stderr
#undef feof
#undef ferror
#undef clearerr
extern FILE *stdin, *stdout, *stderr;
#endif

/* Whatever has no model makes a run that reaches it undecided. */
#include <pthread.h>
#include <setjmp.h>

typedef int vector __attribute__((vector_size(16)));
static long not_constant = __builtin_mystery();
static long *leads_there = &not_constant;

void jumps_far(void) { jmp_buf place; longjmp(place, 1); } // unknown
void starts_thread(void) { pthread_create(0, 0, 0, 0); } // unknown
void uses_complex(void) { _Complex double z = 0; } // unknown
void uses_vector(void) { vector v; } // unknown
void jumps_from_assembly(void) { asm goto("" : : : : out); out:; } // unknown
void calls_unknown_builtin(void) { __CPROVER_mystery(); } // unknown
int has_type_error(int x) { return x.member; } // unknown
int has_undeclared_name(void) { while (nowhere) {} } // unknown
long reads_odd_global(void) { return *leads_there; } // unknown
void has_no_bounds(void) { assert(__CPROVER_forall { int i; i != 5 }); } // unknown
void never_gets_there(int x) { if (x > 0 && x < 0) __builtin_mystery(); }

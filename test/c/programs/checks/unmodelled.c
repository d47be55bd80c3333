/* Whatever has no model makes a run that reaches it undecided. */
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>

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
int has_undeclared_name(void) { while (__nowhere) {} } // unknown
long reads_odd_global(void) { return *leads_there; } // unknown
void has_no_bounds(void) { assert(__CPROVER_forall { int i; i != 5 }); } // unknown
void never_gets_there(int x) { if (x > 0 && x < 0) __builtin_mystery(); }

struct operations { int version; void (*steps[2])(void); };
void on_event(void (*handler)(void)), install(const struct operations *), keep(void *), elsewhere(void);
static void handler(void) {}

void hands_over_function(void) { on_event(handler); } // unknown
void hands_over_as_data(void) { keep(handler); } // unknown
void hands_over_choice(int c) { on_event(c ? handler : 0); } // unknown
void hands_over_member(void) { install(&(struct operations){1, {0, handler}}); } // unknown
void handles_signal(void) { sigaction(SIGINT, &(struct sigaction){.sa_handler = handler}, 0); } // unknown
void hands_over_nothing(void) { struct operations any; install(&any); on_event(elsewhere); signal(SIGINT, SIG_IGN); }
void fails_after_handing_over(void) { on_event(handler); reach_error(); } // fails: assertion

void passes_address_to_assembly(void) { int x; asm("syscall" : : "r"((long)&x) : "memory"); } // unknown
void passes_number_to_assembly(long mask) { asm("msr primask, %0" : : "r"(mask) : "memory"); }

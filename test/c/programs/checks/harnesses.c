/* Arbitrary values, and the vocabulary of CBMC and SV-COMP. There is no <assert.h> on purpose. */
#include <errno.h>

_Bool nondet_bool(void);
int __CPROVER_uninterpreted_hash(int);
void fill(int *);
_Noreturn void die(void);
void reach_error(void) {}
struct pair { char a; int b; };
struct pair make_pair(void);

void reads_unset(void) { int x; assert(x == 0); } // fails: assertion
void reads_volatile(void) { volatile int x = 0; assert(x == 0); } // fails: assertion
void reads_rest_of_union(void) { union { char c; int i; } u = {1}; assert(u.i == 1); } // fails: assertion
void has_two_truths(void) { _Bool b[1]; assert(b[0] + nondet_bool() <= 2); }
void assumes(void) { int x = nondet_int(); __CPROVER_assume(x > 3); __CPROVER_assert(x > 2, "above"); }
void reaches_error(void) { if (__VERIFIER_nondet_uchar() == 255) reach_error(); } // fails: assertion
void hashes(int x, int y) { assert(x == y ==> __CPROVER_uninterpreted_hash(x) == __CPROVER_uninterpreted_hash(y)); }
void compares_structs(void) { struct pair p, q; p.a = q.a = 1; p.b = q.b = 2; assert(p == q); return -1; }
void is_overwritten(void) { int x = 0; fill(&x); assert(x == 0); } // fails: assertion
void gets_any_struct(void) { assert(make_pair().b == 0); } // fails: assertion
void loses_errno(void) { errno = 0; fill(0); assert(errno == 0); } // fails: assertion
void stops(void) { die(); assert(0); }
void runs_assembly(void) { int x = 0; __asm__("nop" : "=r"(x)); assert(x == 0); } // fails: assertion

void inspects_objects(void) {
  char a[4];
  assert(__CPROVER_w_ok(a, 4) && !__CPROVER_r_ok(a + 1, 4) && !__CPROVER_w_ok("a", 1) && __CPROVER_same_object(a, a + 4));
  assert(__CPROVER_POINTER_OFFSET(a + 3) == 3 && __CPROVER_OBJECT_SIZE(a + 1) == 4 && __CPROVER_overflow_plus(-1u, 1u));
}

void quantifies(void) {
  int a[3];
  __CPROVER_assume(__CPROVER_forall { int i; (0 <= i && i < 3) ==> a[i] > i });
  assert(a[2] > 2 && __CPROVER_exists { unsigned i; i < 3 && a[i] > 2 });
  assert(__CPROVER_forall { int i; (0 <= i && i < 3) ==> a[i] > 1 }); // fails: assertion
}

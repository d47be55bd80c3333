/* Literals, conversions, floats, enums and the builtins that compute. */
#include <assert.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdatomic.h>
#include <stdint.h>

enum small { A, B = 5, C };
enum large { HUGE_ONE = 1L << 40 };
enum __attribute__((packed)) tiny { NEGATIVE = -1 };
typedef int half __attribute__((mode(HI)));

static uint64_t bits_of(double value) { return ((union { double value; uint64_t bits; }){value}).bits; }

static void floats(void) {
  assert(bits_of(0.1) == 0x3fb999999999999a && bits_of(0x1.8p-1074) == 2 && bits_of(-0.0) == 1ull << 63);
  assert(bits_of(DBL_MAX) == 0x7fefffffffffffff && bits_of(1e999) == bits_of(INFINITY) && 9007199254740993.0 == 0x1p53);
  assert(1.00000005960464477539062500001f == 1 + FLT_EPSILON && 0.1f != 0.1 && 0.1L != 0.1 && (int)-2.9 == -2);
  double x = 2.5, zero = 0;
  float narrow = 16777217;
  assert(narrow == 16777216 && floor(-x) == -3 && round(x) == 3 && rint(x) == 2 && sqrt(x * x) == x && fabs(-x) == x);
  assert(isnan(zero / zero) && isinf(-x / zero) && signbit(-zero) && !-zero && fpclassify(DBL_MIN / 2) == FP_SUBNORMAL);
  assert(fmax(x, NAN) == x && copysign(x, -1) == -x && (_Bool)0.25 && isunordered(x, NAN) && !(NAN >= x));
}

static void builtins(void) {
  unsigned char byte;
  int sum;
  unsigned x = 0x00f00010;
  assert(__builtin_add_overflow(200, 100, &byte) && byte == 44 && !__builtin_sub_overflow(1u, 2, &sum) && sum == -1);
  assert(__builtin_smul_overflow(INT_MAX, 2, &sum) && __builtin_mul_overflow_p(-1, 1u, 0u));
  assert(__builtin_clz(x) == 8 && __builtin_ctz(x) == 4 && __builtin_popcount(x) == 5 && __builtin_ffs(x) == 5);
  assert(__builtin_bswap32(x) == 0x1000f000 && __builtin_choose_expr(1, 2, x) == 2 && __builtin_expect(x, 0) == x);
  assert(__builtin_types_compatible_p(const int, int) && !__builtin_types_compatible_p(long, long long));
  __asm__ volatile("" : "+r"(x) : : "memory");
  assert(x == 0x00f00010);
}

static void atomics(void) {
  static __thread volatile int cell = 1;
  int expected = 5;
  assert(__atomic_fetch_add(&cell, 2, __ATOMIC_SEQ_CST) == 1 && __sync_or_and_fetch(&cell, 4) == 7);
  assert(!__atomic_compare_exchange_n(&cell, &expected, 0, 0, 5, 5) && expected == 7);
  assert(__sync_val_compare_and_swap(&cell, 7, 8) == 7 && __atomic_load_n(&cell, 5) == 8);
  atomic_int counter = 3;
  atomic_store(&counter, atomic_exchange(&counter, 0) + 1);
  assert(++counter == 5 && atomic_load(&counter) == 5);
}

int main(void) {
  assert(C == 6 && sizeof(enum large) == 8 && sizeof(enum tiny) == 1 && (enum small)-1 > 0 && sizeof(half) == 2);
  assert(-0x80000000 > 0 && -2147483648 < 0 && 0b101 == 5 && 'ab' == 0x6162 && -7 / 2 == -3 && -7 % 2 == -1);
  _Bool flag = 256;
  unsigned char wraps = 250;
  wraps += 10;
  flag--, flag--;
  assert(flag == 1 && wraps == 4);
  struct { int s : 3; unsigned u : 3; _Bool b : 1; } fields = {0};
  assert((fields.s = 5) == -3 && fields.u - 1 < 0 && --fields.u == 7 && (fields.b = 2) == 1);
  assert(sizeof(fields.u += 1) == 1 && fmod(1.5, -2) == 1.5 && isnan(fmod(1, 0)));
  unsigned __int128 wide = (unsigned __int128)UINT64_MAX * UINT64_MAX;
  assert(wide >> 64 == UINT64_MAX - 1 && (uint64_t)wide == 1);
  void *all_ones = (void *)-1;
  assert((__int128)all_ones == -1);
  floats();
  builtins();
  atomics();
  return 0;
}

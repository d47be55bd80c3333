/* Counting bits without loops, and byte order. */

int __builtin_popcountll(unsigned long long x) { return __reprove_popcount(x); }

/* The number of bits up to the highest one that is set. */
static int bit_length(unsigned long long x) { return __reprove_bit_length(x); }

static int leading_zeros(unsigned long long x, int width) {
  __reprove_check("bounds", x != 0, "the leading zeros of 0 are counted, which is undefined");
  return x ? width - bit_length(x) : __reprove_any(int);
}

int __builtin_ctzll(unsigned long long x) {
  __reprove_check("bounds", x != 0, "the trailing zeros of 0 are counted, which is undefined");
  return x ? __reprove_trailing_zeros(x) : __reprove_any(int);
}

int __builtin_popcount(unsigned x) { return __builtin_popcountll(x); }
int __builtin_popcountl(unsigned long x) { return __builtin_popcountll(x); }
int __builtin_parity(unsigned x) { return __builtin_popcountll(x) & 1; }
int __builtin_parityl(unsigned long x) { return __builtin_popcountll(x) & 1; }
int __builtin_parityll(unsigned long long x) { return __builtin_popcountll(x) & 1; }
int __builtin_clz(unsigned x) { return leading_zeros(x, 8 * sizeof x); }
int __builtin_clzl(unsigned long x) { return leading_zeros(x, 8 * sizeof x); }
int __builtin_clzll(unsigned long long x) { return leading_zeros(x, 8 * sizeof x); }
int __builtin_ctz(unsigned x) { return __builtin_ctzll(x); }
int __builtin_ctzl(unsigned long x) { return __builtin_ctzll(x); }
int __builtin_clrsb(int x) { return 8 * sizeof x - 1 - bit_length(x < 0 ? ~x : x); }
int __builtin_clrsbl(long x) { return 8 * sizeof x - 1 - bit_length(x < 0 ? ~x : x); }
int __builtin_clrsbll(long long x) { return 8 * sizeof x - 1 - bit_length(x < 0 ? ~x : x); }

int ffsll(long long x) { return x ? __reprove_trailing_zeros(x) + 1 : 0; }
int ffsl(long x) { return ffsll(x); }
int ffs(int x) { return ffsll(x); }

typedef __typeof__(__builtin_bswap32(0)) uint32_t;

unsigned short htons(unsigned short x) { return __builtin_bswap16(x); }
unsigned short ntohs(unsigned short x) { return __builtin_bswap16(x); }
uint32_t htonl(uint32_t x) { return __builtin_bswap32(x); }
uint32_t ntohl(uint32_t x) { return __builtin_bswap32(x); }

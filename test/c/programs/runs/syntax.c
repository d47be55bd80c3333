/* What tree-sitter misreads or rejects when it is given the source as it is. */
#include <assert.h>
#include <stddef.h>

typedef int T;
int typedef Late;
static implicit = 4;
old_style(a, b, f) char a; float f; { return a + b + (int)f; }
static int twice(int x) { return 2 * x; }
static int (*pick(int which))(int) { return which ? twice : 0; }
static int apply(int (T), int (x));
static int apply(int f(T), int (x)) { return f(x); }
struct __attribute__((unused)) named { int T; struct { short inner[3]; } part[2]; int : 3, last : 2; };

static int shadow(int T) { return (T) - 1; }

int main(void) {
  int a = 2, b = 3, c = 4, *p = &c;
  assert((a) + b * c == 14 && (a) - b * c == -10 && ((a) && b > 0) == 1);
  assert((T)*p == 4 && (T)(a) == 2 && (T)-a == -2 && sizeof(int) - 1 == 3);
  assert(-a++ == -2 && !b-- == 0 && a == 3 && b == 2);
  *(T *)p = 5;
  assert(c == 5 && shadow(5) == 4);
  {
    T T = 3;
    T * b;
    assert((T) * b == 6 && sizeof(T) == 4);
  }
  T(x) = 7, *y = &x;
  Late z = *y;
  {
    enum { T = 9 };
    assert((T) + 1 == 10);
  }
  assert(z == 7 && implicit == 4 && old_style(257, 2, 1.5) == 4 && pick(1)(4) == 8 && apply(twice, 2) == 4);
  assert(offsetof(struct named, T) == 0 && offsetof(struct named, part[1].inner[2]) == 14);
  assert(sizeof(int *[3]) == 3 * sizeof p && sizeof(int (*)[3]) == sizeof p && sizeof(int[2][3]) == 24);
  assert(sizeof(char){0} == 1 && sizeof(int (*(*)(int))[2]) == sizeof p && sizeof(T[]){[1] = 2} == 8);
  __typeof__(a + 1L) __attribute__((unused)) wide = 0, *__attribute__((unused)) pointer;
  assert(_Generic(wide, int: 0, long: 1, default: 2) == 1 && _Generic("", char *: 1, default: 0));
  assert((0 ?: 5) == 5 && (a = 1, b = a ? 2, 3 : 4) == 3 && 1 ["ab"] == 'b');
  _Static_assert(1, "holds");
  return 0;
}

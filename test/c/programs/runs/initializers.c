/* Designators, elided braces and strings, for static and automatic objects alike. */
#include <assert.h>
#include <wchar.h>

struct point { int x, y; };
struct shape { char name[4]; struct point corners[2]; union { int size; char tag; }; unsigned low : 3, high : 9; };
struct packet { int length; char bytes[]; };

#define CASES(storage)                                                                             \
  storage struct shape elided = {"abcd", 1, 2, 3, 4, 5, 6, 300};                                   \
  assert(elided.name[3] == 'd' && elided.corners[1].x == 3 && elided.size == 5 && elided.high == 300); \
  storage struct shape named = {.corners[1].x = 7, 8, .tag = 2, 1, .name = {"a"}};                 \
  assert(named.corners[0].y == 0 && named.corners[1].y == 8 && named.tag == 2 && named.low == 1);  \
  storage int sparse[] = {[4] = 1, 2, [0 ... 2] = 9, [1] = 3};                                     \
  assert(sizeof sparse == 24 && sparse[0] == 9 && sparse[1] == 3 && sparse[3] == 0 && sparse[5] == 2); \
  storage struct point again[] = {[0].y = 5, [0] = {1}, 2, 3, {.y = 4}};                           \
  assert(sizeof again == 24 && again[0].y == 0 && again[1].y == 3 && again[2].x == 0);             \
  storage char words[][3] = {"a", {'b', 'c'}, "\x41\101"};                                         \
  assert(sizeof words == 9 && words[0][2] == 0 && words[1][1] == 'c' && words[2][1] == 'A');       \
  storage wchar_t wide[] = L"é" "x";                                                               \
  storage int scalar = {3};                                                                        \
  assert(wide[0] == 0xe9 && sizeof wide == 3 * sizeof *wide && sizeof "é" == 3 && sizeof u"😀" == 6 && scalar == 3)

static const int base = 4;
static int derived = base * 2, table[3] = {1, 2, 3}, *inside = &table[1] + 1, tentative[];
static struct point *literal = &(struct point){5, 6};
static struct packet packet = {2, {8, 9}};
static struct node { struct node *next; } ring = {&ring};
static const char *const names[] = {"zero", "one" + 1};
static int tentative[2];

static void statics(void) { CASES(static); }
static void automatics(void) { CASES(); }

int main(void) {
  statics();
  automatics();
  assert(derived == 8 && *inside == 3 && literal->y == 6 && packet.bytes[1] == 9 && ring.next->next == &ring);
  assert(names[1][0] == 'n' && tentative[1] == 0);
  struct point p = {1, 2}, both[] = {p, {p.y, p.x}};
  p = (struct point){p.y, p.x};
  assert(p.x == 2 && p.y == 1 && both[0].y == 2 && both[1].y == 1);
  int once = 0, same[3] = {[0 ... 2] = ++once};
  assert(once == 1 && same[2] == 1);
  return 0;
}

/* The heap, and the functions of <string.h> that take a length. */

/* No object is larger than 2^55 bytes on a 64-bit target, or than PTRDIFF_MAX on a smaller one. */
enum : size_t { LARGEST_OBJECT = sizeof(void *) == 8 ? (size_t)(1ull << 55) : (size_t)-1 >> 1 };

void *malloc(size_t size) {
  if (__reprove_malloc_may_fail() && (__reprove_any(_Bool, "malloc fails") || size > LARGEST_OBJECT)) return 0;
  __CPROVER_assume(size <= LARGEST_OBJECT);
  return __reprove_allocate(size);
}

void *calloc(size_t count, size_t size) {
  if (__CPROVER_overflow_mult(count, size)) return 0;
  void *block = malloc(count * size);
  if (block) __reprove_fill(block, count * size, 0);
  return block;
}

void free(void *block) {
  if (!block) return;
  __reprove_check("pointer", __CPROVER_DYNAMIC_OBJECT(block) && __CPROVER_POINTER_OFFSET(block) == 0,
                  "`free` is given a pointer that is not the start of a heap block");
  __reprove_check("pointer", __CPROVER_r_ok(block, 0), "`free` is given a block that was already freed");
  __reprove_release(block);
}

/* With a size of 0, a null result may mean that the block was freed. */
void *realloc(void *old, size_t size) {
  if (!old) return malloc(size);
  __reprove_check("pointer", __CPROVER_DYNAMIC_OBJECT(old) && __CPROVER_POINTER_OFFSET(old) == 0 && __CPROVER_r_ok(old, 0),
                  "`realloc` is given a pointer that is not the start of a live heap block");
  void *block = malloc(size);
  if (block) __reprove_copy(block, old, size < __CPROVER_OBJECT_SIZE(old) ? size : __CPROVER_OBJECT_SIZE(old));
  if (block || size == 0) free(old);
  return block;
}

void *reallocarray(void *old, size_t count, size_t size) {
  return __CPROVER_overflow_mult(count, size) ? 0 : realloc(old, count * size);
}

void *aligned_alloc(size_t alignment, size_t size) { return malloc(size); }
void *memalign(size_t alignment, size_t size) { return malloc(size); }
void *valloc(size_t size) { return malloc(size); }

int posix_memalign(void **result, size_t alignment, size_t size) {
  if (alignment < sizeof(void *) || (alignment & (alignment - 1))) return EINVAL;
  void *block = malloc(size);
  if (!block) return ENOMEM;
  *result = block;
  return 0;
}

void *memcpy(void *to, const void *from, size_t size) {
  __reprove_check("pointer", size == 0 || __CPROVER_r_ok(from, size), "`memcpy` reads invalid memory");
  __reprove_check("pointer", size == 0 || __CPROVER_w_ok(to, size), "`memcpy` writes invalid or read-only memory");
  __reprove_check("pointer",
                  !__CPROVER_same_object(to, from) ||
                      __CPROVER_POINTER_OFFSET(to) >= __CPROVER_POINTER_OFFSET(from) + size ||
                      __CPROVER_POINTER_OFFSET(from) >= __CPROVER_POINTER_OFFSET(to) + size,
                  "`memcpy` is given ranges that overlap");
  __reprove_copy(to, from, size);
  return to;
}

void *memmove(void *to, const void *from, size_t size) {
  __reprove_check("pointer", size == 0 || __CPROVER_r_ok(from, size), "`memmove` reads invalid memory");
  __reprove_check("pointer", size == 0 || __CPROVER_w_ok(to, size), "`memmove` writes invalid or read-only memory");
  __reprove_copy(to, from, size);
  return to;
}

void *memset(void *to, int value, size_t size) {
  __reprove_check("pointer", size == 0 || __CPROVER_w_ok(to, size), "`memset` writes invalid or read-only memory");
  __reprove_fill(to, size, value);
  return to;
}

void *mempcpy(void *to, const void *from, size_t size) { return (byte *)memcpy(to, from, size) + size; }
void bcopy(const void *from, void *to, size_t size) { memmove(to, from, size); }
void bzero(void *to, size_t size) { memset(to, 0, size); }
void explicit_bzero(void *to, size_t size) { memset(to, 0, size); }

void *__builtin___memcpy_chk(void *to, const void *from, size_t size, size_t room) { return memcpy(to, from, size); }
void *__builtin___memmove_chk(void *to, const void *from, size_t size, size_t room) { return memmove(to, from, size); }
void *__builtin___memset_chk(void *to, int value, size_t size, size_t room) { return memset(to, value, size); }

/* A comparison promises only the sign of its result. */
static int order(int left, int right) {
  if (left == right) return 0;
  int result = __reprove_any(int);
  if (left < right) return result < 0 ? result : -1;
  return result > 0 ? result : 1;
}

int memcmp(const void *left, const void *right, size_t size) {
  __reprove_check("pointer", size == 0 || (__CPROVER_r_ok(left, size) && __CPROVER_r_ok(right, size)),
                  "`memcmp` reads invalid memory");
  const byte *a = left, *b = right;
#pragma CPROVER check push
#pragma CPROVER check disable "pointer"
  for (size_t i = 0; i < size; i++)
    if (a[i] != b[i]) return order(a[i], b[i]);
#pragma CPROVER check pop
  return 0;
}

int bcmp(const void *left, const void *right, size_t size) { return memcmp(left, right, size) ? nonzero() : 0; }

void *memchr(const void *block, int wanted, size_t size) {
  const byte *bytes = block;
  for (size_t i = 0; i < size; i++)
    if (bytes[i] == (byte)wanted) return (void *)(bytes + i);
  return 0;
}

void *memrchr(const void *block, int wanted, size_t size) {
  const byte *bytes = block;
  for (size_t i = size; i > 0; i--)
    if (bytes[i - 1] == (byte)wanted) return (void *)(bytes + i - 1);
  return 0;
}

void *memccpy(void *to, const void *from, int last, size_t size) {
  const byte *found = memchr(from, last, size);
  if (found) return mempcpy(to, from, found - (const byte *)from + 1);
  memcpy(to, from, size);
  return 0;
}

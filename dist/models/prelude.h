/* The models are read as one file, after this one and without a preprocessor. Declaration order does not matter,
 * except for typedefs. Each model allows everything that the real function can do, and may allow more.
 * The `__reprove_` primitives are defined in builtins/intrinsics.ts. */

typedef __CPROVER_size_t size_t;
typedef __CPROVER_ssize_t ssize_t;
typedef __reprove_wchar_t wchar_t;
typedef __builtin_va_list va_list;
typedef unsigned char byte;

enum { EOF = -1, ENOMEM = 12, EINVAL = 22, INT_MAX = (int)(-1u >> 1) };

/* The models wrap and narrow on purpose. */
#pragma CPROVER check disable "unsigned-overflow"
#pragma CPROVER check disable "conversion"

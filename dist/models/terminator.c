/* Whether a string that is only read, as for printing, ends inside its object. These are exact, and avoid a loop where
 * they can, since `--unwind` should not cut a run inside a log message. */

/* At most `limit` bytes are read. The first `reach` are searched by a quantifier, which is never cut. */
void __reprove_require_string(const char *text, size_t limit, size_t reach) {
  if (limit == 0) return;
  __reprove_check("pointer", __CPROVER_r_ok(text, 1), "the string is in invalid memory");
  size_t room = __CPROVER_OBJECT_SIZE(text) - __CPROVER_POINTER_OFFSET(text);
  if (limit <= room) return;
#pragma CPROVER check push
#pragma CPROVER check disable "pointer"
  if (text[room - 1] == 0) return;
  if (__CPROVER_exists { size_t i; i < reach && i < room && text[i] == 0 }) return;
  size_t length = reach;
  while (length < room && text[length]) length++;
#pragma CPROVER check pop
  __reprove_check("pointer", length < room, "the string has no terminator inside its object");
}

void __reprove_require_wide_string(const wchar_t *text, size_t limit) {
  for (size_t i = 0; i < limit && text[i];) i++;
}

static void require_string(const char *text) { __reprove_require_string(text, -1, 64); }

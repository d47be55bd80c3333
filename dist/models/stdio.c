/* What <stdio.h> and <unistd.h> do to memory. Input is arbitrary, output goes nowhere, and streams are not checked.
 * Calls with a literal format are handled in builtins/formats.ts; any other format is taken to have no `%n`.
 * Every function here may set `errno`: see link/errno.ts. */

static int between(int least, int most) {
  int result = __reprove_any(int);
  return result < least ? least : result > most ? most : result;
}

static int print(const char *text) {
  require_string(text);
  return __reprove_any(int);
}

int __reprove_printed(void) { return __reprove_any(int); }
int printf(const char *format, ...) { return print(format); }
int fprintf(void *stream, const char *format, ...) { return print(format); }
int dprintf(int file, const char *format, ...) { return print(format); }
int vprintf(const char *format, va_list arguments) { return print(format); }
int vfprintf(void *stream, const char *format, va_list arguments) { return print(format); }
int puts(const char *text) { return print(text); }
int fputs(const char *text, void *stream) { return print(text); }
void perror(const char *text) { if (text) require_string(text); }
int fflush(void *stream) { return between(EOF, 0); }
int fputc(int c, void *stream) { return __reprove_any(_Bool) ? EOF : (byte)c; }
int putc(int c, void *stream) { return fputc(c, stream); }
int putchar(int c) { return fputc(c, 0); }

/* Writes a string of between `least` and `most` arbitrary characters, cut to fit `size`. */
int __reprove_snprintf(char *to, size_t size, int least, int most) {
  int length = between(least, most);
  if (size == 0) return length;
  size_t kept = (size_t)length < size ? length : size - 1;
  __reprove_check("pointer", __CPROVER_w_ok(to, kept + 1), "the formatted text may not fit its buffer");
  __reprove_fill(to, kept);
  to[kept] = 0;
  return length;
}

int __reprove_sprintf(char *to, int least, int most) { return __reprove_snprintf(to, -1, least, most); }

int vsnprintf(char *to, size_t size, const char *format, va_list arguments) {
  print(format);
  int length = __reprove_snprintf(to, size, 0, INT_MAX);
  return __reprove_any(_Bool) ? EOF : length;
}

int vsprintf(char *to, const char *format, va_list arguments) {
  __reprove_unsupported("printing into a buffer with no size, from a format that is not a literal");
}

int snprintf(char *to, size_t size, const char *format, ...) { return vsnprintf(to, size, format, 0); }
int sprintf(char *to, const char *format, ...) { return vsprintf(to, format, 0); }

int __reprove_scanned(int targets) { return between(EOF, targets); }

/* What `%s` or `%[` stores: from 1 to `width` characters and a terminator. */
void __reprove_scan_string(char *to, int width) {
  int length = between(1, width);
  __reprove_fill(to, length);
  to[length] = 0;
}

int vsscanf(const char *text, const char *format, va_list arguments) {
  __reprove_unsupported("scanning with a format that is not a literal");
}

int scanf(const char *format, ...) { return vsscanf(0, format, 0); }
int fscanf(void *stream, const char *format, ...) { return vsscanf(0, format, 0); }
int sscanf(const char *text, const char *format, ...) { return vsscanf(text, format, 0); }

int fgetc(void *stream) {
  int c = __reprove_any(int, "character read");
  __CPROVER_assume(c >= EOF && c <= 255);
  return c;
}

int getc(void *stream) { return fgetc(stream); }
int getchar(void) { return fgetc(0); }

/* Fills any prefix of the buffer, and returns its length. */
static size_t receive(void *to, size_t size) {
  size_t count = __reprove_any(size_t, "bytes read");
  __CPROVER_assume(count <= size);
  __reprove_check("pointer", count == 0 || __CPROVER_w_ok(to, count), "the input may not fit its buffer");
  __reprove_fill(to, count);
  return count;
}

static size_t transmit(const void *from, size_t size) {
  __reprove_check("pointer", size == 0 || __CPROVER_r_ok(from, size), "the bytes to write are in invalid memory");
  size_t count = __reprove_any(size_t, "bytes written");
  __CPROVER_assume(count <= size);
  return count;
}

static _Bool fails(void) { return __reprove_any(_Bool, "input or output fails"); }

char *fgets(char *to, int size, void *stream) {
  if (size <= 0) return 0;
  size_t length = receive(to, size - 1);
  if (__reprove_any(_Bool, "fgets returns NULL") || (length == 0 && size > 1)) return 0;
  to[length] = 0;
  return to;
}

char *gets(char *to) { return fgets(to, INT_MAX, 0); }

static size_t total(size_t size, size_t count) { return __CPROVER_overflow_mult(size, count) ? -1 : size * count; }

size_t fread(void *to, size_t size, size_t count, void *stream) {
  return size == 0 ? 0 : receive(to, total(size, count)) / size;
}

size_t fwrite(const void *from, size_t size, size_t count, void *stream) {
  return size == 0 ? 0 : transmit(from, total(size, count)) / size;
}

ssize_t read(int file, void *to, size_t size) { return fails() ? -1 : (ssize_t)receive(to, size); }
ssize_t write(int file, const void *from, size_t size) { return fails() ? -1 : (ssize_t)transmit(from, size); }
ssize_t send(int socket, const void *from, size_t size, int flags) { return write(socket, from, size); }
ssize_t pread(int file, void *to, size_t size, long offset) { return read(file, to, size); }
ssize_t pwrite(int file, const void *from, size_t size, long offset) { return write(file, from, size); }

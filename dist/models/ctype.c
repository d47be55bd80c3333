/* <ctype.h> in the C locale. A test that holds returns any value but 0, as glibc's do. */

static int nonzero(void) {
  int result = __reprove_any(int);
  return result != 0 ? result : 1;
}

static void require_character(int c) {
  __reprove_check("bounds", c >= -128 && c <= 255, "a function of <ctype.h> is given a value that is not a character");
}

static int answer(int c, _Bool holds) {
  require_character(c);
  return holds ? nonzero() : 0;
}

static _Bool within(int c, int first, int last) { return c >= first && c <= last; }
static _Bool is_letter(int c) { return within(c | 32, 'a', 'z'); }
static _Bool is_digit(int c) { return within(c, '0', '9'); }
static _Bool is_space(int c) { return c == ' ' || within(c, '\t', '\r'); }

int isalpha(int c) { return answer(c, is_letter(c)); }
int isdigit(int c) { return answer(c, is_digit(c)); }
int isalnum(int c) { return answer(c, is_letter(c) || is_digit(c)); }
int isxdigit(int c) { return answer(c, is_digit(c) || within(c | 32, 'a', 'f')); }
int islower(int c) { return answer(c, within(c, 'a', 'z')); }
int isupper(int c) { return answer(c, within(c, 'A', 'Z')); }
int isspace(int c) { return answer(c, is_space(c)); }
int isblank(int c) { return answer(c, c == ' ' || c == '\t'); }
int iscntrl(int c) { return answer(c, within(c, 0, 31) || c == 127); }
int isprint(int c) { return answer(c, within(c, ' ', '~')); }
int isgraph(int c) { return answer(c, within(c, '!', '~')); }
int ispunct(int c) { return answer(c, within(c, '!', '~') && !is_letter(c) && !is_digit(c)); }
int isascii(int c) { return within(c, 0, 127); }
int toascii(int c) { return c & 127; }

/* For a negative `char`, glibc gives the value as an unsigned one and other libraries leave it as it is. */
static int unchanged(int c) {
  require_character(c);
  return within(c, -128, -2) && __reprove_any(_Bool) ? c + 256 : c;
}

int tolower(int c) { return within(c, 'A', 'Z') ? c + 32 : unchanged(c); }
int toupper(int c) { return within(c, 'a', 'z') ? c - 32 : unchanged(c); }

/* The table behind glibc's macros, for code that was preprocessed elsewhere. Index 128 is the character 0. */
static const unsigned short classes[384] = {
    [128 + 0 ... 128 + 31] = 0x0002,    [128 + '\t'] = 0x2003,              [128 + '\n' ... 128 + '\r'] = 0x2002,
    [128 + ' '] = 0x6001,               [128 + '!' ... 128 + '~'] = 0xc004, [128 + '0' ... 128 + '9'] = 0xd808,
    [128 + 'A' ... 128 + 'Z'] = 0xc508, [128 + 'A' ... 128 + 'F'] = 0xd508, [128 + 'a' ... 128 + 'z'] = 0xc608,
    [128 + 'a' ... 128 + 'f'] = 0xd608, [128 + 127] = 0x0002,
};

const unsigned short *const *__ctype_b_loc(void) {
  static const unsigned short *const table = classes + 128;
  return &table;
}

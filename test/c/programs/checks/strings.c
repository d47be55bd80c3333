/* A string that is printed or scanned must end inside its object. One that does is proved, with no loop cut. */
#include <assert.h>
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

static const char unterminated[3] = "abc";

void prints_unterminated(void) { printf("%s", unterminated); } // fails: pointer
void puts_unterminated(void) { puts(unterminated + 1); } // fails: pointer
void puts_uninitialised(void) { char text[20]; fputs(text, stdout); } // fails: pointer
void puts_through_pointer(void) { int (*put)(const char *) = puts; put(unterminated); } // fails: pointer
void uses_unterminated_format(void) { printf(unterminated); } // fails: pointer
void scans_unterminated(void) { int n; sscanf(unterminated, "%d", &n); } // fails: pointer
void starts_after_terminator(void) { char text[4] = "a\0bc"; puts(text + 2); } // fails: pointer
void prints_wide(void) { wchar_t text[2] = L"ab"; printf("%ls", text); } // fails: pointer
void copies_without_terminator(void) { char text[4]; strncpy(text, "long", sizeof text); puts(text); } // fails: pointer
void ends_far_away(void) { char text[100], *p = text; memset(text, 'a', 100); puts(p); } // fails: pointer
void reads_any_line(void) { char text[8]; gets(text); } // fails: pointer

void stays_in_precision(void) { printf("%.3s %.*s %.0s", unterminated, 2, unterminated, (char *)0); }
void passes_precision(void) { printf("%.4s", unterminated); } // fails: pointer
void has_negative_precision(void) { printf("%*.*s", 1, -1, unterminated); } // fails: pointer

void prints_choice(int c) { puts(c ? "yes" : "no"); }
void prints_line(void) { char line[300]; if (fgets(line, sizeof line, stdin)) printf("%s", line); }
void prints_formatted(int n) { char text[32]; snprintf(text, sizeof text, "%d", n); puts(text); }
void prints_environment(void) { char *value = getenv("A"); if (value) puts(value); }
void prints_block(size_t n) { char *text = n < -1ul ? malloc(n + 1) : 0; if (text) text[n] = 0, puts(text); }
void prints_word(void) { char word[10]; int n; if (scanf("%n%9s", &n, word) == 1) puts(word); }
void prints_word_unchecked(void) { char word[10]; scanf("%9s", word); puts(word); } // fails: pointer
void keeps_what_was_not_scanned(void) { int a, b = 5; if (scanf("%d %d", &a, &b) < 2) assert(b == 5); }

void counts_bytes_of_format(void) { char text[8]; assert(sprintf(text, "\xe9%d\xc3\xa9\0rest", 1) == 4); }
void counts_percent_sign(void) { char text[8]; assert(sprintf(text, "%5%") == 5); } // fails: assertion
void reads_wrapping_count(void) { char text[4]; fread(text, 1ul << 63, 2, stdin); } // fails: pointer
void converts_no_character(void) { toupper(1000); } // fails: bounds

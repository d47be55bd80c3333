/* What C leaves undefined in arithmetic, and the optional checks. */

int adds(int a) { return a + 1; } // fails: overflow
int negates(int a) { return -a; } // fails: overflow
int promotes(short a, short b) { return a * b; }
int promotes_unsigned(unsigned short a) { return a * a; } // fails: overflow
int divides(int a) { return 1 / a; } // fails: division
int takes_remainder(int a) { return a % -1; } // fails: overflow
int guards(int a) { return a != 0 && 1 / a; }
unsigned shifts_far(unsigned a, long n) { return n >= 0 ? a >> n : 0; } // fails: shift
int shifts_negative(signed char a) { return a << 1; } // fails: shift
int shifts_out(unsigned char a) { return a << 24; } // fails: overflow
unsigned wraps(unsigned a) { return a - 1; } // fails: unsigned-overflow
char narrows(int a) { return a; } // fails: conversion
char narrows_safely(int a) { return a & 127; }
int truncates(float a) { return a > 0 ? a : 0; } // fails: conversion

#pragma CPROVER check push
#pragma CPROVER check disable "signed-overflow"
int is_exempt(int a) { return a + 1; }
#pragma CPROVER check pop
int is_checked_again(int a) { return a + 1; } // fails: overflow

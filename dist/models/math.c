/* The functions of <math.h> that take more than one IEEE operation. Single ones are in builtins/floats.ts.
 * Of two zeros, `fmin` and `fmax` may return either. */

double fmin(double a, double b) { return a < b || b != b || (a == b && __reprove_any(_Bool)) ? a : b; }
double fmax(double a, double b) { return a > b || b != b || (a == b && __reprove_any(_Bool)) ? a : b; }
double fdim(double a, double b) { return a <= b ? 0 : a - b; }
float fminf(float a, float b) { return a < b || b != b || (a == b && __reprove_any(_Bool)) ? a : b; }
float fmaxf(float a, float b) { return a > b || b != b || (a == b && __reprove_any(_Bool)) ? a : b; }
float fdimf(float a, float b) { return a <= b ? 0 : a - b; }

long lround(double x) { return __builtin_round(x); }
long lroundf(float x) { return __builtin_roundf(x); }
long long llround(double x) { return __builtin_round(x); }
long lrint(double x) { return __builtin_rint(x); }
long lrintf(float x) { return __builtin_rintf(x); }
long long llrint(double x) { return __builtin_rint(x); }

/* Exact in the special cases; otherwise any value that is small enough and has the right sign. */
double fmod(double x, double y) {
  if (y == 0 || y != y || !__builtin_isfinite(x)) return __builtin_nan("");
  if (__builtin_fabs(x) < __builtin_fabs(y)) return x;
  double rest = __reprove_any(double, "fmod()");
  return __builtin_copysign(__builtin_fabs(rest) < __builtin_fabs(y) ? rest : 0, x);
}

float fmodf(float x, float y) { return fmod(x, y); }

double modf(double x, double *whole) {
  *whole = __builtin_trunc(x);
  return __builtin_copysign(__builtin_isinf(x) ? 0 : x - *whole, x);
}

float modff(float x, float *whole) {
  *whole = __builtin_truncf(x);
  return __builtin_copysignf(__builtin_isinf(x) ? 0 : x - *whole, x);
}

/* Known only by the facts in solver/float-facts.ts. */
double sin(double x) { return __reprove_sin(x); }
double cos(double x) { return __reprove_cos(x); }
double exp(double x) { return __reprove_exp(x); }
float sinf(float x) { return __reprove_sin(x); }
float cosf(float x) { return __reprove_cos(x); }
float expf(float x) { return __reprove_exp(x); }

int fesetround(int mode) {
  if (mode != 0) __reprove_unsupported("a rounding mode other than to nearest");
  return 0;
}

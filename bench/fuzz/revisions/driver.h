// What the driver and the generated programs know of each other.

struct program {
  void (*run)(void);
  const unsigned *inputs;
  unsigned input_count;
};

// It ends with a program of zeros.
extern const struct program programs[];

void fail(void) __attribute__((noreturn));
unsigned choose(unsigned count);
unsigned nondet_uint(void);
void *fallible_malloc(__SIZE_TYPE__ size);
void free(void *);
void observe(unsigned index, unsigned n, unsigned value);

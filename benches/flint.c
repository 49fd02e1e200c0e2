/* FLINT's side of the benchmark: `flint COUNT` prints the largest of a_1, ..., a_COUNT for sqrt(19)*tan(10*pi/7) and
 * the milliseconds taken. The root comes from Newton's iteration in fixed point, with no proof of its accuracy. */
#include <flint/fmpq.h>
#include <flint/fmpz_vec.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* y = (y + shift)*x, in fixed point. */
static void horner_step(fmpz_t y, slong shift, const fmpz_t x, slong bits) {
  fmpz_t term;
  fmpz_init_set_si(term, shift);
  fmpz_mul_2exp(term, term, bits);
  fmpz_add(y, y, term);
  fmpz_mul(y, y, x);
  fmpz_fdiv_q_2exp(y, y, bits);
  fmpz_clear(term);
}

/* The largest root of y^3 - 399y^2 + 12635y - 48013, times 2^bits. The number is its square root. */
static void square(fmpz_t y, slong bits) {
  if (bits <= 48) {
    fmpz_set_d(y, ldexp(19 * pow(tan(10 * M_PI / 7), 2), bits));
    return;
  }
  slong half = bits / 2 + 16;
  fmpz_t value, slope, constant;
  fmpz_init(value), fmpz_init(slope), fmpz_init(constant);
  square(y, half);
  fmpz_mul_ui(slope, y, 3);
  horner_step(slope, -798, y, half);
  fmpz_set_ui(constant, 12635), fmpz_mul_2exp(constant, constant, half), fmpz_add(slope, slope, constant);
  fmpz_mul_2exp(y, y, bits - half);
  fmpz_set(value, y);
  horner_step(value, -399, y, bits);
  horner_step(value, 12635, y, bits);
  fmpz_set_ui(constant, 48013), fmpz_mul_2exp(constant, constant, bits), fmpz_sub(value, value, constant);
  fmpz_mul_2exp(value, value, half);
  fmpz_fdiv_q(value, value, slope);
  fmpz_sub(y, y, value);
  fmpz_clear(value), fmpz_clear(slope), fmpz_clear(constant);
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  slong count = atol(argv[1]), bits = 3.425 * count + 14 * sqrt(count) + 128;
  fmpz *quotients = _fmpz_vec_init(count + 1), *largest = quotients + 1;
  fmpq_t x, rest;
  fmpq_init(x), fmpq_init(rest);
  clock_t start = clock();
  square(fmpq_numref(x), bits);
  fmpz_mul_2exp(fmpq_numref(x), fmpq_numref(x), bits);
  fmpz_sqrt(fmpq_numref(x), fmpq_numref(x));
  fmpz_setbit(fmpq_numref(x), 0);
  fmpz_mul_2exp(fmpq_denref(x), fmpq_denref(x), bits);
  fmpq_get_cfrac(quotients, rest, x, count + 1);
  double milliseconds = 1000.0 * (clock() - start) / CLOCKS_PER_SEC;
  for (slong index = 2; index <= count; index++)
    if (fmpz_cmp(quotients + index, largest) > 0) largest = quotients + index;
  fmpz_print(largest);
  printf(" %f\n", milliseconds);
  return 0;
}

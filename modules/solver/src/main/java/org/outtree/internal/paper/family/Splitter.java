package org.outtree.internal.paper.family;

/**
 * Stretches a family on a prime number q of elements to q^d elements, by a Reed-Solomon code.
 *
 * <p>An element's d digits in base q are the coefficients of a polynomial. Two such polynomials
 * agree at no more than d - 1 points. So among P(d - 1) + 1 points, one keeps any given P pairs of
 * elements apart, and the small family does the rest on the values at that point.
 */
final class Splitter implements Family {
  private final int prime;
  private final int points;
  private final Family small;

  Splitter(int prime, int points, Family small) {
    this.prime = prime;
    this.points = points;
    this.small = small;
  }

  @Override
  public long size() {
    return Math.multiplyExact(small.size(), points);
  }

  @Override
  public int color(long member, int element) {
    long point = member % points;
    long value = 0;
    long power = 1;
    for (int digits = element; digits > 0; digits /= prime) {
      value += digits % prime * power;
      power = power * point % prime;
    }
    return small.color(member / points, (int) (value % prime));
  }
}

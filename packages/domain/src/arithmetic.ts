import { refusal } from './refusal.ts';

/** An exact number. The denominator is positive. */
export interface Fraction {
  readonly over: bigint;
  readonly under: bigint;
}

export type Operator = '+' | '-' | '*' | '/' | '(' | ')';
export type Token = Fraction | Operator;

function plus(left: Fraction, right: Fraction): Fraction {
  return { over: left.over * right.under + right.over * left.under, under: left.under * right.under };
}

function times(left: Fraction, right: Fraction): Fraction {
  return { over: left.over * right.over, under: left.under * right.under };
}

function negative({ over, under }: Fraction): Fraction {
  return { over: -over, under };
}

function inverse({ over, under }: Fraction): Fraction {
  if (over === 0n) throw refusal('divisionByZero');
  return over < 0n ? { over: -under, under: -over } : { over: under, under: over };
}

/** Halves go away from zero, as on a till. */
export function rounded({ over, under }: Fraction): bigint {
  return over < 0n ? -rounded({ over: -over, under }) : (2n * over + under) / (2n * under);
}

/** Works out a sum exactly. `adjust` sees each outermost term, with the numbers that made it. */
export function calculate(
  tokens: readonly Token[],
  adjust: (term: Fraction, from: readonly Token[]) => Fraction = (term) => term,
): Fraction {
  let at = 0;
  const take = (operator: Operator): boolean => tokens[at] === operator && ++at > 0;

  function factor(): Fraction {
    if (take('+')) return factor();
    if (take('-')) return negative(factor());
    if (take('(')) {
      const inner = terms(product);
      if (!take(')')) throw refusal('bracketNotClosed');
      return inner;
    }
    const token = tokens[at++];
    if (typeof token !== 'object') throw refusal('sumLacksNumber');
    return token;
  }

  function product(): Fraction {
    let result = factor();
    for (;;) {
      if (take('*')) result = times(result, factor());
      else if (take('/')) result = times(result, inverse(factor()));
      else return result;
    }
  }

  function terms(term: () => Fraction): Fraction {
    let result = term();
    for (;;) {
      if (take('+')) result = plus(result, term());
      else if (take('-')) result = plus(result, negative(term()));
      else return result;
    }
  }

  const result = terms(() => {
    const start = at;
    return adjust(product(), tokens.slice(start, at));
  });
  if (at < tokens.length) throw refusal('sumLacksOperator');
  return result;
}

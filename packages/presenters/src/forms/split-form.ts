import { entriesOf, lowestTerms, magnitude, money, totalWeight, weightsOf } from '@lek/domain';
import type { Money, ParticipantId, PerParticipant, Weights } from '@lek/domain';
import type { Format } from './format.ts';
import { reading, type Reading, type Typing } from './typing.ts';

export const SPLIT_MODES = ['weights', 'percent', 'amounts'] as const;
export type SplitMode = (typeof SPLIT_MODES)[number];

/** A split as it is typed. Whatever the mode, it is stored as weights. */
export interface SplitForm {
  readonly mode: SplitMode;
  readonly parts: PerParticipant<string>;
}

type Words = { readonly format: Format; readonly typing: Typing };

const PERCENT_DECIMALS = 2;
const WHOLE_PERCENT = 10_000;

export function splitFormOf(weights: Weights): SplitForm {
  return { mode: 'weights', parts: Object.fromEntries(entriesOf(weights).map(([id, weight]) => [id, String(weight)])) };
}

/** Stored weights in the mode that they were most likely typed in, provided that it reads back as the same weights. */
export function likelySplitForm(weights: Weights, amount: Money | undefined, words: Words): SplitForm {
  const plain = splitFormOf(weights);
  if (entriesOf(weights).length < 2) return plain;
  const readsBack = (form: SplitForm): boolean =>
    JSON.stringify(readSplit(form, amount, words).value) === JSON.stringify(weights);
  return (['percent', 'amounts'] as const).map((mode) => inMode(plain, mode, amount, words)).find(readsBack) ?? plain;
}

export function equalWeights(people: readonly { readonly id: ParticipantId }[]): Weights {
  return Object.fromEntries(people.map(({ id }) => [id, 1]));
}

export function withPart(form: SplitForm, id: ParticipantId, text: string): SplitForm {
  return { ...form, parts: { ...form.parts, [id]: text } };
}

function readPart(text: string, mode: SplitMode, { typing }: Words): Reading<number> {
  if (mode === 'amounts') return typing.amount(text);
  if (mode === 'percent') return typing.number(text.replace('%', ''), PERCENT_DECIMALS);
  const weight = typing.number(text, 0);
  return weight.problem || text.includes('/') ? { problem: 'A share is a whole number, such as 1 or 2' } : weight;
}

/** The weights that a form stands for. Exact amounts must come to `amount`, if that is known. */
export function readSplit({ mode, parts }: SplitForm, amount: Money | undefined, words: Words): Reading<Weights> {
  const read = entriesOf(parts).map(([id, text]) => ({ id, ...readPart(text, mode, words) }));
  const problem = read.find((part) => part.problem)?.problem;
  if (problem) return { problem };
  if (read.every((part) => !part.value)) return { problem: 'Give at least one person a part' };

  const weights = reading(mode, () => weightsOf(Object.fromEntries(read.map(({ id, value = 0 }) => [id, value]))));
  if (!weights.value) return weights;
  const total = Number(totalWeight(weights.value));
  if (mode === 'percent' && total !== WHOLE_PERCENT) {
    return { problem: `The parts come to ${words.typing.numberText(money(total), PERCENT_DECIMALS)}%, not 100%` };
  }
  if (mode === 'amounts' && amount !== undefined && total !== magnitude(amount)) {
    return { problem: `The parts come to ${words.format.point(total)}, not ${words.format.amount(magnitude(amount))}` };
  }
  // 60% and 40% are kept as 60:40, as someone reading the weights would expect.
  const percents = entriesOf(weights.value).map(([id, weight]) => [id, weight / 100] as const);
  return mode === 'percent' && percents.every(([, percent]) => Number.isInteger(percent))
    ? { value: Object.fromEntries(percents) }
    : weights;
}

/** Cuts a whole by running totals, so that the parts come to exactly the whole. */
function cut(whole: number, weights: Weights): [ParticipantId, Money][] {
  const total = totalWeight(weights);
  let [seen, given] = [0n, 0n];
  return entriesOf(weights).map(([id, weight]) => {
    seen += BigInt(weight);
    const part = (2n * BigInt(whole) * seen + total) / (2n * total) - given;
    given += part;
    return [id, money(part)];
  });
}

/** The same split, as nearly as another mode can say it. */
export function inMode(form: SplitForm, mode: SplitMode, amount: Money | undefined, words: Words): SplitForm {
  if (mode === form.mode) return form;
  const weights = readSplit(form, undefined, words).value;
  if (!weights) return { mode, parts: {} };
  if (mode === 'weights') return splitFormOf(lowestTerms(weights));
  const { typing } = words;
  const parts =
    mode === 'percent'
      ? cut(WHOLE_PERCENT, weights).map(([id, part]) => [
          id,
          typing.numberText(part, PERCENT_DECIMALS).replace(/\D00$/, ''),
        ])
      : cut(Math.abs(amount ?? 0), weights).map(([id, part]) => [id, part === 0 ? '' : typing.amountText(part)]);
  return { mode, parts: Object.fromEntries(parts) };
}

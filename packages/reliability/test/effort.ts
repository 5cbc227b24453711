import { backends } from '@lek/testing';

/** `npm test` runs these briefly. `npm run soak` runs the same tests at length. */
export const isSoak = import.meta.env.MODE === 'soak';

export const seed = Number(process.env.LEK_SEED ?? 20260103);

/** Every pair in a soak. Otherwise one, taking turns from one case to the next. */
export function pairsFor(turn) {
  return isSoak ? backends : [backends[turn % backends.length]];
}

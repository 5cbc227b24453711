import { HISTORY } from './history.ts';
import { IMPORT_NOTES } from './import-notes.ts';
import { PHRASES } from './phrases.ts';
import { REFUSALS } from './refusals.ts';

/** All that LEK says, but for the screens' own text. After a change, `npm run messages` updates the `.po` files. */
export const MESSAGES = {
  ...REFUSALS.INVALID,
  ...REFUSALS.NOT_FOUND,
  ...REFUSALS.CONFLICT,
  ...REFUSALS.IN_USE,
  ...REFUSALS.LOCKED,
  ...REFUSALS.UNAUTHORIZED,
  ...REFUSALS.FORBIDDEN,
  ...REFUSALS.TOO_MANY,
  ...REFUSALS.UNAVAILABLE,
  ...PHRASES,
  ...IMPORT_NOTES,
  ...HISTORY,
} as const;

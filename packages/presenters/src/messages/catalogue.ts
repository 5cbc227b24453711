import { MESSAGES, Translator, type Arguments, type Values, type ValuesOf } from '@lek/domain';
import { BACKUPS } from './backups.ts';
import { WINDOWS } from './windows.ts';

/** All that a window says: the service's messages, and a file for each screen. */
export const CATALOGUE = { ...MESSAGES, ...BACKUPS, ...WINDOWS } as const;

/** Says a message in the window's language. The compiler holds the values against its placeholders. */
export type Translate = <Id extends keyof typeof CATALOGUE>(
  id: Id,
  ...values: Arguments<ValuesOf<(typeof CATALOGUE)[Id]>>
) => string;

export function createTranslate(): Translate {
  const translator = new Translator(CATALOGUE);
  return (id: string, values: Values = {}) => translator.say({ id, values });
}

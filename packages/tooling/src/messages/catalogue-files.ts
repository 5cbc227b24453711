import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Catalogue } from '@lek/domain';
import { formatter } from '@lingui/format-po';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';

const po = formatter({ origins: false, explicitIdAsDefault: true, foldLength: 0 });

async function filesFor(english: Catalogue, folder: string, locale: string): Promise<[string, string][]> {
  const filename = join(folder, `${locale}.po`);
  const existing = readFileSync(filename, 'utf8');
  const context = { locale, sourceLocale: 'en', filename };
  const translated = await po.parse(existing, context);
  const isSource = locale === 'en';
  const entries = Object.entries(english).map(([id, message]) => {
    const translation = isSource ? message : (translated[id]?.translation ?? '');
    // An id does not show a translator what to translate, so the English goes above it.
    return [id, { translation, comments: isSource ? [] : message.split('\n') }] as const;
  });
  const compiled = entries.flatMap(([id, { translation }]) => {
    try {
      return translation === '' ? [] : [[id, compileMessageOrThrow(translation)]];
    } catch (cause) {
      throw new Error(`${locale}.po: "${id}" is not a valid ICU message`, { cause });
    }
  });
  const text = await po.serialize(Object.fromEntries(entries), { ...context, existing });
  // English is compiled from the source, a message at a time.
  if (isSource) return [[filename, text]];
  return [
    [filename, text],
    [join(folder, `${locale}.json`), `${JSON.stringify(Object.fromEntries(compiled))}\n`],
  ];
}

/** What each file in the folder should hold: every `.po` with today's messages, and each translation compiled. */
export async function catalogueFiles(english: Catalogue, folder: string): Promise<Map<string, string>> {
  const locales = readdirSync(folder).flatMap((name) => (name.endsWith('.po') ? [basename(name, '.po')] : []));
  return new Map((await Promise.all(locales.map((locale) => filesFor(english, folder, locale)))).flat());
}

import { spawnSync } from 'node:child_process';
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Translator } from '@lek/domain';
import { CATALOGUE } from '@lek/presenters';
import { scratchFolder } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { catalogueFiles } from '../src/messages/catalogue-files.ts';
import { ROOT } from '../src/project.ts';

const sources = (pattern) =>
  globSync(pattern, { cwd: ROOT }).map((path) => ({
    path: path.replaceAll('\\', '/'),
    text: readFileSync(join(ROOT, path), 'utf8'),
  }));

describe('the catalogue', () => {
  it('is in the .po files as it is in the source: if not, run "npm run messages"', async () => {
    const files = await catalogueFiles(CATALOGUE, join(ROOT, 'locales'));
    expect(files.size).toBeGreaterThan(0);
    for (const [path, text] of files) expect(readFileSync(path, 'utf8')).toBe(text);
  });

  it('gives no id to two messages', () => {
    const ids = sources('packages/{domain,presenters}/src/messages/*.ts').flatMap(({ text }) =>
      [...text.matchAll(/^ +'?([a-z][\w.-]*)'?:\s+['"]/gm)].map(([, id]) => id),
    );
    expect(ids.toSorted()).toEqual(Object.keys(CATALOGUE).toSorted());
  });

  it('makes every refusal, but where one is passed on', () => {
    const makers = sources('{apps,packages}/*/src/**/*.{ts,tsx}').filter(({ text }) =>
      /(new|extends) Refusal\b/.test(text),
    );
    expect(makers.map(({ path }) => path).toSorted()).toEqual([
      'apps/server/src/http/discretion.ts',
      'packages/contract/src/errors.ts',
      'packages/contract/src/http-client.ts',
      'packages/domain/src/refusal.ts',
    ]);
  });

  it("keeps and compiles a translator's work, and refuses a broken message", async () => {
    const folder = await scratchFolder();
    const po = join(folder, 'de.po');
    const english = { rows: '{count, plural, one {# row} other {# rows}}', added: 'New' };
    writeFileSync(
      po,
      'msgid "rows"\nmsgstr "{count, plural, one {# Zeile} other {# Zeilen}}"\n\nmsgid "gone"\nmsgstr "Weg"\n',
    );
    const files = await catalogueFiles(english, folder);
    expect(files.get(po)).toContain('#. New\nmsgid "added"\nmsgstr ""');
    expect(files.get(po)).not.toContain('Weg');
    const german = new Translator(english, 'de', JSON.parse(files.get(join(folder, 'de.json'))));
    expect(german.say({ id: 'rows', values: { count: 1200 } })).toBe('1.200 Zeilen');
    expect(german.say({ id: 'added', values: {} })).toBe('New');

    writeFileSync(po, 'msgid "rows"\nmsgstr "{count"\n');
    await expect(catalogueFiles(english, folder)).rejects.toThrow('de.po: "rows" is not a valid ICU message');
  });

  it('has the compiler refuse a wrong reason, and a missing or wrong value', async () => {
    const folder = await scratchFolder();
    const calls = [
      "refusal('unknownAccount', { name: 'a', accounts: ['b'], count: 1 })",
      "refusal('noSuchReason')",
      "refusal('nameTaken')",
      "refusal('nameTaken', { name: 'a', nom: 'a' })",
      "refusal('unknownAccount', { name: 'a', count: 1 })",
      "refusal('unknownAccount', { name: 'a', accounts: ['b'], count: '1' })",
    ];
    const module = JSON.stringify(join(ROOT, 'packages/domain/src/refusal.ts'));
    writeFileSync(join(folder, 'calls.ts'), `${calls.join(';\n')};\nimport { refusal } from ${module};`);
    const settings = { extends: join(ROOT, 'tsconfig.json'), compilerOptions: { types: [] }, include: ['calls.ts'] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(settings));
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    const { stdout } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: folder, encoding: 'utf8' });
    expect([...stdout.matchAll(/^calls\.ts\((\d+),/gm)].map(([, line]) => Number(line))).toEqual([2, 3, 4, 5, 6]);
  });
});

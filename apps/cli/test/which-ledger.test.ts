import { mkdirSync, readdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ORMS } from '@lek/contract/orms';
import { FAMILY, openTerminal } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const notices = ({ stderr }) => stderr.match(/^Using the testing database/gm)?.length ?? 0;

describe('the testing database', () => {
  it.each(ORMS)('is named once on standard error when the app has chosen it, with %s', async (orm) => {
    const { lek, home } = await openTerminal({ LEK_ORM: orm });
    writeFileSync(join(home, 'settings.json'), '{"database": "testing"}');
    writeFileSync(join(home, 'family.json'), JSON.stringify(FAMILY));
    const imported = await lek('import', 'family.json', '--json');
    expect(JSON.parse(imported.stdout)).toMatchObject({ added: 0 });
    expect(imported.stderr).toContain(`(${join(home, 'testing.lek')}), not a real ledger.\nIt was chosen in the app`);
    expect([imported, await lek('check'), await lek('user', 'list')].map(notices)).toEqual([1, 1, 1]);
  });

  it('is known by any name, and is not named when another ledger is used', async () => {
    const { lek, home } = await openTerminal();
    writeFileSync(join(home, 'settings.json'), '{"database": "testing"}');
    expect(notices(await lek('--db', 'testing.lek', 'init', '--currency', 'USD'))).toBe(1);
    symlinkSync(join(home, 'testing.lek'), join(home, 'link.lek'));
    expect(notices(await lek('--db', 'link.lek', 'summary'))).toBe(1);
    expect(notices(await lek('--db', 'real.lek', 'init', '--currency', 'USD'))).toBe(0);
  });
});

describe('--testing', () => {
  it('names the testing database, over LEK_DB and never beside another --db', async () => {
    const { lek, home } = await openTerminal({ LEK_DB: 'real.lek' });
    expect((await lek('serve', '--testing')).stderr).toContain('"lek --testing sample"');
    const made = await lek('init', '--currency', 'USD', '--testing');
    expect([made.status, notices(made), made.stderr]).toEqual([0, 1, expect.stringContaining('LEK_DB is passed over')]);
    expect((await lek('serve', '--testing')).stderr).toContain('"lek --testing user add NAME');
    expect(await lek('--db', 'testing.lek', '--testing', 'check')).toMatchObject({ status: 0 });
    for (const words of [
      ['serve', '--db', 'real.lek'],
      ['--browser', '--db', 'real.lek'],
    ])
      expect(await lek('--testing', ...words)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('different ledgers'),
      });
    expect(readdirSync(home)).not.toContain('real.lek');
  });

  it('is refused where the testing database is a link to another ledger', async () => {
    const { lek, home } = await openTerminal();
    await lek('init', '--currency', 'USD');
    symlinkSync(join(home, 'family.lek'), join(home, 'testing.lek'));
    const refused = { status: 1, stderr: expect.stringContaining('may be a real ledger') };
    expect(await lek('serve', '--testing')).toMatchObject(refused);
    expect(notices(await lek('check'))).toBe(0);
    writeFileSync(join(home, 'settings.json'), '{"database": "testing"}');
    expect(await lek('sample')).toMatchObject(refused);
  });
});

describe('an address that is mistyped or out of place', () => {
  it.each([
    [1, '--db', 'postgres:/ann:hunter2@db/x', 'init', '--currency', 'USD'],
    [1, '--db', 'host=db password=hunter2', 'sample'],
    [1, '--db', 'postgres:ann:hunter2@db/x', 'compare'],
    [1, '--db', 'postgres:/ann:hunter2@db/x', 'restore', 'backup.lek'],
    [1, 'backup', 'host=db password=hunter2'],
    [1, 'restore', 'postgres://ann:hunter2@db/x'],
    [2, '--db', 'host=db', 'password=hunter2', 'summary'],
    [2, 'summary', 'postgres://ann:hunter2@db/x'],
    [2, 'summary', '--database=postgres://ann:hunter2@db/x'],
  ])('exits with %i, and neither prints the password nor makes a file: %s %s %s', async (status, ...words) => {
    const { lek, home } = await openTerminal();
    const ended = await lek(...words);
    expect(ended).toMatchObject({ status, stdout: '', stderr: expect.not.stringContaining('hunter2') });
    expect(readdirSync(home)).toEqual([]);
  });

  it('leads to a ledger that an earlier LEK made under that name', async () => {
    const { lek, home } = await openTerminal();
    await lek('init', '--currency', 'USD');
    const typed = 'postgres:/ann:hunter2@db/x';
    mkdirSync(join(home, typed, '..'), { recursive: true });
    renameSync(join(home, 'family.lek'), join(home, typed));
    expect((await lek('--db', typed, 'check')).stderr).toContain(
      'an earlier LEK may have made: to open it, put ./ in front',
    );
    expect(await lek('--db', `./${typed}`, 'check')).toMatchObject({ status: 0 });
  });
});

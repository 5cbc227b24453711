import { readdirSync } from 'node:fs';
import { backends, LEK, openFamily, openTerminal, paidFrom, parents, runToEnd, scratchFolder } from '@lek/testing';
import { expect, it } from 'vitest';

/** Makes a folder behave as `E:\` does on Windows, where even a recursive `mkdir` of it fails. */
const asDriveRoot = (root) => `data:text/javascript,
  import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  const { mkdirSync } = fs;
  fs.mkdirSync = (path, options) => {
    if (path === ${JSON.stringify(root)}) throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
    return mkdirSync(path, options);
  };
  fs.promises.mkdir = async (path, options) => fs.mkdirSync(path, options);
  syncBuiltinESMExports();`;

it('writes receipts to the root of a drive', async () => {
  const [ledger, root, { env }] = [await openFamily(backends[0]), await scratchFolder(), await openTerminal()];
  const { id } = await ledger.record(paidFrom('Joint wallet').item(-100, parents));
  await ledger.client.receipts.attach({ transactionId: id, name: 'till', base64: btoa('%PDF-1.7') });
  const words = ['--db', ledger.location, 'export', '--format', 'json', '--attachments', root];
  const ended = await runToEnd(process.execPath, ['--import', asDriveRoot(root), LEK, ...words], { env });
  expect(ended).toMatchObject({ status: 0, stderr: '' });
  expect(readdirSync(root)).toHaveLength(1);
});

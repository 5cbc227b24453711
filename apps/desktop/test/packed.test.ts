import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { extractAll } from '@electron/asar';
import { scratchFolder } from '@lek/testing';
import { expect, it } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');
const run = promisify(execFile);

/** Electron's binary holds its fuses after this marker: a version, a count, and a `0` or `1` for each. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';

it.runIf(process.platform === 'linux')(
  'packs an app whose backend runs on all three ORMs, outside the checkout',
  { timeout: 180_000 },
  async () => {
    const folder = await scratchFolder();
    const standIn = join(folder, 'runtime');
    mkdirSync(join(standIn, 'resources'), { recursive: true });
    writeFileSync(join(standIn, 'electron'), `${FUSE_WIRE}10110001`);
    const settings = [`-c.electronDist=${standIn}`, `-c.directories.output=${join(folder, 'release')}`];
    await run(process.execPath, ['node_modules/electron-builder/cli.js', '--linux', 'dir', ...settings], {
      cwd: ROOT,
      env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
    });

    const packed = join(
      folder,
      'release',
      readdirSync(join(folder, 'release')).find((name) => name.endsWith('-unpacked')),
    );
    const [runAsNode, , nodeOptions, inspector] = readFileSync(join(packed, 'lek-desktop'), 'latin1').slice(
      FUSE_WIRE.length,
    );
    expect({ runAsNode, nodeOptions, inspector }).toEqual({ runAsNode: '0', nodeOptions: '0', inspector: '0' });

    // Node cannot read inside the archive as Electron can.
    const app = join(folder, 'app');
    extractAll(join(packed, 'resources/app.asar'), app);
    expect(readdirSync(app)).toEqual(['dist', 'package.json']);
    expect(readdirSync(join(packed, 'resources/app.asar.unpacked/dist/backend/prebuilds'))).toEqual([
      'linux-arm64.node',
      'linux-x64.node',
    ]);

    const main = join(app, JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).main);
    const { stdout } = await run(process.execPath, [join(import.meta.dirname, 'run-packed.ts'), main], {
      cwd: folder,
      env: { LEK_HOME: join(folder, 'home') },
    });
    expect(JSON.parse(stdout)).toEqual({
      people: ['Ana', 'Added on prisma', 'Added on typeorm', 'Added on mikro-orm'],
      page: 200,
    });
  },
);

import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { builtFile, CONTENT_POLICY } from '@lek/host/built-files';
import { APP_SCHEME, APP_URL } from '@lek/contract/channel';
import type { Electron } from './electron.ts';

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const POLICY = Object.entries(CONTENT_POLICY)
  .map(([directive, sources]) => [directive, ...sources].join(' '))
  .join('; ');

/** Must be called before the app is ready. */
export function registerScheme({ protocol }: Electron): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

/** The page and its assets, and no other file however it is spelt. */
function fileAt(url: string): string | undefined {
  const path = url.startsWith(APP_URL) ? new URL(url).pathname : '';
  if (path === '/') return 'index.html';
  return /^\/assets\/\w[\w.-]*$/.test(path) ? path : undefined;
}

export function serveRenderer({ protocol }: Electron): void {
  const root = builtFile('renderer');
  protocol.handle(APP_SCHEME, async ({ url }) => {
    const file = fileAt(url);
    const bytes = file && (await readFile(join(root, file)).catch(() => undefined));
    if (!file || !bytes) return new Response(null, { status: 404 });
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    return new Response(bytes, {
      headers: { 'content-type': type, 'content-security-policy': POLICY, 'x-content-type-options': 'nosniff' },
    });
  });
}

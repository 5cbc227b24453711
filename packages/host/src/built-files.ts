import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { refusal } from '@lek/domain';

/** The page's rules in every host. Styles may be inline, as Mantine writes its theme into the page. Scripts may not. */
export const CONTENT_POLICY: Readonly<Record<string, readonly string[]>> = {
  'default-src': ["'none'"],
  'script-src': ["'self'"],
  'style-src': ["'self'", "'unsafe-inline'"],
  'font-src': ["'self'"],
  'img-src': ["'self'", 'data:', 'blob:'],
  // For a PDF receipt, which the page itself wraps in a blob of that type.
  'frame-src': ['blob:'],
  'connect-src': ["'self'"],
  'base-uri': ["'none'"],
  'form-action': ["'none'"],
  'frame-ancestors': ["'none'"],
};

/** A path inside `dist`, whether this code is running from there or from its source. */
export function builtFile(path: string): string {
  for (let folder = import.meta.dirname; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'dist', path))) return join(folder, 'dist', path);
  }
  throw refusal('appNotBuilt');
}

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOGUE } from '@lek/presenters';
import { ROOT } from '../project.ts';
import { catalogueFiles } from './catalogue-files.ts';

for (const [path, text] of await catalogueFiles(CATALOGUE, join(ROOT, 'locales'))) writeFileSync(path, text);

import type { Command } from 'commander';
import { addBackup } from './backup.ts';
import { addCheck } from './check.ts';
import { addCompare } from './compare.ts';
import { addExport } from './export.ts';
import { addImport } from './import.ts';
import { addInit } from './init.ts';
import { addPost } from './post.ts';
import { addSample } from './sample.ts';
import { addSettle } from './settle.ts';
import { addSummary } from './summary.ts';
import { addBudget } from './budget.ts';
import { addDue } from './due.ts';
import { addServe } from './serve.ts';
import { addUser } from './user.ts';
import { addInspect } from './inspect.ts';

/** In the order of the help. Each file only declares its command, and imports the work when it is run. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  addInit,
  addSample,
  addImport,
  addInspect,
  addExport,
  addSummary,
  addSettle,
  addPost,
  addDue,
  addBudget,
  addCheck,
  addBackup,
  addServe,
  addUser,
  addCompare,
];

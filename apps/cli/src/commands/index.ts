import type { Command } from 'commander';

/** In the order of the help. Each file only declares its command, and imports the work when it is run. */
export const COMMANDS: readonly ((program: Command) => void)[] = [];

import { existsSync } from 'node:fs';
import { describeLocation, looksLikeAddress } from '@lek/database/location';
import { refusal } from '@lek/domain';
import type { Command } from 'commander';

function refuseAddressAsFile(command: Command): void {
  const file = command.args[command.registeredArguments.findIndex((argument) => argument.name() === 'file')];
  if (file === undefined || !looksLikeAddress(file) || existsSync(file)) return;
  throw refusal('addressForFile', { location: describeLocation(file) });
}

/** An address in the wrong place on the command line is neither printed with its password nor made a file's name. */
export function guardStrayAddresses(program: Command, words: readonly string[]): void {
  const hidden = (message: string): string =>
    words.filter(looksLikeAddress).reduce((text, word) => text.replaceAll(word, () => describeLocation(word)), message);
  program
    .configureOutput({ outputError: (message, write) => write(hidden(message)) })
    .hook('preAction', (_program, command) => refuseAddressAsFile(command));
}

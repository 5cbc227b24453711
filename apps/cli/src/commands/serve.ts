import { InvalidArgumentError, type Command } from 'commander';
import { ledgerOptionsOf } from '../ledger-options.ts';
import type { ServeFlags } from '../serve/serve.ts';

const DEFAULT_PORT = 5350;

function portOf(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('run the family server, and print its address')
    .option('--host <address>', 'where to listen; beyond this machine it needs TLS', '127.0.0.1')
    .option('--port <number>', '0 takes a free one', portOf, DEFAULT_PORT)
    .option('--tls-cert <file>', 'the certificate, with its chain, in PEM')
    .option('--tls-key <file>', 'its private key, in PEM')
    .option('--behind-proxy <url>', 'the https:// address of a proxy in front that holds the certificate')
    .action(async (flags: ServeFlags, command: Command) => {
      if (!flags.tlsCert !== !flags.tlsKey) command.error('error: --tls-cert and --tls-key go together');
      const { serve } = await import('../serve/serve.ts');
      await serve(ledgerOptionsOf(command), flags);
    });
}

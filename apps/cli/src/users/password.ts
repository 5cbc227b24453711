import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { refusal } from '@lek/domain';

export const MAX_PASSWORD_INPUT = 16 * 1024;

async function firstLine(): Promise<string> {
  let text = '';
  for await (const chunk of process.stdin.setEncoding('utf8')) {
    text += String(chunk);
    if (text.includes('\n') || text.length > MAX_PASSWORD_INPUT) break;
  }
  return text.replace(/^\uFEFF/, '').replace(/\r?\n.*/s, '');
}

async function askTwice(): Promise<string> {
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const keyboard = createInterface({ input: process.stdin, output: unseen, terminal: true, historySize: 0 });
  const lines = keyboard[Symbol.asyncIterator]();
  async function ask(prompt: string): Promise<string> {
    process.stderr.write(prompt);
    const line = await lines.next();
    process.stderr.write('\n');
    if (line.done) throw refusal('noPassword');
    return line.value;
  }
  try {
    const password = await ask('Password: ');
    if (password !== (await ask('Once more: '))) throw refusal('passwordsDiffer');
    return password;
  } finally {
    keyboard.close();
  }
}

/** Never an argument, which other users and the shell's history could read. */
export function readPassword(fromStdin: boolean | undefined): Promise<string> {
  if (fromStdin) return firstLine();
  if (!process.stdin.isTTY) throw refusal('noTerminalForPassword');
  return askTwice();
}

import { once } from 'node:events';

/** Writes a result, and waits if the reader is slower than we are. */
export async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export function print(line: string): Promise<void> {
  return write(`${line}\n`);
}

export function printJson(value: unknown): Promise<void> {
  return print(JSON.stringify(value, null, 2));
}

/** Messages and progress go to standard error, so that results can be piped. */
export function say(line: string): void {
  process.stderr.write(`${line}\n`);
}

export function askedToStop(): Promise<void> {
  // The listeners stay, because Ctrl+C arrives twice: from the terminal and from the launcher.
  return new Promise((resolve) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, resolve)));
}

/** For work that leaves things tidy if it is stopped by Ctrl+C. */
export function stopSignal(): AbortSignal {
  const stopping = new AbortController();
  void askedToStop().then(() => stopping.abort());
  return stopping.signal;
}

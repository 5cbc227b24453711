import { say } from './terminal.ts';

const QUIET_BELOW = 5000;

/** Rewrites one line on a terminal, and adds a line for each tenth in a log. Short work shows nothing. */
export function progressOf(what: string): (done: number, total: number) => void {
  let tenthsShown = 0;
  return (done, total) => {
    if (total < QUIET_BELOW) return;
    const line = `${done} of ${total} ${what}`;
    const tenths = Math.floor((done * 10) / total);
    if (process.stderr.isTTY) process.stderr.write(`\r${line}${done === total ? '\n' : ''}`);
    else if (tenths > tenthsShown) say(line);
    tenthsShown = tenths;
  };
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

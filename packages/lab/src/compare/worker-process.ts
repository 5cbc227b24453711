import { fork } from 'node:child_process';
import { msg, refusal, type Message } from '@lek/domain';
import type { Runner } from './runner.ts';

export interface Request {
  readonly method: keyof Runner;
  readonly values: unknown[];
}

export type Reply<Result = unknown> = { readonly result: Result } | { readonly failure: string };

/** The part of a child process that Node and Electron have in common, once sending has one name. */
export interface Child {
  postMessage(request: Request): void;
  once(event: 'message', listener: (reply: Reply<never>) => void): unknown;
  once(event: 'exit', listener: () => void): unknown;
  kill(): unknown;
}

/** Starts a process that runs `worker.ts`. Only a host knows where its build put that, and how it may start one. */
export type Launch = () => Child;

export function forking(workerPath: string): Launch {
  return () => {
    const child = fork(workerPath, { execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    // A worker that is gone is reported by its exit.
    return Object.assign(child, { postMessage: (request: Request) => void child.send(request, () => {}) });
  };
}

/** A `Runner` in a process of its own. It takes one call at a time. */
export class WorkerProcess {
  readonly #child: Child;
  readonly #exited: Promise<void>;

  constructor(launch: Launch) {
    this.#child = launch();
    this.#exited = new Promise((resolve) => this.#child.once('exit', () => resolve()));
  }

  call<Method extends keyof Runner>(
    method: Method,
    ...values: Parameters<Runner[Method]>
  ): Promise<Awaited<ReturnType<Runner[Method]>>> {
    return new Promise((resolve, reject) => {
      const fail = (detail: string | Message): void => reject(refusal('comparisonFailed', { detail }));
      this.#child.once('message', (reply) => ('failure' in reply ? fail(reply.failure) : resolve(reply.result)));
      void this.#exited.then(() => fail(msg('workerEnded')));
      this.#child.postMessage({ method, values });
    });
  }

  kill(): Promise<void> {
    this.#child.kill();
    return this.#exited;
  }
}

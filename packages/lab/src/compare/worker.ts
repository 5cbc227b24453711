// The entry of a worker process, started by Node's `fork` or by Electron's `utilityProcess`.
import { Runner } from './runner.ts';
import type { Reply, Request } from './worker-process.ts';

interface ElectronPort {
  on(event: 'message', listener: (event: { data: Request }) => void): void;
  postMessage(reply: Reply): void;
}

const runner = new Runner();

async function answer({ method, values }: Request): Promise<Reply> {
  try {
    return { result: await Reflect.apply(runner[method], runner, values) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

const port: ElectronPort | undefined = Reflect.get(process, 'parentPort');
if (port) {
  port.on('message', ({ data }) => void answer(data).then((reply) => port.postMessage(reply)));
} else {
  process.on('message', (request: Request) => void answer(request).then((reply) => process.send?.(reply)));
  process.on('disconnect', () => process.exit());
}

import { contract, hostContract, refusalFrom, toRpcError } from '@lek/contract';
import { isContractProcedure } from '@orpc/contract';
import { implement, os, type AnyRouter } from '@orpc/server';
import type { AppHost } from './app-host.ts';
import { chooseDataAccess, createLedger, openSample } from './choose-ledger.ts';
import { connect, disconnect, serverUsesTesting } from './family-server.ts';
import { labRouter } from './lab-router.ts';
import { safetyRouter } from './safety-router.ts';
import { resetTesting, testingContentsAt } from './testing-contents.ts';

/** Logs what is not the user's doing, and gives the error for the window. */
function answerTo(error: unknown, host: AppHost, path: readonly string[]): unknown {
  const answer = toRpcError(error);
  const isExpected = (refusalFrom(answer)?.code ?? 'UNAVAILABLE') !== 'UNAVAILABLE';
  if (!isExpected && !(error instanceof Error && error.name === 'AbortError'))
    host.log.failure(`${path.join('.')} failed`, error);
  return answer;
}

function hostRouter(host: AppHost): AnyRouter {
  const rpc = implement(hostContract).use(async ({ next, path }) => {
    try {
      return await next();
    } catch (error) {
      throw answerTo(error, host, path);
    }
  });
  return rpc.router({
    status: rpc.status.handler(() => host.status()),
    watch: rpc.watch.handler(({ signal }) => host.watch(signal)),
    create: rpc.create.handler(({ input }) => createLedger(host, input)),
    sample: rpc.sample.handler(({ input }) => openSample(host, input.today)),
    open: rpc.open.handler(({ input }) => host.open(input.location)),
    browse: rpc.browse.handler(({ input }) => host.browse(input.to)),
    choose: rpc.choose.handler(({ input }) => chooseDataAccess(host, input)),
    testingContents: rpc.testingContents.handler(() =>
      host.inTurn(() => testingContentsAt(host.addressOf(host.places.testingLedger))),
    ),
    resetTesting: rpc.resetTesting.handler(({ input }) => resetTesting(host, input?.seen)),
    serverUsesTesting: rpc.serverUsesTesting.handler(() => serverUsesTesting(host)),
    connect: rpc.connect.handler(({ input }) => connect(host, input)),
    disconnect: rpc.disconnect.handler(() => disconnect(host)),
    safety: safetyRouter(host),
    lab: labRouter(host.options.lab, host.sqlLog),
  });
}

/** Passes each call, unread, to whichever ledger is open. That ledger's service does the checking. */
function relay(host: AppHost, node: object, path: readonly string[]): AnyRouter {
  if (!isContractProcedure(node)) {
    const children = Object.entries<object>({ ...node });
    return Object.fromEntries(children.map(([name, child]) => [name, relay(host, child, [...path, name])]));
  }
  return os.handler(async ({ input, signal }) => {
    try {
      const { client, left } = await host.ledger();
      const call = path.reduce((parent, name) => Reflect.get(parent, name), Object(client));
      return await host.sqlLog.during(path.join('.'), () =>
        call(input, { signal: signal ? AbortSignal.any([signal, left]) : left }),
      );
    } catch (error) {
      throw signal?.aborted ? toRpcError(error) : answerTo(error, host, path);
    }
  });
}

/** All that the window can call in the app, over a message port or loopback HTTP alike. */
export function appRouter(host: AppHost): AnyRouter {
  return { host: hostRouter(host), ledger: relay(host, contract, []) };
}

import { labContract, toRpcError } from '@lek/contract';
import type { ComparedOperation, ComparisonEvent, ComparisonRequest, Statement } from '@lek/contract';
import { refusal } from '@lek/domain';
import { implement, type Router } from '@orpc/server';
import type { SqlLog } from './sql-log.ts';

/** What the developer's screens need from `packages/lab`, which lies above this package. */
export interface Lab {
  operations(): Promise<ComparedOperation[]>;
  compare(request: ComparisonRequest, signal?: AbortSignal): AsyncIterable<ComparisonEvent>;
  readable(sent: readonly string[]): Promise<Statement[]>;
}

const rpc = implement(labContract);

export function labRouter(given: Lab | undefined, log: SqlLog): Router<typeof labContract, object> {
  const lab = (): Lab => {
    if (!given) throw toRpcError(refusal('noDeveloperTools'));
    return given;
  };
  return rpc.router({
    operations: rpc.operations.handler(() => lab().operations()),

    compare: rpc.compare.handler(async function* ({ input, signal }) {
      try {
        yield* lab().compare(input, signal);
      } catch (error) {
        throw toRpcError(error);
      }
    }),

    watchSql: rpc.watchSql.handler(async function* ({ signal }) {
      for await (const calls of log.watch(signal)) {
        yield await Array.fromAsync(calls, async ({ id, procedure, ms, statementCount, sent }) => ({
          id,
          procedure,
          ms,
          statementCount,
          statements: await lab().readable(sent),
        }));
      }
    }),
  });
}

// Run as `node run-packed.ts MAIN`: starts a packed main process on the stand-in, and uses it as its page would.
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/message-port';
import { fakeElectron } from './fake-electron.ts';

const fake = fakeElectron();
globalThis.electron = fake.electron;
const url = 'data:text/javascript,export default globalThis.electron';
registerHooks({
  resolve: (name, context, next) => (name === 'electron' ? { url, shortCircuit: true } : next(name, context)),
});

await import(pathToFileURL(process.argv[2]).href);
const port = fake.connectPage(await fake.loaded);
const { host, ledger } = createORPCClient(new RPCLink({ port }));

await host.create({ currency: 'USD', family: { participants: [{ name: 'Ana' }], accounts: [], categories: [] } });
for (const orm of ['prisma', 'typeorm', 'mikro-orm']) {
  const status = await host.choose({ orm });
  await ledger.family.save({ participants: [{ name: `Added on ${status.orm}` }] });
}
const people = (await ledger.family.get()).participants.map(({ name }) => name);
console.log(JSON.stringify({ people, page: (await fake.seen.serve('lek://app/')).status }));
fake.electron.app.quit();
await fake.exited;

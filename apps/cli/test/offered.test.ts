import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeApi } from '../../server/src/family/openapi.ts';
import { createProgram } from '../src/program.ts';

// What programs may rely on, a fact to a line. `npx vitest run offered -u` records additions, and never a removal.

function* commandFacts(command, path) {
  yield path;
  for (const { name, required } of command.registeredArguments.map((argument) => ({
    name: argument.name(),
    required: argument.required,
  }))) {
    yield `${path} ${required ? 'requires' : 'takes'} <${name}>`;
  }
  for (const { long, mandatory, required, envVar, argChoices = [] } of command.options) {
    yield `${path} takes ${long}${required ? ' VALUE' : ''}${envVar ? ` or ${envVar}` : ''}`;
    if (mandatory) yield `${path} requires ${long}`;
    for (const choice of argChoices) yield `${path} takes ${long} ${choice}`;
  }
  for (const child of command.commands) yield* commandFacts(child, `${path} ${child.name()}`);
}

function* schemaFacts(schema, path, [has, always]) {
  if (typeof schema !== 'object') return;
  for (const branch of [...(schema.anyOf ?? []), ...(schema.oneOf ?? []), ...(schema.allOf ?? [])])
    yield* schemaFacts(branch, path, [has, always]);
  for (const value of schema.enum ?? ('const' in schema ? [schema.const] : [schema.type ?? []].flat()))
    yield `${has} ${path}: ${value}`;
  for (const name of schema.required ?? []) yield `${always} ${path}.${name}`;
  for (const [name, property] of Object.entries(schema.properties ?? {}))
    yield* schemaFacts(property, `${path}.${name}`, [has, always]);
  yield* schemaFacts(schema.items, `${path}[]`, [has, always]);
  yield* schemaFacts(schema.additionalProperties, `${path}.*`, [has, always]);
}

function* apiFacts({ paths }) {
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { requestBody, responses }] of Object.entries(methods)) {
      const route = `${method.toUpperCase()} ${path}`;
      yield route;
      for (const { schema } of Object.values(requestBody?.content ?? {}))
        yield* schemaFacts(schema, '$', [`${route} takes`, `${route} requires`]);
      for (const { schema } of Object.values(responses[200]?.content ?? {}))
        yield* schemaFacts(schema, '$', [`${route} gives`, `${route} always gives`]);
    }
  }
}

/** What was offered and is no more, and what is newly required of a call that could be made before. */
function breaks(before, now) {
  const isNewDemand = (fact) => {
    const [call, demand] = fact.split(' requires ');
    const parent = demand?.startsWith('$.') && demand.replace(/\.[^.]+$/, '');
    return (
      demand !== undefined &&
      !before.has(fact) &&
      before.has(parent && parent !== '$' ? `${call} takes ${parent}: object` : call)
    );
  };
  return [
    ...[...before].filter((fact) => !now.has(fact) && !fact.includes(' requires ')),
    ...[...now].filter(isNewDemand),
  ];
}

it('takes a removal or a new demand for a break, and nothing else', () => {
  const before = new Set(['lek post', 'lek post takes --through VALUE', 'lek init', 'lek init requires --currency']);
  expect(
    breaks(before, new Set(['lek post', 'lek post requires --why', 'lek init', 'lek new', 'lek new requires --it'])),
  ).toEqual(['lek post takes --through VALUE', 'lek post requires --why']);
});

it.each([
  ['command', async () => commandFacts(createProgram(), 'lek')],
  ['api', async () => apiFacts(await describeApi())],
])('still offers all that the %s has offered', async (name, factsOf) => {
  const file = join(import.meta.dirname, `offered/${name}.txt`);
  const now = new Set(await factsOf());
  expect(breaks(new Set(existsSync(file) ? readFileSync(file, 'utf8').trimEnd().split('\n') : []), now)).toEqual([]);
  await expect(`${[...now].join('\n')}\n`).toMatchFileSnapshot(file);
});

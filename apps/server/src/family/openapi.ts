import { API_PATH, API_VERSION, contract, credentials, procedures, signedIn } from '@lek/contract';
import { OpenAPIGenerator, type OpenAPI } from '@orpc/openapi';
import { ZodToJsonSchemaConverter } from '@orpc/zod/zod4';
import { oc } from '@orpc/contract';
import { z } from 'zod';

/** These two are routes of the server and not procedures of the service, and are here only to be described. */
const signing = {
  signIn: oc
    .route({
      path: '/sign-in',
      summary: 'Exchange a name and a password for a token',
      spec: (operation) => ({ ...operation, security: [] }),
    })
    .errors({ UNAUTHORIZED: { status: 401 }, TOO_MANY: { status: 429 } })
    .input(credentials)
    .output(signedIn),
  signOut: oc.route({ path: '/sign-out', summary: 'End this token' }).output(z.object({})),
};

export async function describeApi(): Promise<OpenAPI.Document> {
  const generator = new OpenAPIGenerator({ schemaConverters: [new ZodToJsonSchemaConverter()] });
  const document = await generator.generate(
    { ...signing, ...contract },
    {
      info: {
        title: 'LEK',
        version: String(API_VERSION),
        description: 'Amounts are integers of minor units. Dates are YYYY-MM-DD.',
      },
      servers: [{ url: API_PATH }],
      security: [{ token: [] }],
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
  );
  for (const { path, role } of procedures()) {
    const operation = document.paths?.[`/${path.join('/')}`]?.post;
    if (operation) Object.assign(operation, { tags: path.slice(0, 1), description: `Needs the ${role} role.` });
  }
  return document;
}

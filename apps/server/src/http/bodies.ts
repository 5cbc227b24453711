import { refusal } from '@lek/domain';
import type { FastifyInstance, FastifyRequest } from 'fastify';

/** For any procedure that does not name its own `maxBodyBytes`. */
export const MAX_BODY_BYTES = 1024 * 1024;
export const MAX_JSON_DEPTH = 64;

function isTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth >= MAX_JSON_DEPTH || Object.values(value).some((child) => isTooDeep(child, depth + 1));
}

// Fastify's own parser refuses a key called `__proto__`, which here is a name like any other.
async function parseJson(_request: FastifyRequest, text: string): Promise<unknown> {
  let value: unknown;
  try {
    value = text.trim() === '' ? {} : JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw refusal('bodyNotJson');
  }
  if (isTooDeep(value, 0)) throw refusal('bodyTooDeep', { max: MAX_JSON_DEPTH });
  return value;
}

function parseForm(request: FastifyRequest, bytes: Buffer<ArrayBuffer>): Promise<FormData> {
  return new Response(bytes, { headers: { 'content-type': request.headers['content-type'] ?? '' } })
    .formData()
    .catch(() => Promise.reject(refusal('bodyNotAForm')));
}

/** Fastify reads each body, so that a route's limit holds before anything is parsed. */
export function readBodies(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'string' }, parseJson);
  app.addContentTypeParser('multipart/form-data', { parseAs: 'buffer' }, parseForm);
}

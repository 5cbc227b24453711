import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** One of OWASP's settings for scrypt: 32 MiB. Each hash records its own, so the cost can be raised later. */
const COST = [2 ** 15, 8, 3];
const KEY_BYTES = 32;

function derive(password: string, salt: string, [N = 0, r = 0, p = 0]: readonly number[]): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose the same letter.
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.join(','), salt, key.toString('base64url')].join('$');
}

/** With no hash it does the same work and says no, so that the time taken does not tell whether a name exists. */
export async function isPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [, cost = COST.join(','), salt = '', expected = ''] = hash?.split('$') ?? [];
  const key = await derive(password, salt, cost.split(',').map(Number));
  const wanted = Buffer.from(expected, 'base64url');
  return wanted.length === key.length && timingSafeEqual(wanted, key);
}

import { config } from 'zod/v4/core';

// Zod tries `eval` as it makes its first schema, and the content security policy reports that as a violation.
config({ jitless: true });

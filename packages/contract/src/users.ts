import { z } from 'zod';
import { msg } from '@lek/domain';
import { forAdmins, forViewers } from './procedure.ts';
import { MIN_PASSWORD_LENGTH, ROLES } from './roles.ts';
import * as value from './values.ts';

export const MAX_PASSWORD_LENGTH = 1024;
export const MAX_USERS = 1000;

const anyPassword = z
  .string()
  .max(MAX_PASSWORD_LENGTH, value.because(msg('passwordTooLong', { max: MAX_PASSWORD_LENGTH })));
const newPassword = anyPassword.min(
  MIN_PASSWORD_LENGTH,
  value.because(msg('passwordTooShort', { min: MIN_PASSWORD_LENGTH })),
);
const role = z.enum(ROLES);
/** Whose share the app shows this user at first. */
const participantId = value.participantId.nullable();
const stored = { id: value.version, version: value.version };

const user = z.object({ ...stored, name: z.string(), role, participantId });
export type User = z.output<typeof user>;

export const credentials = z.object(
  {
    name: z
      .string(value.because(msg('userNameNeeded')))
      .max(MAX_PASSWORD_LENGTH, value.because(msg('userNameTooLong'))),
    password: z.string('give a password').pipe(anyPassword),
  },
  'give a name and a password',
);
export type Credentials = z.output<typeof credentials>;

export const signedIn = z.object({ token: z.string(), expiresAtMs: z.int(), user });
export type SignedIn = z.output<typeof signedIn>;

/** Users are not part of the books: they are in no history, undo or export. */
export const usersContract = {
  me: forViewers.route({ summary: 'Who is signed in. Null where nobody signs in' }).output(user.nullable()),

  changePassword: forViewers
    .route({ summary: 'Change your own password, which signs you out everywhere' })
    .input(z.object({ current: anyPassword, password: newPassword }))
    .output(user),

  list: forAdmins.route({ summary: 'Everyone who may sign in' }).output(value.list(user)),

  add: forAdmins
    .route({ summary: 'Let someone sign in' })
    .input(
      z.object({ name: value.enteredName, role, participantId: participantId.default(null), password: newPassword }),
    )
    .output(user),

  update: forAdmins
    .route({ summary: "Change a user's role, person or password. A new password signs them out everywhere" })
    .input(
      z.object({
        ...stored,
        role: role.optional(),
        participantId: participantId.optional(),
        password: newPassword.optional(),
      }),
    )
    .output(user),

  remove: forAdmins.route({ summary: 'Remove a user, and sign them out' }).input(z.object(stored)).output(user),
};

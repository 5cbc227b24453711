import { MESSAGES } from './messages/catalogue.ts';
import type { HISTORY } from './messages/history.ts';
import { Translator, type Arguments, type Message, type Value, type Values, type ValuesOf } from './translator.ts';

export type MessageId = keyof typeof MESSAGES;
export type ValuesFor<Id extends MessageId> = ValuesOf<(typeof MESSAGES)[Id]>;

export type HistoryEvent = Message<keyof typeof HISTORY>;

/** A message of the catalogue. The compiler holds the values against its placeholders. */
export function msg<Id extends MessageId>(id: Id, ...values: Arguments<ValuesFor<Id>>): Message<Id>;
export function msg(id: MessageId, values: Values = {}): Message {
  return { id, values };
}

/** Whether the catalogue has all of a message, which a later LEK may have made. */
export function isKnownMessage(value: Value): boolean {
  if (typeof value !== 'object') return true;
  if (!('id' in value)) return value.every(isKnownMessage);
  return Object.hasOwn(MESSAGES, value.id) && isKnownMessage(Object.values(value.values));
}

const ENGLISH = /* @__PURE__ */ new Translator(MESSAGES);

/** As programs, logs and the command have it, whatever language a window is in. */
export function english(message: Message): string {
  return ENGLISH.say(message);
}

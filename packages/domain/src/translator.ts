import { setupI18n, type I18n, type Messages } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';

/** A sentence or a phrase as data: its id in a catalogue, and what goes in its placeholders. */
export interface Message<Id extends string = string> {
  readonly id: Id;
  readonly values: Values;
}
/** A list is written with commas between. */
export type Value = string | number | boolean | Message | readonly Value[];
export type Values = { readonly [name: string]: Value };

/** English in ICU's syntax, by id. */
export type Catalogue = Readonly<Record<string, string>>;

// These read a message's placeholders. Braces alternate: text holds placeholders, and a plural or select holds texts.
type InText<Text, Found> = Text extends `${infer Before}{${infer Rest}`
  ? Before extends `${string}}${infer Closed}`
    ? InCases<`${Closed}{${Rest}`, Found>
    : InPlaceholder<Rest, Found>
  : Found;
type InCases<Text, Found> = Text extends `${infer Before}{${infer Rest}`
  ? InText<Before extends `${string}}${infer Closed}` ? `${Closed}{${Rest}` : Rest, Found>
  : Found;
type InPlaceholder<Text, Found> = Text extends `${infer Inside}}${infer Rest}`
  ? Inside extends `${infer Name}, ${infer Kind}, ${infer Cases}`
    ? InCases<`${Cases}}${Rest}`, Found & Record<Name, Kind extends 'select' ? string | boolean : number>>
    : InText<Rest, Found & (Inside extends `${infer Name}, number` ? Record<Name, number> : Record<Inside, Value>)>
  : never;

/** The values that a message needs, such as `{ count: number }` for `{count, plural, …}`. */
export type ValuesOf<Text> = InText<Text, Record<never, never>>;
export type Arguments<Needed> = [keyof Needed] extends [never] ? [] : [values: Needed];

/** Makes sentences from messages, through Lingui. An English message is compiled when it is first wanted. */
export class Translator {
  readonly #english: Catalogue;
  readonly #i18n: I18n;

  /** `translations` is a compiled catalogue. Whatever it lacks is said in English. */
  constructor(english: Catalogue, language = 'en', translations: Messages = {}) {
    this.#english = english;
    this.#i18n = setupI18n({ locale: language, messages: { [language]: { ...translations } } });
  }

  say({ id, values }: Message): string {
    if (!Object.hasOwn(this.#i18n.messages, id)) {
      this.#i18n.load(this.#i18n.locale, { [id]: compileMessage(this.#english[id] ?? id) });
    }
    return this.#i18n._(id, Object.fromEntries(Object.entries(values).map(([name, each]) => [name, this.#text(each)])));
  }

  #text(value: Value): string | number | boolean {
    if (typeof value !== 'object') return value;
    return 'id' in value ? this.say(value) : value.map((each) => this.#text(each)).join(', ');
  }
}

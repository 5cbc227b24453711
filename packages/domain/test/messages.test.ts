import { describe, expect, it } from 'vitest';
import { atPlace, english, isKnownMessage, msg, refusal, Translator, MESSAGES } from '../src/index.ts';

function thrownBy(work) {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

describe('a refusal', () => {
  it('takes its code and its sentence from its reason', () => {
    expect(refusal('noSuchChange', { revision: 1234 })).toMatchObject({
      code: 'NOT_FOUND',
      message: 'History has no change numbered 1234',
      details: { reason: 'noSuchChange', values: { revision: 1234 } },
    });
  });

  it('keeps its reason under places, and can be said again from its data in another language', () => {
    const refuse = () => {
      throw refusal('notAnAmount', { text: 'x' });
    };
    const inLine = () => atPlace(() => msg('line', { line: 3 }), refuse);
    const refused = thrownBy(() => atPlace(() => 'items[0]', inLine, ['items']));
    expect(refused.message).toBe('items[0]: line 3: "x" is not an amount');
    expect(refused.details).toMatchObject({ reason: 'notAnAmount', values: { text: 'x' }, path: ['items'] });
    const german = new Translator(MESSAGES, 'de', {
      line: ['Zeile ', ['line']],
      notAnAmount: [['text'], ' ist kein Betrag'],
    });
    expect(german.say(refused.messageData)).toBe('items[0]: Zeile 3: x ist kein Betrag');
  });

  it('can name another file in place of a private copy, in its values too', () => {
    const refused = refusal('readOnly', { subject: msg('ledgerAt', { location: '/copy' }) }).within('noBackupMade');
    const renamed = refused.replacing('/copy', '/$&.lek');
    expect(renamed.message).toBe('no backup was made: the ledger at /$&.lek is read-only');
    expect(JSON.stringify(renamed.details)).not.toContain('/copy');
  });
});

describe('a message', () => {
  it.each(['{name}', "'{", '#', String.raw`C:\x41\u0042`, '$&', ' '])("leaves a user's %j as it is", (text) => {
    expect(english(msg('unknownAccount', { name: text, accounts: [text, text], count: 2 }))).toBe(
      `the ledger has no account called "${text}". Its accounts are ${text}, ${text}`,
    );
  });

  it('is unknown if any phrase in it is', () => {
    expect(isKnownMessage(msg('undid', { change: msg('paymentRecorded') }))).toBe(true);
    expect(isKnownMessage(msg('undid', { change: [{ id: 'constructor', values: {} }] }))).toBe(false);
  });
});

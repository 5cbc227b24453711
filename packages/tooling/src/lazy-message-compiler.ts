import type { Plugin } from 'rolldown';

const COMPILER = '@lingui/message-utils/compileMessage';
const LAZY = '\0lazy-message-compiler';

/** Lingui's parser builds its lexer as it loads. In a bundle, `require` puts that off until a message is wanted. */
export function lazyMessageCompiler(): Plugin {
  return {
    name: 'lazy-message-compiler',
    resolveId: {
      filter: { id: new RegExp(`^${COMPILER}$`) },
      handler: (_id, importer) => (importer === LAZY ? null : LAZY),
    },
    load: {
      filter: { id: new RegExp(`^${LAZY}$`) },
      handler: () => `export const compileMessage = (message) => require('${COMPILER}').compileMessage(message);`,
    },
  };
}

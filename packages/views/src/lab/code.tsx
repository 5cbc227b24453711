import type { Statement } from '@lek/contract';
import { Highlight, type PrismTheme } from 'prism-react-renderer';
import type { ReactElement } from 'react';
import classes from './lab.module.css';

/** The colours come from the style sheet, which has them for light and dark. */
const UNSTYLED: PrismTheme = { plain: {}, styles: [] };

export function Code({ code, language }: { code: string; language: 'typescript' | 'sql' }): ReactElement {
  return (
    <Highlight code={code} language={language} theme={UNSTYLED}>
      {({ tokens }) => (
        <pre className={classes.code}>
          {tokens.map((line, row) => (
            // A line that wraps hangs under its own indentation.
            <div
              key={row}
              style={{
                '--indent': line
                  .map(({ content }) => content)
                  .join('')
                  .search(/\S|$/),
              }}
            >
              {line.map(({ types, content }, column) => (
                <span key={column} data-token={types.at(-1)}>
                  {content}
                </span>
              ))}
            </div>
          ))}
        </pre>
      )}
    </Highlight>
  );
}

export function Statements({ statements }: { statements: readonly Statement[] }): ReactElement {
  return (
    <ol className={classes.statements}>
      {statements.map(({ sql, times }, index) => (
        <li key={index}>
          <Code language="sql" code={times > 1 ? `-- ${times} times\n${sql}` : sql} />
        </li>
      ))}
    </ol>
  );
}

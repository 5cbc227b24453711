import type { Pager } from '@lek/presenters';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import classes from './parts.module.css';
import { LoadProgress } from './progress.tsx';

interface Props<Row> {
  pager: Pager<Row>;
  label: string;
  /** A first guess. Rows are measured, so they may differ and grow. */
  rowHeight?: number;
  /** Column titles, which stay at the top. */
  header?: ReactNode;
  empty: ReactNode;
  children: (row: Row, index: number) => ReactNode;
}

/** The arrow keys move between the rows' first buttons. */
function moveFocus(event: KeyboardEvent): void {
  const { target, key } = event;
  if (!(target instanceof HTMLElement) || target.matches('input:not([type=checkbox]), [aria-haspopup]')) return;
  const row = target.closest('[role=listitem]');
  const next = key === 'ArrowDown' ? row?.nextElementSibling : key === 'ArrowUp' ? row?.previousElementSibling : null;
  if (!next) return;
  event.preventDefault();
  next.querySelector<HTMLElement>('button, a, input')?.focus();
}

/** Draws the rows in view. Put it in `<Panel flush fill>` on a `<Page fill>`. */
export function VirtualList<Row>({ pager, label, rowHeight = 39, header, empty, children }: Props<Row>): ReactElement {
  const { count, rows, edition, busy } = useStore(pager.state);
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- the React compiler, which it would trouble, is not used
  const virtualizer = useVirtualizer({
    count: count ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  const places = virtualizer.getVirtualItems();
  const [first = 0, last = 0] = [places[0]?.index, places.at(-1)?.index];

  useEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
  }, [edition]);
  useEffect(() => pager.show(first, last), [pager, first, last, edition]);

  return (
    <>
      {count === 0 && empty}
      <div ref={scroller} className={classes.list} hidden={count === 0} style={{ scrollPaddingTop: rowHeight }}>
        {header && <div className={classes.listHeader}>{header}</div>}
        <div
          role="list"
          aria-label={label}
          aria-busy={busy}
          style={{ position: 'relative', height: virtualizer.getTotalSize() }}
          onKeyDown={moveFocus}
        >
          {places.map(({ index, start, size }) => {
            const row = rows.get(index);
            return (
              <div
                key={index}
                ref={virtualizer.measureElement}
                data-index={index}
                role="listitem"
                className={classes.listRow}
                style={{ top: start, height: row === undefined ? size : undefined }}
              >
                {row !== undefined && children(row, index)}
              </div>
            );
          })}
        </div>
      </div>
      <LoadProgress of={pager} />
    </>
  );
}

import { NativeSelect } from '@mantine/core';
import type { ReactElement } from 'react';

interface Props<Kind extends string> {
  label: string;
  kinds: readonly Kind[];
  words: Readonly<Record<Kind, string>>;
  value: Kind;
  onChange: (kind: Kind) => void;
}

export function KindSelect<Kind extends string>({ label, kinds, words, value, onChange }: Props<Kind>): ReactElement {
  return (
    <NativeSelect
      aria-label={label}
      data={kinds.map((kind) => ({ value: kind, label: words[kind] }))}
      value={value}
      onChange={(event) => onChange(kinds[event.currentTarget.selectedIndex] ?? value)}
    />
  );
}

import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import type { ReactElement } from 'react';

interface Props<Value extends string> extends Omit<NativeSelectProps, 'data' | 'value' | 'onChange'> {
  values: readonly Value[];
  words: Readonly<Record<Value, string>>;
  value: Value;
  onChange: (value: Value) => void;
}

/** A choice among fixed values, each shown in words. */
export function WordSelect<Value extends string>({ values, words, onChange, ...select }: Props<Value>): ReactElement {
  return (
    <NativeSelect
      {...select}
      data={values.map((value) => ({ value, label: words[value] }))}
      onChange={(event) => onChange(values[event.currentTarget.selectedIndex] ?? select.value)}
    />
  );
}

import type { ReactNode } from 'react';
import type { AxisOrder } from '../../formats/coordinates';
import type { ListLayout, ListReadOptions } from '../../formats/points/list';
import { ENCODING_NAMES, listText } from '../../messages/data/points/settings';
import { useText } from '../state/store';
import { Select } from './Choice';
import { Fold } from './Layout';

interface DetectedProps<Value extends string> {
  label: string;
  names: Record<Value, string>;
  value: Value | undefined;
  /** What holds while nothing is chosen. */
  found?: Value;
  unset?: string;
  onChange: (value: Value | undefined) => void;
}

/** A choice that may be left to detection. */
export function Detected<Value extends string>({
  label,
  names,
  value,
  found,
  unset,
  onChange,
}: DetectedProps<Value>): ReactNode {
  const t = useText(listText);
  const first =
    unset ?? (found !== undefined && value === undefined ? t.detected(names[found]) : t.automatic);
  return (
    <Select<Value | ''>
      label={label}
      value={value ?? ''}
      options={[['', first], ...(Object.entries(names) as [Value, string][])]}
      onChange={(chosen) => onChange(chosen === '' ? undefined : chosen)}
    />
  );
}

export type ListChoices = ListReadOptions & { readonly axes?: AxisOrder };

interface ReadSettingsProps {
  layout: ListLayout | undefined;
  order: AxisOrder | undefined;
  options: ListChoices;
  onChange: (patch: ListChoices) => void;
  /** Whether the list is text already, and has no encoding to choose. */
  isDecoded?: boolean;
  /** Further settings. */
  children?: ReactNode;
}

export function ReadSettings({
  layout,
  order,
  options,
  onChange,
  isDecoded,
  children,
}: ReadSettingsProps): ReactNode {
  const t = useText(listText);
  const { sheets } = layout ?? {};
  const isTable = !layout || layout.separator !== undefined;
  return (
    <Fold title={t.correct}>
      <Detected
        label={t.axes}
        names={t.orders}
        value={options.axes}
        found={order}
        onChange={(axes) => onChange({ axes })}
      />
      {sheets ? (
        <Detected
          label={t.sheet}
          names={Object.fromEntries(sheets.map((name) => [name, name]))}
          value={options.sheet}
          found={layout?.sheet}
          onChange={(sheet) => onChange({ sheet, columns: undefined })}
        />
      ) : (
        !isDecoded && (
          <Detected
            label={t.encoding}
            names={ENCODING_NAMES}
            value={options.encoding}
            found={layout?.encoding}
            onChange={(encoding) => onChange({ encoding })}
          />
        )
      )}
      {isTable && (
        <>
          <Detected
            label={t.separator}
            names={t.separators}
            value={options.separator}
            found={layout?.separator}
            onChange={(separator) => onChange({ separator, columns: undefined })}
          />
          <Detected
            label={t.mark}
            names={t.marks}
            value={options.mark}
            found={layout?.mark}
            onChange={(mark) => onChange({ mark })}
          />
        </>
      )}
      {children}
    </Fold>
  );
}
